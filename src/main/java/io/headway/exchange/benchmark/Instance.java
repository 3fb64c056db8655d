package io.headway.exchange.benchmark;

import java.util.List;

/**
 * What any of the formats holds. Depots and orders refer to nodes by their position in the list.
 *
 * @param maxRide from the end of a pickup to its delivery, or infinity
 */
record Instance(
        List<Node> nodes, List<Depot> depots, List<Order> orders, Metric metric, double vehicleCost, double maxRide) {

    static final double NO_LIMIT = Double.POSITIVE_INFINITY;
    static final int ANY_NUMBER = Integer.MAX_VALUE;

    /** A depot with its vehicles, whose capacity is in thousandths. */
    record Depot(int node, int vehicles, long capacity, double maxDuration) {}

    /** Goods for one node, from another or from the depot. */
    record Order(int pickup, int delivery) {
        static final int FROM_DEPOT = -1;
    }

    /** The length of a leg, which is its time too. */
    @FunctionalInterface
    interface Metric {
        double between(int from, int to);

        static Metric euclidean(List<Node> nodes) {
            return (from, to) -> nodes.get(from).distanceTo(nodes.get(to));
        }
    }
}
