package io.headway.engine.route;

import io.headway.engine.model.Problem;
import io.headway.engine.model.Tour;
import io.headway.engine.model.Travel;
import io.headway.engine.route.timing.Timetabler;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The one home of the rules: it turns a vehicle and a sequence of stops into times, breaks and cost. One for each thread. */
public final class Evaluator {
    private final Rules rules;
    private final Problem problem;
    private final Payroll payroll;
    private final int[] expectedStop;
    private final CostMemory memory = new CostMemory();
    private @Nullable Timetabler timetabler;

    public Evaluator(Rules rules) {
        this.rules = rules;
        problem = rules.problem();
        payroll = new Payroll(problem);
        expectedStop = new int[problem.requests().size()];
    }

    public Rules rules() {
        return rules;
    }

    /** The route's share of the objective, or infinity if it breaks a rule. Carried requests may be missing from it. */
    public double cost(int vehicle, int[] stops, int size) {
        Route route = route(vehicle, stops, size);
        return route == null ? Double.POSITIVE_INFINITY : route.cost;
    }

    /** Null if the sequence breaks a rule. */
    public @Nullable Route route(int vehicle, int[] stops, int size) {
        return isInOrder(vehicle, stops, size) ? build(vehicle, Arrays.copyOf(stops, size)) : null;
    }

    public @Nullable Route route(Tour tour) {
        return route(tour.vehicle(), tour.stops(), tour.size());
    }

    /** Null if the rest breaks a rule, as it may where a detour was a short cut. */
    public @Nullable Route without(Route route, int request) {
        int[] rest = new int[route.size()];
        int size = 0;
        for (int stop : route.stops) {
            if (rules.requestOf[stop] != request) {
                rest[size++] = stop;
            }
        }
        return build(route.vehicle(), Arrays.copyOf(rest, size));
    }

    /** The route less the marked requests, or null likewise. */
    public @Nullable Route without(Route route, boolean[] removed) {
        int size = 0;
        for (int stop : route.stops) {
            size += removed[rules.requestOf[stop]] ? 0 : 1;
        }
        int[] rest = new int[size];
        size = 0;
        for (int stop : route.stops) {
            if (!removed[rules.requestOf[stop]]) {
                rest[size++] = stop;
            }
        }
        return build(route.vehicle(), rest);
    }

    public Optional<Schedule> schedule(Tour tour) {
        return route(tour) == null ? Optional.empty() : Optional.of(force(tour));
    }

    /** Times a tour whatever rules it breaks. The {@link Verifier} says which those are. */
    public Schedule force(Tour tour) {
        VehicleRules vehicle = rules.vehicle(tour.vehicle());
        if (staysPut(vehicle, tour.size())) {
            return payroll.idleSchedule(tour);
        }
        Timetabler timing = timetabler(vehicle);
        timing.force(vehicle.driver, tour.stops(), tour.size());
        return payroll.schedule(tour, timing.itinerary());
    }

    private static boolean staysPut(VehicleRules vehicle, int size) {
        return size == 0 && !vehicle.vehicle.start().underWay();
    }

    private Timetabler timetabler(VehicleRules vehicle) {
        if (timetabler == null) {
            timetabler = new Timetabler(problem, vehicle.driver);
        }
        return timetabler;
    }

    private boolean isInOrder(int vehicle, int[] stops, int size) {
        for (int p = 0; p < size; p++) {
            int request = rules.requestOf[stops[p]];
            expectedStop[request] = problem.firstStop(request);
        }
        for (int p = 0; p < size; p++) {
            int request = rules.requestOf[stops[p]];
            if (stops[p] != expectedStop[request]++ || !rules.admits(vehicle, request)) {
                return false;
            }
        }
        for (int p = 0; p < size; p++) {
            int request = rules.requestOf[stops[p]];
            if (expectedStop[request] <= problem.lastStop(request)) {
                return false;
            }
        }
        return true;
    }

