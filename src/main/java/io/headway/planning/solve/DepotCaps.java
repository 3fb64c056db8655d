package io.headway.planning.solve;

import static java.util.Objects.requireNonNull;

import io.headway.execution.Route;
import io.headway.execution.Setup;
import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;

/** Counts routes against the depots that cap them. */
public final class DepotCaps {
    private DepotCaps() {}

    /** For each depot with a cap, how many of these routes start there and are not over. */
    public static Map<String, Integer> used(Setup setup, Collection<Route> routes) {
        Map<String, Integer> used = new TreeMap<>();
        setup.depots().values().stream()
                .filter(depot -> depot.maxRoutes() != null)
                .forEach(depot -> used.put(depot.id(), 0));
        for (Route route : routes) {
            String depot =
                    setup.depotOf(setup.vehicle(route.vehicle()), route.trip().depot());
            if (depot != null && route.next() != null) {
                used.computeIfPresent(depot, (id, count) -> count + 1);
            }
        }
        return used;
    }

    /** For each depot with a cap, how many routes may start there besides these. */
    public static Map<String, Integer> left(Setup setup, Collection<Route> routes) {
        Map<String, Integer> left = used(setup, routes);
        left.replaceAll((depot, count) -> Math.max(0, cap(setup, depot) - count));
        return left;
    }

    public static int cap(Setup setup, String depot) {
        return requireNonNull(requireNonNull(setup.depots().get(depot)).maxRoutes());
    }
}
