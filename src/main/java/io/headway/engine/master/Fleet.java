package io.headway.engine.master;

import io.headway.engine.master.Tally.Counted;
import io.headway.engine.model.Load;
import io.headway.engine.model.Problem;
import io.headway.engine.model.Solution;
import io.headway.engine.model.Tour;
import io.headway.engine.model.Vehicle;
import io.headway.engine.pricing.Column;
import io.headway.engine.route.Evaluator;
import io.headway.engine.route.Route;
import io.headway.engine.route.Rules;
import io.headway.engine.search.Solutions;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The vehicles as the master sees them: classes, the rows that limit them, and the way from columns back to a plan. */
public final class Fleet {
    private final Problem problem;
    private final Evaluator evaluator;
    private final List<List<Integer>> vehicles = new ArrayList<>();
    private final double[] idleCosts;
    private final List<Tally> tallies = new ArrayList<>();
    private final Map<Integer, Integer> truckRows = new TreeMap<>();
    private final Map<Integer, Integer> depotRows = new TreeMap<>();

    public Fleet(Rules rules) {
        problem = rules.problem();
        evaluator = new Evaluator(rules);
        idleCosts = new double[problem.classes()];
        Map<Integer, List<Integer>> byTruck = new TreeMap<>();
        for (int v = 0; v < problem.vehicles().size(); v++) {
            int vehicleClass = problem.classOf(v);
            if (vehicleClass == vehicles.size()) {
                vehicles.add(new ArrayList<>());
                // A vehicle that cannot get home empty-handed has a route in every plan, so any figure will do.
                double idle = evaluator.cost(v, new int[0], 0);
                idleCosts[vehicleClass] = Double.isFinite(idle) ? idle : 0;
            }
            vehicles.get(vehicleClass).add(v);
            byTruck.computeIfAbsent(problem.vehicle(v).truck(), truck -> new ArrayList<>())
                    .add(vehicleClass);
        }
        byTruck.values().stream().filter(classes -> classes.size() > 1).forEach(classes -> {
            classes.forEach(vehicleClass -> truckRows.put(vehicleClass, tallies.size()));
            tallies.add(Tally.atMost(Counted.BOTH, classes, 1));
        });
        for (int c : classes()) {
            if (truckRows.putIfAbsent(c, tallies.size()) == null) {
                int fewest = mustDrive(c) ? 1 : 0;
                tallies.add(
                        Tally.of(Counted.BOTH, List.of(c), fewest > 0 ? fewest : Double.NEGATIVE_INFINITY, size(c)));
            }
        }
        for (int depot = 0; depot < problem.policy().maxRoutes().size(); depot++) {
            depotRows.put(depot, tallies.size());
            tallies.add(Tally.atMost(
                    Counted.WITH_ROUTE,
                    classesAt(depot),
                    problem.policy().maxRoutes().get(depot)));
        }
        for (int d = 0; d < problem.policy().capacityWanted().dimensions(); d++) {
            wantCapacity(d, byTruck);
        }
    }

    private boolean mustDrive(int vehicleClass) {
        return !Double.isFinite(evaluator.cost(vehicles.get(vehicleClass).get(0), new int[0], 0));
    }

    private void wantCapacity(int dimension, Map<Integer, List<Integer>> byTruck) {
        long available = byTruck.values().stream()
                .mapToLong(classes -> classes.stream()
                        .mapToLong(c -> hiredCapacity(c, dimension))
                        .min()
                        .orElse(0))
                .sum();
        long wanted = Math.min(available, problem.policy().capacityWanted().get(dimension));
        BigInteger unit = BigInteger.ZERO;
        long largest = 0;
        for (int c : classes()) {
            unit = unit.gcd(BigInteger.valueOf(hiredCapacity(c, dimension)));
            largest = Math.max(largest, hiredCapacity(c, dimension));
        }
        if (wanted > 0) {
            Map<Integer, Double> weights = new LinkedHashMap<>();
            for (int c : classes()) {
                weights.put(c, (double) hiredCapacity(c, dimension) / largest);
            }
            long rounded = wanted + Math.floorMod(-wanted, unit.longValue());
            tallies.add(new Tally(Counted.BOTH, weights, (double) rounded / largest, Double.POSITIVE_INFINITY));
        }
    }

    private long hiredCapacity(int vehicleClass, int dimension) {
        return sample(vehicleClass).forHire() ? sample(vehicleClass).capacity().get(dimension) : 0;
    }

    public Problem problem() {
        return problem;
    }

    public Evaluator evaluator() {
        return evaluator;
    }

    public List<Integer> classes() {
        return IntStream.range(0, problem.classes()).boxed().toList();
    }

    public List<Integer> classesAt(int depot) {
        return classes().stream().filter(c -> sample(c).depot() == depot).toList();
    }

