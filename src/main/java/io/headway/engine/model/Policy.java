package io.headway.engine.model;

import java.util.List;

/**
 * The terms that span vehicles.
 *
 * @param guaranteeWeight how much of a day's unearned guarantee the objective counts, from 0 to 1
 * @param changePenalty for each request on another truck than its standing one
 * @param maxRoutes for each depot, how many of its vehicles may have stops
 * @param capacityWanted what the vehicles for hire must add up to; if they cannot, all of them are hired
 */
public record Policy(double guaranteeWeight, double changePenalty, List<Integer> maxRoutes, Load capacityWanted) {
    public static final Policy NONE = new Policy(1, 0, List.of(), Load.NONE);

    public Policy {
        maxRoutes = List.copyOf(maxRoutes);
    }

    public Policy withMaxRoutes(List<Integer> caps) {
        return new Policy(guaranteeWeight, changePenalty, caps, capacityWanted);
    }
}
