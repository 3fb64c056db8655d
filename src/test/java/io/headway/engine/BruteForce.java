package io.headway.engine;

import io.headway.engine.model.Problem;
import io.headway.engine.model.Solution;
import io.headway.engine.model.Stop;
import io.headway.engine.model.Tour;
import io.headway.engine.model.Vehicle;
import io.headway.engine.route.Evaluator;
import io.headway.engine.route.Route;
import io.headway.engine.route.Rules;
import io.headway.engine.search.Budget;
import io.headway.engine.search.Solutions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Every route and every plan of a small problem, judged by the evaluator alone. */
public final class BruteForce {
    public static final Budget UNLIMITED = new Budget() {
        @Override
        public boolean expired() {
            return false;
        }

        @Override
        public double secondsLeft() {
            return 1e6;
        }
    };

    private final Problem problem;
    private final Evaluator evaluator;
    private final Map<Integer, List<Route>> routesByClass = new TreeMap<>();

    public BruteForce(Problem problem) {
        this.problem = problem;
        evaluator = new Evaluator(Rules.of(problem));
    }

    /** The plan in which vehicles only deliver what they carry. */
    public Solution idlePlan() {
        return Solutions.of(
                        evaluator,
                        IntStream.range(0, problem.vehicles().size())
                                .mapToObj(v -> RandomProblems.carried(problem, v))
                                .toList())
                .orElseThrow();
    }

    /** All feasible sequences with a stop, for a vehicle or one of its class. */
    public List<Route> routes(int vehicle) {
        return routesByClass.computeIfAbsent(problem.classOf(vehicle), unused -> {
            List<Route> found = new ArrayList<>();
            int[] made = new int[problem.requests().size()];
            int start = problem.vehicle(vehicle).start().time();
            extend(vehicle, new int[problem.stopCount()], 0, made, start, 0, found);
            return found;
        });
    }

    /** Gives up on a sequence only if it is late on clear roads with no breaks, or its goods alone are too many. */
    private void extend(int v, int[] stops, int size, int[] made, long ready, long load, List<Route> found) {
        Vehicle vehicle = problem.vehicle(v);
        boolean whole = IntStream.range(0, made.length)
                .allMatch(r ->
                        made[r] == 0 || made[r] == problem.request(r).stops().size());
        Route route = whole && size > 0 ? evaluator.route(v, stops, size) : null;
        if (route != null) {
            found.add(route);
        }
        int place = size == 0
                ? vehicle.start().place()
                : problem.stop(stops[size - 1]).place();
        for (int r = 0; r < made.length; r++) {
            if (made[r] < problem.request(r).stops().size() && problem.allows(v, r)) {
                stops[size] = problem.firstStop(r) + made[r];
                Stop stop = problem.stop(stops[size]);
                long start = Math.max(stop.opens(), ready + vehicle.travel().time(place, stop.place()));
                long after = load + stop.loadChange().get(0) + (made[r] == 0 ? startLoad(r) : 0);
                made[r]++;
                long atStart = IntStream.range(0, made.length)
                        .mapToLong(other -> made[other] > 0 ? startLoad(other) : 0)
                        .sum();
                if (start <= stop.closes()
                        && Math.max(after, atStart) <= vehicle.capacity().get(0)) {
                    extend(v, stops, size + 1, made, start + stop.service(), after, found);
                }
                made[r]--;
            }
        }
    }

    private long startLoad(int request) {
        return problem.request(request).startLoad().get(0);
    }

    public int requestsOf(Route route) {
        return Arrays.stream(route.tour().stops())
                .map(stop -> 1 << problem.requestOf(stop))
                .reduce(0, (one, other) -> one | other);
    }

    public Solution optimum() {
        return best(plans());
    }

    public static Solution best(List<Solution> plans) {
        return plans.stream()
                .reduce((best, plan) -> plan.isBetterThan(best) ? plan : best)
                .orElseThrow();
    }

    /** The cheapest plan for each set of requests and set of vehicles. */
    public List<Solution> plans() {
        record Partial(List<Tour> tours, double cost) {}
        Map<Long, Partial> partials = new TreeMap<>(Map.of(0L, new Partial(List.of(), 0)));
        for (int v = 0; v < problem.vehicles().size(); v++) {
            Map<Integer, Route> cheapest = new TreeMap<>();
            routes(v)
                    .forEach(route -> cheapest.merge(
                            requestsOf(route), route, (old, fresh) -> fresh.cost() < old.cost() ? fresh : old));
            // Vehicles of a class are used in order.
            long needed = v > 0 && problem.classOf(v - 1) == problem.classOf(v) ? 1L << (31 + v) : 0;
            for (Map.Entry<Long, Partial> before : new TreeMap<>(partials).entrySet()) {
                for (Map.Entry<Integer, Route> route : cheapest.entrySet()) {
                    if ((before.getKey() & route.getKey()) != 0 || (before.getKey() & needed) != needed) {
                        continue;
                    }
                    long key = before.getKey() | route.getKey() | (1L << (32 + v));
                    double cost = before.getValue().cost() + route.getValue().cost();
                    if (!partials.containsKey(key) || cost < partials.get(key).cost()) {
                        List<Tour> tours = new ArrayList<>(before.getValue().tours());
                        tours.add(route.getValue().tour().on(v));
                        partials.put(key, new Partial(tours, cost));
                    }
                }
            }
        }
        List<Solution> plans = new ArrayList<>();
        partials.values()
                .forEach(partial -> Solutions.of(evaluator, partial.tours()).ifPresent(plans::add));
        return plans;
    }
}
