package io.headway.engine.master;

import io.headway.engine.model.Solution;
import java.util.ArrayList;
import java.util.List;

/**
 * The plans that a master looks among.
 *
 * @param costWeight 1 to look for the cheapest, or 0 to ask only whether there is one
 * @param mayMiss for each tier, how many requests may be left out
 */
public record Goal(double costWeight, List<Integer> mayMiss) {
    public static Goal asWellServedAs(Solution plan) {
        return new Goal(1, plan.missed());
    }

    /** Plans that miss no more in the tiers before this one, and fewer in it. */
    public static Goal betterServedThan(Solution plan, int tier) {
        List<Integer> limits = new ArrayList<>(plan.missed());
        limits.set(tier, limits.get(tier) - 1);
        for (int later = tier + 1; later < limits.size(); later++) {
            limits.set(later, Integer.MAX_VALUE);
        }
        return new Goal(0, limits);
    }
}
