package io.headway.engine.search.draft;

import io.headway.engine.model.Problem;
import io.headway.engine.model.Solution;
import io.headway.engine.model.Tour;
import io.headway.engine.model.Vehicle;
import io.headway.engine.route.Evaluator;
import io.headway.engine.route.Route;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A plan being worked on by one thread. Routes are immutable, so a trial is undone by putting the old ones back. */
public final class Draft {
    public static final int UNASSIGNED = -1;

    public final Problem problem;
    public final Evaluator evaluator;

    /** The requests in no route. */
    public final IntSet absent;

    /** The vehicles that have stops. */
    public final IntSet used;

    /** The vehicles whose route has changed since the last {@link #commit}. */
    public final IntSet changed;

    /** The vehicles whose route has changed since the draft's {@link Choices} last looked. */
    final IntSet stale;

    /** For each tier, how many requests are absent. */
    public final int[] missed;

    private final Hiring hiring;

    /** Null for a vehicle without stops that breaks a rule unless it has some. */
    private final @Nullable Route[] routes;

    private final @Nullable Route[] empty;
    private final @Nullable Route[] committed;
    private final int[] vehicleOf;
    private final int[] requestOf;
    private final int[] truckOf;
    private final int[] depotOf;
    private final Map<Integer, Integer> truckNumbers = new HashMap<>();
    private final int[] routesOfTruck;
    private final int[] roomAtDepot;
    private int overbooked;
    private int stranded;
    private int carriedAbsent;
    private int stops;
    private double routeCost;
    private double penalties;
    private double standbyCost;
    private long fleetVersion;
    private long standbyVersion = -1;

    /** A draft in which every request is absent. */
    public Draft(Evaluator evaluator) {
        this.evaluator = evaluator;
        problem = evaluator.rules().problem();
        int vehicles = problem.vehicles().size();
        int requests = problem.requests().size();
        hiring = new Hiring(problem);
        absent = new IntSet(requests);
        used = new IntSet(vehicles);
        changed = new IntSet(vehicles);
        stale = new IntSet(vehicles);
        missed = new int[problem.tiers()];
        empty = new Route[vehicles];
        committed = new Route[vehicles];
        truckOf = new int[vehicles];
        depotOf = problem.vehicles().stream().mapToInt(Vehicle::depot).toArray();
        for (int v = 0; v < vehicles; v++) {
            Route none = evaluator.route(new Tour(v));
            empty[v] = none;
            routeCost += none == null ? 0 : none.cost();
            stranded += none == null ? 1 : 0;
            truckOf[v] = truckNumbers.computeIfAbsent(problem.vehicle(v).truck(), truck -> truckNumbers.size());
        }
        routes = empty.clone();
        routesOfTruck = new int[vehicles];
        roomAtDepot = problem.policy().maxRoutes().stream()
                .mapToInt(Integer::intValue)
                .toArray();
        requestOf = new int[problem.stopCount()];
        Arrays.setAll(requestOf, problem::requestOf);
        vehicleOf = new int[requests];
        for (int r = 0; r < requests; r++) {
            assign(r, UNASSIGNED);
        }
    }

    public @Nullable Route routeOrNull(int vehicle) {
        return routes[vehicle];
    }

    /** What a vehicle that has changed had at the last {@link #commit}. */
    public @Nullable Route committedRoute(int vehicle) {
        return committed[vehicle];
    }

    /** The route of a vehicle that has stops. */
    public Route route(int vehicle) {
        return Objects.requireNonNull(routes[vehicle]);
    }

    public int vehicleOf(int request) {
        return vehicleOf[request];
    }

    public int requestOf(int stop) {
        return requestOf[stop];
    }

    public boolean isServed(int request) {
        return vehicleOf[request] != UNASSIGNED;
    }

    public int stops() {
        return stops;
    }

    /** Changes whenever a vehicle gets its first stop or loses its last. */
    public long fleetVersion() {
        return fleetVersion;
    }

    public boolean hires() {
        return hiring.isNeeded();
    }

    /** Whether a vehicle's truck is free, and its depot has room for one more route. */
    public boolean mayOpen(int vehicle) {
        int depot = depotOf[vehicle];
        return routesOfTruck[truckOf[vehicle]] == 0 && (depot == Vehicle.NO_DEPOT || roomAtDepot[depot] > 0);
    }

    /** Whether all that is carried is routed, and no truck or depot is overbooked. */
    public boolean keepsCommitments() {
        return carriedAbsent == 0 && overbooked == 0 && stranded == 0;
    }

    /** The cost of the routes alone. */
    public double routeCost() {
        return routeCost;
    }

    public double objective() {
        if (standbyVersion != fleetVersion && hiring.isNeeded()) {
            standbyCost = hiring.cost(this::truckHasRoute);
            standbyVersion = fleetVersion;
        }
        return routeCost + penalties + standbyCost;
    }

    private boolean truckHasRoute(int truck) {
        return routesOfTruck[Objects.requireNonNull(truckNumbers.get(truck))] > 0;
    }

