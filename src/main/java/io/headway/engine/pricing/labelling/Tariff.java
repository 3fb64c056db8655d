package io.headway.engine.pricing.labelling;

import io.headway.engine.model.Problem;
import io.headway.engine.pricing.Cut;
import io.headway.engine.pricing.Prices;
import java.util.List;

/** Prices laid out for labelling: a bit for each subset row, and what each arc earns from the other cuts. */
public final class Tariff {
    final Prices prices;
    final int words;
    final double[] penalties;

    /** By stop and then word: the rows that it is a member of, and those whose memory it keeps. */
    final long[] members;

    final long[] remembered;

    /** Whether leaving stops out of a route can only lower what the cuts charge it. */
    final boolean toleratesSkipping;

    private final double[][] arcPrizes;

    public Tariff(Problem problem, Prices prices) {
        this.prices = prices;
        int nodes = problem.stopCount() + 1;
        List<Prices.Charge> rows = prices.charges().stream()
                .filter(charge -> charge.cut() instanceof Cut.SubsetRow)
                .toList();
        words = (rows.size() + Long.SIZE - 1) / Long.SIZE;
        penalties = rows.stream().mapToDouble(charge -> -charge.dual()).toArray();
        members = new long[nodes * words];
        remembered = new long[nodes * words];
        boolean forgetful = false;
        for (int c = 0; c < rows.size(); c++) {
            Cut.SubsetRow row = (Cut.SubsetRow) rows.get(c).cut();
            forgetful |= row.memory().nextClearBit(0) < problem.stopCount();
            for (int stop = 0; stop < nodes; stop++) {
                long bit = 1L << (c % Long.SIZE);
                members[stop * words + c / Long.SIZE] |= row.members().get(stop) ? bit : 0;
                remembered[stop * words + c / Long.SIZE] |= row.memory().get(stop) ? bit : 0;
            }
        }
        boolean paysForArcs = rows.size() < prices.charges().size();
        toleratesSkipping = !forgetful && !paysForArcs;
        arcPrizes = new double[paysForArcs ? nodes : 0][nodes];
        for (Prices.Charge charge : prices.charges()) {
            if (charge.cut() instanceof Cut.Entries entries) {
                for (int from = entries.stops().nextClearBit(0);
                        from < nodes;
                        from = entries.stops().nextClearBit(from + 1)) {
                    double[] row = arcPrizes[from];
                    entries.stops().stream().forEach(to -> row[to] += charge.dual());
                }
            }
        }
    }

    double arcPrize(int from, int to) {
        return arcPrizes.length == 0 ? 0 : arcPrizes[from][to];
    }

    /** The penalties of the rows whose bits are set in one word. */
    double penalty(int word, long bits) {
        double sum = 0;
        for (long left = bits; left != 0; left &= left - 1) {
            sum += penalties[word * Long.SIZE + Long.numberOfTrailingZeros(left)];
        }
        return sum;
    }
}
