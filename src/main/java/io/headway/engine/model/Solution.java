package io.headway.engine.model;

import java.util.List;

/**
 * An answer to a problem. Serving comes first, tier by tier, and then the objective.
 *
 * @param tours one for each vehicle that has stops
 * @param standby vehicles hired for their capacity alone
 * @param missed for each {@link Problem#tier}, how many of its requests are unassigned
 * @param objective money: the routes, the fixed cost of standby vehicles, and stated penalties. Requests that have a
 *     tier add nothing to it when they are left out.
 */
public record Solution(
        List<Tour> tours, List<Integer> unassigned, List<Integer> standby, List<Integer> missed, double objective) {

    public Solution {
        tours = List.copyOf(tours);
        unassigned = List.copyOf(unassigned);
        standby = List.copyOf(standby);
        missed = List.copyOf(missed);
    }

    /** Objectives closer than this are a tie: sums of doubles differ with their order. */
    public static double tolerance(double objective) {
        return 1e-7 + 1e-12 * Math.abs(objective);
    }

    /** Negative if this one serves better, positive if the other does. */
    public int compareService(Solution other) {
        for (int tier = 0; tier < missed.size(); tier++) {
            int order = Integer.compare(missed.get(tier), other.missed.get(tier));
            if (order != 0) {
                return order;
            }
        }
        return 0;
    }

    public boolean isBetterThan(Solution other) {
        int service = compareService(other);
        return service != 0 ? service < 0 : objective < other.objective - tolerance(objective);
    }
}
