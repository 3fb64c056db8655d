package io.headway.exchange.benchmark;

import io.headway.engine.model.Costs;
import io.headway.engine.model.Limits;
import io.headway.engine.model.Load;
import io.headway.engine.model.Matrix;
import io.headway.engine.model.Policy;
import io.headway.engine.model.Problem;
import io.headway.engine.model.Request;
import io.headway.engine.model.Start;
import io.headway.engine.model.Stop;
import io.headway.engine.model.Travel;
import io.headway.engine.model.Vehicle;
import io.headway.engine.model.Window;
import io.headway.exchange.benchmark.Instance.Depot;
import io.headway.exchange.benchmark.Instance.Order;
import java.util.ArrayList;
import java.util.List;

/** States an instance in the engine's terms. A node's position in the file is its place. */
final class ProblemBuilder {
    private static final int THOUSANDTHS = 1000;

    private final Instance instance;
    private final Scale scale;
    private final int loadUnit;
    private final double horizon;

    ProblemBuilder(Instance instance, Scale scale) {
        this.instance = instance;
        this.scale = scale;
        boolean wholeLoads = instance.nodes().stream().allMatch(node -> node.demand() % THOUSANDTHS == 0);
        loadUnit = wholeLoads ? THOUSANDTHS : 1;
        horizon = instance.nodes().stream().mapToDouble(Node::latest).max().orElse(0);
    }

    Problem build() {
        Matrix legs = Matrix.of(
                instance.nodes().size(),
                (from, to) -> scale.up(instance.metric().between(from, to)));
        Travel travel = Travel.of(legs, legs);
        List<Vehicle> vehicles = new ArrayList<>();
        for (Depot depot : instance.depots()) {
            for (int v = 0; v < Math.min(depot.vehicles(), instance.orders().size()); v++) {
                vehicles.add(vehicle(vehicles.size(), depot, travel));
            }
        }
        return new Problem(
                vehicles, instance.orders().stream().map(this::request).toList(), Policy.NONE);
    }

    private Vehicle vehicle(int truck, Depot depot, Travel travel) {
        Window hours = window(instance.nodes().get(depot.node()));
        return Vehicle.of(truck, depot.node(), travel)
                .start(Start.fresh(depot.node(), hours.open()))
                .until(hours.close())
                .capacity(load(depot.capacity()))
                .costs(Costs.of(instance.vehicleCost(), 1.0 / scale.ticksPerUnit()))
                .limits(Limits.NONE.withRouteDuration(limit(depot.maxDuration())))
                .build();
    }

    private Request request(Order order) {
        long demand = instance.nodes().get(order.delivery()).demand();
        if (order.pickup() == Order.FROM_DEPOT) {
            return Request.of(stop(order.delivery(), -demand))
                    .startLoad(load(demand))
                    .build();
        }
        return Request.of(stop(order.pickup(), -demand), stop(order.delivery(), demand))
                .maxRide(limit(instance.maxRide()))
                .build();
    }

    private Stop stop(int place, long loadChange) {
        Node node = instance.nodes().get(place);
        return Stop.of(place, window(node), scale.up(node.service()), load(loadChange));
    }

    private Window window(Node node) {
        int close = scale.down(node.latest());
        return new Window(Math.min(scale.up(node.earliest()), close), close);
    }

    private Load load(long thousandths) {
        return Load.of(thousandths / loadUnit);
    }

    /** A limit that cannot bind is left out, so that the engine takes its fast path. */
    private int limit(double duration) {
        return duration >= horizon ? Limits.NO_LIMIT : scale.down(duration);
    }
}
