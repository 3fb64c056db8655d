package io.headway.engine.tree;

import io.headway.engine.model.Solution;
import io.headway.engine.model.Tour;

/** How much of a core the tree deserves, judged by how hard labelling finds the problem and how wide the gap still is. */
final class Promise {
    /** Labelling that goes this long without a bound, in steps, earns half the share. That is a few seconds. */
    private static final double PATIENCE = 1.5e9;

    /** A gap of this share of the cost of driving earns half, once the root is solved. */
    private static final double CLOSABLE_GAP = 0.05;

    private static final double REQUESTS_IN_REACH = 110;

    /** Larger problems are within reach only if their routes have about this many stops or fewer. */
    private static final double SHORT_ROUTE = 9;

    /** A wide gap never stops the tree for good, because the search may yet narrow it. */
    private static final double LEAST_BY_GAP = 0.1;

    /** Even a problem that is out of reach is given this much until it has what bound it can get. */
    private static final double FOR_A_FIRST_BOUND = 0.1;

    private final double bySize;
    private double byGap = 1;
    private long steps;
    private long stepsAtLastBound;
    private volatile double value;
    private volatile double least = FOR_A_FIRST_BOUND;

    Promise(int requests, Solution plan) {
        double stopsInRoute =
                plan.tours().stream().mapToInt(Tour::size).average().orElse(1);
        double reach = Math.pow(REQUESTS_IN_REACH / Math.max(1, requests), 2);
        bySize = reach >= 1 ? 1 : Math.min(1, reach * Math.min(2, Math.pow(SHORT_ROUTE / stopsInRoute, 2)));
        value = bySize;
    }

    /** @param affordable the share that a proof may have in a run of this length */
    double value(double affordable) {
        return Math.max(least, affordable * value);
    }

    void onSteps(long total) {
        steps = total;
        value = bySize * byGap * halvedAt((steps - stepsAtLastBound) / PATIENCE);
    }

    void onPartialBoundsDone() {
        least = 0;
    }

    void onBound() {
        stepsAtLastBound = steps;
        onSteps(steps);
    }

    void onGap(double share) {
        byGap = Math.max(LEAST_BY_GAP, halvedAt(share / CLOSABLE_GAP));
        onSteps(steps);
    }

    void onEnd() {
        value = 0;
        least = 0;
    }

    private static double halvedAt(double ratio) {
        return 1 / (1 + ratio * ratio);
    }
}
