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
        return priced(cache(route.vehicle(), Arrays.copyOf(rest, size), route));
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
        return priced(cache(route.vehicle(), rest, route));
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
        return priced(cache(vehicle, stops, null));
    }

    private @Nullable Route priced(@Nullable Route route) {
        if (route == null || route.rules.plain) {
            return route;
        }
        route.cost = richCost(route.vehicle(), route.stops, route.size());
        route.unearned = unearned();
        return route.cost == Double.POSITIVE_INFINITY ? null : route;
    }

    /** The route with its cached arrays and its plain cost, or null if those already show a broken rule.
     *
     * @param model the vehicle's route with some stops more or fewer, whose legs are quicker to read than the matrices
     */
    @Nullable
    Route cache(int vehicle, int[] stops, @Nullable Route model) {
        Route route = new Route(vehicle, rules.vehicle(vehicle), stops);
        return cacheTimes(route, model == null || model.isEmpty() ? null : model) && cacheLoads(route) ? route : null;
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

    private boolean cacheTimes(Route route, @Nullable Route model) {
        VehicleRules vehicle = route.rules;
        int size = route.size();
        route.place[0] = vehicle.startPlace;
        route.place[size + 1] = vehicle.endPlace;
        route.departure[0] = vehicle.startTime;
        route.latest[size + 1] = vehicle.endTime;
        if (staysPut(vehicle, size)) {
            return true;
        }
        long time = vehicle.startTime;
        long billed = 0;
        int inModel = 0;
        for (int node = 0; node <= size; node++) {
            boolean end = node == size;
            int stop = end ? 0 : route.stops[node];
            route.place[node + 1] = end ? vehicle.endPlace : rules.place[stop];
            inModel = route.fillLeg(node, model, inModel);
            billed += route.leg[node];
            time = end ? time + route.drive[node] : Math.max(time + route.drive[node], vehicle.open[stop]);
            if (route.drive[node] == Travel.NO_ROAD || time > (end ? vehicle.endTime : vehicle.close[stop])) {
                return false;
            }
            if (!end) {
                route.service[node + 1] = rules.service[stop];
                time += rules.service[stop];
                route.departure[node + 1] = (int) time;
            }
        }
        for (int node = size; node > 0; node--) {
            route.latest[node] = Math.min(
                    vehicle.close[route.stops[node - 1]],
                    route.latest[node + 1] - route.drive[node] - route.service[node]);
        }
        for (int node = 0; node <= size && vehicle.capped; node++) {
            route.driving += route.drive[node];
            route.distance += vehicle.travel.distances().from(route.place[node])[route.place[node + 1]];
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
