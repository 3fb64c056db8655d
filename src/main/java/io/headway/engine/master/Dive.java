package io.headway.engine.master;

import io.headway.engine.pricing.Column;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleSupplier;

/** Fix and generate: pins the routes that the master likes best, prices again, and so on down to a plan. */
public final class Dive {
    private static final double NEARLY_WHOLE = 0.9;

    private Dive() {}

    /**
     * Spends the master. Says whether it found a better plan.
     *
     * @param rounds of pricing after each step
     * @param cutoff the value at which to give up
     */
    public static boolean run(
            Master master, ColumnGeneration generation, Plans plans, int rounds, DoubleSupplier cutoff) {
        boolean improved = false;
        while (generation.run(rounds, true, cutoff.getAsDouble())) {
            improved |= plans.offer(master);
            List<Blend.Share> open = master.blend().shares().stream()
                    .filter(share -> master.rows().isFree(share.column()))
                    .sorted(Comparator.comparingDouble(share -> -share.value()))
                    .toList();
            if (master.value() >= cutoff.getAsDouble()
                    || open.stream().allMatch(share -> Blend.isWhole(share.value()))) {
                break;
            }
            // Whole routes stay free as long as may be: pinning them would not change the solution.
            boolean first = true;
            for (Blend.Share share : open) {
                Column column = share.column();
                if (!Blend.isWhole(share.value())
                        && (first || share.value() > NEARLY_WHOLE)
                        && master.rows().isFree(column)) {
                    master.pin(column);
                    first = false;
                }
            }
        }
        return improved;
    }
}
