package io.headway.bench.report;

import org.jspecify.annotations.Nullable;

/** One run of one solver on one file. It has either a score or a fault. */
public record Trial(
        String instance,
        double vehicleCost,
        Terms terms,
        double seconds,
        @Nullable Score score,
        String fault) {
    /** Who ran, under which of the comparison's limits, and the seconds that this run was given. */
    public record Terms(
            String solver, double limit, @Nullable Long seed, double given) {}

    double objective() {
        return score == null ? Double.POSITIVE_INFINITY : score.objective(vehicleCost);
    }
}