    /** Gives a vehicle another route. The requests that it loses become absent. */
    public void replace(int vehicle, @Nullable Route route) {
        Route old = routes[vehicle];
        for (int p = 0; route != null && p < route.size(); p++) {
            int request = requestOf[route.stop(p)];
            if (vehicleOf[request] == vehicle) {
                vehicleOf[request] = -2 - vehicle; // Marks it as kept.
            }
        }
        for (int p = 0; old != null && p < old.size(); p++) {
            if (vehicleOf[requestOf[old.stop(p)]] == vehicle) {
                assign(requestOf[old.stop(p)], UNASSIGNED);
            }
        }
        for (int p = 0; route != null && p < route.size(); p++) {
            assign(requestOf[route.stop(p)], vehicle);
        }
        swap(vehicle, route);
    }

    /** As {@link #replace}, for a route that has gained just this request. */
    public void insert(int request, Route route) {
        assign(request, route.vehicle());
        swap(route.vehicle(), route);
    }

    public void clear(int vehicle) {
        replace(vehicle, empty[vehicle]);
    }

    private void swap(int vehicle, @Nullable Route route) {
        Route old = routes[vehicle];
        if (changed.add(vehicle)) {
            committed[vehicle] = old;
        }
        routes[vehicle] = route;
        stale.add(vehicle);
        routeCost += (route == null ? 0 : route.cost()) - (old == null ? 0 : old.cost());
        stops += (route == null ? 0 : route.size()) - (old == null ? 0 : old.size());
        stranded += (route == null ? 1 : 0) - (old == null ? 1 : 0);
        boolean hasStops = route != null && !route.isEmpty();
        if (hasStops != used.contains(vehicle)) {
            book(vehicle, hasStops ? 1 : -1);
        }
    }

    private void book(int vehicle, int change) {
        fleetVersion++;
        if (change > 0) {
            used.add(vehicle);
        } else {
            used.remove(vehicle);
        }
        overbooked -= excess(vehicle);
        routesOfTruck[truckOf[vehicle]] += change;
        int depot = depotOf[vehicle];
        if (depot != Vehicle.NO_DEPOT) {
            roomAtDepot[depot] -= change;
        }
        overbooked += excess(vehicle);
    }

    private int excess(int vehicle) {
        int depot = depotOf[vehicle];
        return Math.max(0, routesOfTruck[truckOf[vehicle]] - 1)
                + (depot == Vehicle.NO_DEPOT ? 0 : Math.max(0, -roomAtDepot[depot]));
    }

    private void assign(int request, int vehicle) {
        vehicleOf[request] = vehicle;
        int change;
        if (vehicle == UNASSIGNED) {
            change = absent.add(request) ? 1 : 0;
        } else {
            change = absent.contains(request) ? -1 : 0;
            absent.remove(request);
        }
        if (change == 0) {
            return;
        }
        if (problem.tier(request) == Problem.PRICED) {
            penalties += change * problem.penalty(request);
        } else {
            missed[problem.tier(request)] += change;
        }
        carriedAbsent += problem.request(request).carried() ? change : 0;
    }

    public void commit() {
        changed.clear();
    }

    /** Goes back to the last {@link #commit}. */
    public void undo() {
        for (int c = 0; c < changed.size(); c++) {
            replace(changed.get(c), committed[changed.get(c)]);
        }
        changed.clear();
    }

    /** Takes over another draft's routes. */
    public void copy(Draft other) {
        for (int v = 0; v < routes.length; v++) {
            if (routes[v] != other.routes[v]) {
                replace(v, other.routes[v]);
            }
        }
        settle();
    }

    public void load(Solution solution) {
        for (int vehicle : used.toArray()) {
            clear(vehicle);
        }
        solution.tours().forEach(tour -> replace(tour.vehicle(), Objects.requireNonNull(evaluator.route(tour))));
        settle();
    }

    /** Commits, and sums the money afresh: a running sum drifts. */
    public void settle() {
        commit();
        routeCost = 0;
        for (Route route : routes) {
            routeCost += route == null ? 0 : route.cost();
        }
        penalties = 0;
        for (int a = 0; a < absent.size(); a++) {
            penalties += problem.penalty(absent.get(a));
        }
    }

    /** Negative if this draft serves better than a plan that misses so many of each tier. */
    public int compareService(int[] otherMissed) {
        return Arrays.compare(missed, otherMissed);
    }

    public int compareService(Solution solution) {
        for (int tier = 0; tier < missed.length; tier++) {
            if (missed[tier] != solution.missed().get(tier)) {
                return Integer.compare(missed[tier], solution.missed().get(tier));
            }
        }
        return 0;
    }

    public boolean isBetterThan(Solution solution) {
        int service = compareService(solution);
        return service != 0
                ? service < 0
                : objective() < solution.objective() - Solution.tolerance(solution.objective());
    }

    public Solution toSolution() {
        settle();
        List<Tour> tours = new ArrayList<>();
        for (Route route : routes) {
            if (route != null && !route.isEmpty()) {
                tours.add(route.tour());
            }
        }
        return new Solution(
                tours,
                Arrays.stream(absent.toArray()).sorted().boxed().toList(),
                hiring.isNeeded() ? hiring.standby(this::truckHasRoute) : List.of(),
                Arrays.stream(missed).boxed().toList(),
                objective());
    }
}
