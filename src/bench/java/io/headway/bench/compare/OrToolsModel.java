package io.headway.bench.compare;

import com.google.ortools.Loader;
import com.google.ortools.constraintsolver.Assignment;
import com.google.ortools.constraintsolver.FirstSolutionStrategy;
import com.google.ortools.constraintsolver.LocalSearchMetaheuristic;
import com.google.ortools.constraintsolver.RoutingDimension;
import com.google.ortools.constraintsolver.RoutingIndexManager;
import com.google.ortools.constraintsolver.RoutingModel;
import com.google.ortools.constraintsolver.Solver;
import com.google.ortools.constraintsolver.main;
import com.google.protobuf.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** An instance in the terms of OR-Tools' routing library. Its tables are native, so the search never calls into Java. */
final class OrToolsModel {
    private final Instance instance;
    private final RoutingIndexManager indices;
    private final RoutingModel model;

    private OrToolsModel(Instance instance) {
        this.instance = instance;
        indices = new RoutingIndexManager(instance.size(), instance.usefulVehicles(), 0);
        model = new RoutingModel(indices);
        model.setArcCostEvaluatorOfAllVehicles(legsAfter(from -> 0));
        model.setFixedCostOfAllVehicles(Ticks.up(instance.vehicleCost()));
        long[] demands =
                instance.nodes().stream().mapToLong(Instance.Node::demand).toArray();
        model.addDimension(model.registerUnaryTransitVector(demands), 0, instance.capacity(), true, "load");
        addPairs(addTime());
    }

    static Answer solve(Instance instance, double seconds) throws Failure {
        Loader.loadNativeLibraries();
        long began = System.nanoTime();
        List<List<Integer>> routes = new OrToolsModel(instance).search(Math.round(1000 * seconds));
        return new Answer(routes, (System.nanoTime() - began) / 1e9);
    }

    private int legsAfter(IntToDoubleFunction stay) {
        long[][] legs = new long[instance.size()][instance.size()];
        for (int from = 0; from < legs.length; from++) {
            for (int to = 0; to < legs.length; to++) {
                legs[from][to] = Ticks.up(stay.applyAsDouble(from) + instance.leg(from, to));
            }
        }
        return model.registerTransitMatrix(legs);
    }

    private RoutingDimension addTime() {
        long horizon = Ticks.down(instance.node(0).latest());
        model.addDimension(legsAfter(from -> instance.node(from).service()), horizon, horizon, false, "time");
        RoutingDimension time = model.getMutableDimension("time");
        for (int id = 1; id < instance.size(); id++) {
            Instance.Node node = instance.node(id);
            time.cumulVar(indices.nodeToIndex(id)).setRange(Ticks.up(node.earliest()), Ticks.down(node.latest()));
        }
        for (int vehicle = 0; vehicle < model.vehicles(); vehicle++) {
            time.cumulVar(model.start(vehicle)).setMin(Ticks.up(instance.node(0).earliest()));
        }
        return time;
    }

    private void addPairs(RoutingDimension time) {
        Solver solver = model.solver();
        for (int id = 1; id < instance.size(); id++) {
            if (instance.node(id).pickup() > 0) {
                long pickup = indices.nodeToIndex(instance.node(id).pickup());
                long delivery = indices.nodeToIndex(id);
                model.addPickupAndDelivery(pickup, delivery);
                solver.addConstraint(solver.makeEquality(model.vehicleVar(pickup), model.vehicleVar(delivery)));
                solver.addConstraint(solver.makeLessOrEqual(time.cumulVar(pickup), time.cumulVar(delivery)));
            }
        }
    }

    private List<List<Integer>> search(long millis) throws Failure {
        Assignment solution = model.solveWithParameters(main.defaultRoutingSearchParameters().toBuilder()
                .setFirstSolutionStrategy(FirstSolutionStrategy.Value.PARALLEL_CHEAPEST_INSERTION)
                .setLocalSearchMetaheuristic(LocalSearchMetaheuristic.Value.GUIDED_LOCAL_SEARCH)
                .setTimeLimit(
                        Duration.newBuilder().setSeconds(millis / 1000).setNanos((int) (millis % 1000) * 1_000_000))
                .build());
        if (solution == null) {
            throw new Failure("it found no plan");
        }
        List<List<Integer>> routes = new ArrayList<>();
        for (int vehicle = 0; vehicle < model.vehicles(); vehicle++) {
            List<Integer> stops = new ArrayList<>();
            long at = solution.value(model.nextVar(model.start(vehicle)));
            for (; !model.isEnd(at); at = solution.value(model.nextVar(at))) {
                stops.add(indices.indexToNode(at));
            }
            routes.add(stops);
        }
        routes.removeIf(List::isEmpty);
        return routes;
    }
}
