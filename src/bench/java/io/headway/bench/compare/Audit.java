package io.headway.bench.compare;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Drives routes by the file's own unrounded numbers. It takes nothing from a solver but the order of stops. */
final class Audit {
    private static final double NOISE = 1e-6;

    private Audit() {}

    /** The length of routes that serve everything and break no rule. */
    static double distance(Instance instance, List<List<Integer>> routes) throws Failure {
        List<Integer> visited = routes.stream().flatMap(List::stream).sorted().toList();
        require(
                visited.equals(IntStream.range(1, instance.size()).boxed().toList()),
                "not every stop is visited exactly once");
        require(routes.size() <= instance.vehicles(), "there are more routes than vehicles");
        double distance = 0;
        for (List<Integer> route : routes) {
            distance += drive(instance, route);
        }
        return distance;
    }

    private static double drive(Instance instance, List<Integer> stops) throws Failure {
        Set<Integer> reached = new HashSet<>(Set.of(0));
        double time = instance.node(0).earliest();
        double distance = 0;
        int load = 0;
        int here = 0;
        for (int position = 0; position <= stops.size(); position++) {
            int next = position < stops.size() ? stops.get(position) : 0;
            Instance.Node node = instance.node(next);
            distance += instance.leg(here, next);
            time = Math.max(node.earliest(), time + instance.leg(here, next));
            load += node.demand();
            require(time <= node.latest() + NOISE, "node " + next + " is reached late");
            require(load <= instance.capacity(), "the vehicle is overloaded at node " + next);
            require(reached.contains(node.pickup()), "the goods for node " + next + " are not on board");
            reached.add(next);
            time += node.service();
            here = next;
        }
        return distance;
    }

    private static void require(boolean holds, String otherwise) throws Failure {
        if (!holds) {
            throw new Failure(otherwise);
        }
    }
}