    /** Takes over an array of whole requests in their order. */
    @Nullable
    Route build(int vehicle, int[] stops) {
        Route route = cache(vehicle, stops);
        if (route == null || route.rules.plain) {
            return route;
        }
        route.cost = richCost(vehicle, stops, stops.length);
        route.unearned = unearned();
        return route.cost == Double.POSITIVE_INFINITY ? null : route;
    }

    /** The route with its cached arrays and its plain cost, or null if those already show a broken rule. */
    @Nullable
    Route cache(int vehicle, int[] stops) {
        Route route = new Route(vehicle, rules.vehicle(vehicle), stops);
        return cacheTimes(route) && cacheLoads(route) ? route : null;
    }

    /** The cost of a sequence whose order and loads are known to be right. */
    double richCost(int vehicle, int[] stops, int size) {
        long key = CostMemory.key(problem.classOf(vehicle), stops, size);
        if (!memory.recalls(key)) {
            double cost = timedCost(vehicle, stops, size);
            memory.store(key, cost, payroll.unearned());
        }
        return memory.cost();
    }

    private double timedCost(int vehicle, int[] stops, int size) {
        VehicleRules which = rules.vehicle(vehicle);
        if (staysPut(which, size)) {
            return payroll.idleObjective(vehicle);
        }
        Timetabler timing = timetabler(which);
        return timing.time(which.driver, stops, size)
                ? payroll.objective(vehicle, stops, size, timing.itinerary())
                : Double.POSITIVE_INFINITY;
    }

    /** The guaranteed distance that the sequence of the last {@link #richCost} does not drive. */
    long unearned() {
        return memory.unearned();
    }

    private boolean cacheTimes(Route route) {
        VehicleRules vehicle = route.rules;
        int size = route.size();
        int[] place = route.place;
        place[0] = vehicle.startPlace;
        place[size + 1] = vehicle.endPlace;
        route.departure[0] = vehicle.startTime;
        route.latest[size + 1] = vehicle.endTime;
        if (staysPut(vehicle, size)) {
            return true;
        }
        long time = vehicle.startTime;
        long billed = 0;
        for (int node = 1; node <= size + 1; node++) {
            boolean end = node > size;
            int stop = end ? 0 : route.stops[node - 1];
            place[node] = end ? vehicle.endPlace : rules.place[stop];
            int drive = vehicle.travel.scaled(vehicle.times.from(place[node - 1])[place[node]]);
            time = end ? time + drive : Math.max(time + drive, vehicle.open[stop]);
            if (drive == Travel.NO_ROAD || time > (end ? vehicle.endTime : vehicle.close[stop])) {
                return false;
            }
            route.leg[node - 1] = vehicle.billed.from(place[node - 1])[place[node]];
            billed += route.leg[node - 1];
            route.drive[node - 1] = drive;
            if (vehicle.capped) {
                route.driving += drive;
                route.distance += vehicle.travel.distances().from(place[node - 1])[place[node]];
            }
            if (!end) {
                route.service[node] = rules.service[stop];
                time += rules.service[stop];
                route.departure[node] = (int) time;
            }
        }
        for (int node = size; node > 0; node--) {
            int stop = route.stops[node - 1];
            route.latest[node] =
                    Math.min(vehicle.close[stop], route.latest[node + 1] - route.drive[node] - rules.service[stop]);
        }
        route.cost = vehicle.perDistance * billed + payroll.assignmentCost(route.vehicle(), route.stops, size);
        return true;
    }

    private boolean cacheLoads(Route route) {
        int size = route.size();
        for (int d = 0; d < rules.dimensions; d++) {
            long[] change = rules.loadChange[d];
            long[] atStart = rules.startLoadByStop[d];
            long load = 0;
            for (int stop : route.stops) {
                load += atStart[stop];
            }
            long peak = load;
            int offset = d * (size + 1);
            route.load[offset] = load;
            for (int p = 0; p < size; p++) {
                load += change[route.stops[p]];
                route.load[offset + p + 1] = load;
                peak = Math.max(peak, load);
            }
            if (size > 0 && peak > route.rules.capacity[d]) {
                return false;
            }
        }
        return true;
    }
}