    public List<Integer> vehicles(int vehicleClass) {
        return vehicles.get(vehicleClass);
    }

    public int size(int vehicleClass) {
        return vehicles.get(vehicleClass).size();
    }

    public Vehicle sample(int vehicleClass) {
        return problem.vehicle(vehicles.get(vehicleClass).get(0));
    }

    /** What a vehicle under way costs with no stops. Its columns cost the master only what they add to that. */
    double idleCost(int vehicleClass) {
        return idleCosts[vehicleClass];
    }

    boolean mayStandBy(int vehicleClass) {
        return sample(vehicleClass).forHire()
                && problem.policy().capacityWanted().dimensions() > 0;
    }

    List<Tally> tallies() {
        return tallies;
    }

    /** Which of the {@link #tallies} counts the trucks of a class. */
    int truckRow(int vehicleClass) {
        return truckRows.getOrDefault(vehicleClass, 0);
    }

    Map<Integer, Integer> depotRows() {
        return depotRows;
    }

    /** The least fixed cost of a route. */
    public double leastFixedCost() {
        return classes().stream()
                .mapToDouble(c -> sample(c).costs().fixed())
                .min()
                .orElse(0);
    }

    /** Whether one vehicle more costs about as much as all the driving of a route or more, so that the count comes first. */
    public boolean countComesFirst(Solution plan) {
        int routes = plan.tours().size();
        return routes > 0 && 2 * leastFixedCost() * routes > plan.objective();
    }

    public List<Column> columnsOf(Solution plan) {
        return plan.tours().stream()
                .flatMap(tour -> real(problem.classOf(tour.vehicle()), tour.stops()).stream())
                .toList();
    }

    /** For each class that can do without new work, its route in a plan with only what it has on board. */
    public List<Route> bareRoutes(Solution plan) {
        return classes().stream()
                .map(c -> vehicles(c).get(0))
                .map(vehicle -> new Tour(
                        vehicle,
                        plan.tours().stream()
                                .filter(tour -> tour.vehicle() == vehicle)
                                .flatMapToInt(tour -> Arrays.stream(tour.stops()))
                                .filter(stop ->
                                        problem.request(problem.requestOf(stop)).carried())
                                .toArray()))
                .flatMap(tour -> Stream.ofNullable(evaluator.route(tour)))
                .toList();
    }

    /** Those of these columns that keep every rule, at their true cost. */
    public List<Column> real(List<Column> columns) {
        return columns.stream()
                .flatMap(column ->
                        column.isReal() ? Stream.of(column) : real(column.vehicleClass(), column.stops()).stream())
                .toList();
    }

    /** These stops at their true cost, if they keep every rule. */
    public Optional<Column> real(int vehicleClass, int[] stops) {
        double cost = evaluator.cost(vehicles.get(vehicleClass).get(0), stops, stops.length);
        return Double.isFinite(cost)
                ? Optional.of(new Column(problem, vehicleClass, stops, cost, true))
                : Optional.empty();
    }

    /**
     * The plan that drives these columns, if it keeps every rule.
     *
     * @param standby a class for each vehicle that the master would have stand by
     */
    public Optional<Solution> plan(List<Column> columns, List<Integer> standby) {
        int[] used = new int[problem.classes()];
        List<Tour> tours = new ArrayList<>();
        for (Column column : columns) {
            int c = column.vehicleClass();
            if (used[c] == size(c)) {
                return Optional.empty();
            }
            tours.add(column.on(vehicles.get(c).get(used[c]++)));
        }
        List<Integer> waiting = new ArrayList<>();
        for (int c : standby) {
            if (used[c] < size(c)) {
                waiting.add(vehicles.get(c).get(used[c]++));
            }
        }
        return Solutions.of(evaluator, tours).map(plan -> withCheaperStandby(plan, waiting));
    }

    private Solution withCheaperStandby(Solution plan, List<Integer> waiting) {
        Load hired = Load.NONE;
        List<Integer> engaged = new ArrayList<>(waiting);
        plan.tours().forEach(tour -> engaged.add(tour.vehicle()));
        for (int v : engaged) {
            hired = problem.vehicle(v).forHire() ? hired.plus(problem.vehicle(v).capacity()) : hired;
        }
        double saved = fixedCosts(plan.standby()) - fixedCosts(waiting);
        boolean distinct =
                engaged.stream().map(v -> problem.vehicle(v).truck()).distinct().count() == engaged.size();
        return saved > 0 && distinct && problem.policy().capacityWanted().fitsIn(hired)
                ? new Solution(plan.tours(), plan.unassigned(), waiting, plan.missed(), plan.objective() - saved)
                : plan;
    }

    private double fixedCosts(List<Integer> some) {
        return some.stream()
                .mapToDouble(v -> problem.vehicle(v).costs().fixed())
                .sum();
    }
}
