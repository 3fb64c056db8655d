package io.headway.engine.pricing.labelling;

import io.headway.engine.model.Problem;
import io.headway.engine.pricing.Cut;
import io.headway.engine.pricing.Prices;

/** Prices laid out for labelling, with what each arc earns from the cuts that count entries. */
final class Tariff {
    final Prices prices;

    /** Whether leaving stops out of a route can only lower what the cuts charge it. */
    final boolean toleratesSkipping;

    private final double[][] arcPrizes;

    Tariff(Problem problem, Prices prices) {
        this.prices = prices;
        int nodes = problem.stopCount() + 1;
        boolean paysForArcs =
                prices.subsetRows().penalties.length < prices.charges().size();
        toleratesSkipping = !prices.subsetRows().forgetful && !paysForArcs;
        arcPrizes = new double[paysForArcs ? nodes : 0][nodes];
        for (Prices.Charge charge : prices.charges()) {
            if (charge.cut() instanceof Cut.Entries entries) {
                int[] inside = entries.stops().stream().toArray();
                for (int from = 0; from < nodes; from++) {
                    for (int s = 0; s < inside.length && !entries.stops().get(from); s++) {
                        arcPrizes[from][inside[s]] += charge.dual();
                    }
                }
            }
        }
    }

    double arcPrize(int from, int to) {
        return arcPrizes.length == 0 ? 0 : arcPrizes[from][to];
    }
}
