package io.headway.engine.pricing;

import java.util.List;

/** The subset rows that have a dual, each as one bit, so that a step along a route updates 64 of them at once. */
public final class SubsetCharges {
    public final int words;
    public final double[] penalties;

    /** By stop and then word: the rows that it is a member of, and those whose memory it keeps. */
    public final long[] members;

    public final long[] remembered;

    /** Whether some row has a limited memory. */
    public final boolean forgetful;

    SubsetCharges(int stops, List<Prices.Charge> charges) {
        List<Prices.Charge> rows = charges.stream()
                .filter(charge -> charge.cut() instanceof Cut.SubsetRow)
                .toList();
        words = (rows.size() + Long.SIZE - 1) / Long.SIZE;
        penalties = rows.stream().mapToDouble(charge -> -charge.dual()).toArray();
        members = new long[(stops + 1) * words];
        remembered = new long[members.length];
        boolean limited = false;
        for (int c = 0; c < rows.size(); c++) {
            Cut.SubsetRow row = (Cut.SubsetRow) rows.get(c).cut();
            limited |= row.memory().nextClearBit(0) < stops;
            long bit = 1L << (c % Long.SIZE);
            for (int stop = 0; stop < stops; stop++) {
                members[stop * words + c / Long.SIZE] |= row.members().get(stop) ? bit : 0;
                remembered[stop * words + c / Long.SIZE] |= row.memory().get(stop) ? bit : 0;
            }
        }
        forgetful = limited;
    }

    /** The penalties of the rows whose bits are set in one word. */
    public double penalty(int word, long bits) {
        double sum = 0;
        for (long left = bits; left != 0; left &= left - 1) {
            sum += penalties[word * Long.SIZE + Long.numberOfTrailingZeros(left)];
        }
        return sum;
    }

    double penalty(int[] route) {
        double sum = 0;
        for (int w = 0; w < words; w++) {
            long odd = 0;
            for (int stop : route) {
                long counted = members[stop * words + w];
                sum += penalty(w, odd & counted);
                odd = (odd ^ counted) & remembered[stop * words + w];
            }
        }
        return sum;
    }
}
