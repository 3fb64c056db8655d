package io.headway.execution.timing;

import io.headway.fleet.Amounts;
import java.util.Map;
import java.util.Set;

/**
 * What ties the vehicles of a problem together.
 *
 * @param standing for each request in a tail, its vehicle
 * @param routesLeft for each depot with a cap, how many more routes may start there
 * @param capacityWanted what the vehicles for hire must add up to
 * @param hireable those whose capacity counts towards it
 */
public record Terms(
        Map<String, String> standing, Map<String, Integer> routesLeft, Amounts capacityWanted, Set<String> hireable) {

    /** For timing one route. */
    public static final Terms NONE = new Terms(Map.of(), Map.of(), Amounts.NONE, Set.of());
}
