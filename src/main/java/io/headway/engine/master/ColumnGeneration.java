package io.headway.engine.master;

import io.headway.engine.pricing.Column;
import io.headway.engine.pricing.Pricer;
import io.headway.engine.pricing.Prices;
import io.headway.engine.search.Budget;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;

/**
 * Feeds a master from heuristic pricers, cheapest first. They are asked at a running average of the duals, which jump
 * about much less than the duals themselves, and at the true duals only when that brings nothing.
 */
public final class ColumnGeneration {
    private static final double SMOOTHING = 0.7;
    private static final int COLUMNS_FOR_A_ROW = 6;
    private static final int FEWEST_COLUMNS_KEPT = 400;
    private static final int ROUNDS_BETWEEN_LOOKS = 6;

    /** In mean costs of a request. */
    private static final double FIRST_CAP = 1.2;

    private static final double HIGHEST_CAP = 1e5;
    private static final double CAP_GROWTH = 1.4;

    private final Master master;
    private final List<Pricer> pricers;
    private final Consumer<List<Column>> onFound;
    private double[] average = new double[0];
    private double valueWhenShrunk = Double.POSITIVE_INFINITY;

    public ColumnGeneration(Master master, List<Pricer> pricers, Consumer<List<Column>> onFound) {
        this.master = master;
        this.pricers = pricers;
        this.onFound = onFound;
    }

    /**
     * Goes on until no pricer has a column, or for so many rounds. Says whether the master is solved at the end.
     *
     * @param covering whether a request may stay served twice
     * @param hopeless a value from which it is no use to enforce the rows any harder
     */
    public boolean run(int rounds, boolean covering, double hopeless) {
        valueWhenShrunk = Double.POSITIVE_INFINITY;
        for (int round = 0; master.solve(); round++) {
            boolean changed = round < rounds && addColumns();
            if (!changed && !(master.value() < hopeless && master.raisePenalties(!covering))) {
                return true;
            }
        }
        return false;
    }

    /**
     * Starts with a low cap on the duals, and lifts it step by step. A master that starts on a good plan is so degenerate
     * that its duals say nothing; under the cap it breaks up that plan, and comes up to its optimum from below.
     *
     * @param tail pricing ends when a few rounds gain less than this, and nothing is left out
     * @return whether it ended so, and not for lack of time
     */
    public boolean runFromBelow(DoubleSupplier tail, Budget budget) {
        double cap = FIRST_CAP;
        master.capDuals(cap);
        double before = Double.POSITIVE_INFINITY;
        for (int round = 1; !budget.expired() && master.solve(); round++) {
            boolean isShort = master.isShort();
            boolean dry = !addColumns();
            if (!dry && round % ROUNDS_BETWEEN_LOOKS != 0) {
                continue;
            }
            if (isShort && cap < HIGHEST_CAP) {
                cap *= CAP_GROWTH;
                master.capDuals(cap);
            } else if (dry || before - master.value() < tail.getAsDouble()) {
                return !isShort;
            }
            before = isShort ? Double.POSITIVE_INFINITY : master.value();
        }
        return false;
    }

    private boolean addColumns() {
        double[] duals = master.duals();
        Prices actual = master.rows().prices(duals);
        List<Column> used = master.blend().columns();
        boolean smoothed = average.length == duals.length;
        average = smoothed ? average : duals.clone();
        for (int row = 0; row < duals.length; row++) {
            average[row] = SMOOTHING * average[row] + (1 - SMOOTHING) * duals[row];
        }
        for (Pricer pricer : pricers) {
            if ((smoothed && offer(pricer.price(master.rows().prices(average), used), actual))
                    || offer(pricer.price(actual, used), actual)) {
                return true;
            }
        }
        return false;
    }

    /** Adds columns to the solved master, if any of them can lower its value. Says whether it did. */
    public boolean offer(List<Column> found, Prices actual) {
        onFound.accept(found);
        if (found.stream().noneMatch(column -> actual.reducedCost(column) < -Pricer.TOLERANCE && !master.has(column))) {
            return false;
        }
        int kept = Math.max(FEWEST_COLUMNS_KEPT, COLUMNS_FOR_A_ROW * master.duals().length / 2);
        // Only after progress, so that a column cannot be dropped and found again for ever.
        if (master.columns().size() > 2 * kept && master.value() < valueWhenShrunk - Pricer.TOLERANCE) {
            valueWhenShrunk = master.value();
            master.shrinkTo(kept);
        }
        return master.add(found) > 0;
    }
}
