package io.headway.engine.search;

import io.headway.engine.model.Solution;
import java.util.OptionalDouble;

/** The best plan and the best bound so far, shared by all threads of a run. */
public final class Incumbent {
    private volatile Solution best;
    private volatile double bound = Double.NaN;
    private volatile boolean optimal;
    private volatile int fewestRoutes;

    public Incumbent(Solution first) {
        best = first;
    }

    public Solution best() {
        return best;
    }

    /** Keeps a plan only if it is strictly better, so that the standing plan wins a tie. */
    public synchronized boolean offer(Solution candidate) {
        if (!candidate.isBetterThan(best)) {
            return false;
        }
        if (candidate.compareService(best) != 0) {
            bound = Double.NaN;
        }
        best = candidate;
        return true;
    }

    /**
     * Records that no plan which leaves as many requests out as {@code reference}, tier by tier, has a lower objective.
     * It lapses when a plan that serves better is found.
     */
    public synchronized void proveBound(Solution reference, double value) {
        if (reference.compareService(best) == 0 && (Double.isNaN(bound) || value > bound)) {
            bound = value;
        }
    }

    /** Records that no plan serves better than the best one, or serves as well for less. */
    public synchronized void proveOptimal() {
        bound = best.objective();
        optimal = true;
    }

    /** Stops the hunt for a plan with fewer routes than this, which is impossible or looks so. It is no proof. */
    public synchronized void settleFor(int routes) {
        fewestRoutes = Math.max(fewestRoutes, routes);
    }

    public int fewestRoutes() {
        return fewestRoutes;
    }

    public synchronized OptionalDouble bound() {
        return Double.isNaN(bound) ? OptionalDouble.empty() : OptionalDouble.of(Math.min(bound, best.objective()));
    }

    public boolean isOptimal() {
        return optimal;
    }
}
