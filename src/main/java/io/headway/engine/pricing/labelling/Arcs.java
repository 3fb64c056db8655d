package io.headway.engine.pricing.labelling;

import io.headway.engine.model.Problem;
import io.headway.engine.pricing.network.Heading;
import io.headway.engine.pricing.network.Legs;
import io.headway.engine.pricing.network.Network;
import java.util.Arrays;

/** The arcs of one sweep with their reduced costs. A request's prize is collected where it is opened. */
final class Arcs {
    final double[] prizes;

    private final Task task;
    private final Problem problem;
    private final Heading heading;
    private final int limit;
    private final long[][] toOpeners;
    private final boolean[] worthwhile;

    /** @param skips whether routes stay routes when requests are left out, so that those that earn nothing can be */
    Arcs(Task task, Heading heading, int limit, boolean skips) {
        this.task = task;
        this.heading = heading;
        this.limit = limit;
        problem = task.network().relaxation().problem;
        prizes = task.prizes();
        worthwhile = new boolean[prizes.length];
        for (int r = 0; r < prizes.length; r++) {
            worthwhile[r] = task.network().mayServe(r) && !(skips && earnsNothing(r));
        }
        toOpeners = new long[problem.stopCount() + 1][];
    }

    private boolean earnsNothing(int request) {
        if (prizes[request] > 0) {
            return false;
        }
        double omitting = task.network().relaxation().costOfOmitting(request);
        return Double.isFinite(omitting)
                && prizes[request] + task.tariff().prices.costWeight() * omitting <= 0;
    }

    /** Without any prize for a request. */
    double cost(int from, int to) {
        Tariff tariff = task.tariff();
        return tariff.prices.costWeight() * task.network().relaxation().legCost(heading, from, to)
                - (heading.step > 0 ? tariff.arcPrize(from, to) : tariff.arcPrize(to, from));
    }

    /** The latest start of service after which an arc can be taken, or {@link Network#NEVER}. */
    int lastUse(int from, int to) {
        int leg = heading.times.get(from, to);
        long last = Math.min(task.network().lastUse(heading, from)[to], (long) heading.latest[to] - leg);
        return leg >= Legs.NONE || last < heading.earliest[from] ? Network.NEVER : (int) last;
    }

    /** The arcs that open a request, ascending: each is its last use in the high half and its stop in the low. */
    long[] toOpeners(int from) {
        if (toOpeners[from] == null) {
            long[] arcs = new long[prizes.length];
            int count = 0;
            for (int r = 0; r < prizes.length; r++) {
                int to = heading.opener[r];
                // A route of nothing but worthless requests may still earn its class's prize, and one of them stands
                // for it.
                boolean wanted = from == problem.stopCount() ? task.network().mayServe(r) : worthwhile[r];
                int last = to != from && wanted ? lastUse(from, to) : Network.NEVER;
                if (last != Network.NEVER) {
                    arcs[count++] = ((long) last << 32) | to;
                }
            }
            arcs = Arrays.copyOf(arcs, count);
            toOpeners[from] = count > limit && from != problem.stopCount() ? thinned(from, arcs) : arcs;
            Arrays.sort(toOpeners[from]);
            task.meter().count(4L * prizes.length);
        }
        return toOpeners[from];
    }

    /** Keeps the best arcs, and further ones while those kept can all be too late. */
    private long[] thinned(int from, long[] arcs) {
        long[] ranked = new long[arcs.length];
        for (int a = 0; a < arcs.length; a++) {
            int to = (int) arcs[a];
            double worth = cost(from, to) - prizes[problem.requestOf(to)];
            for (int stop = to; !heading.closes[stop]; stop += heading.step) {
                worth += cost(stop, stop + heading.step) / 2;
            }
            // Time spent waiting is priced as if it were driven.
            long wait = (long) heading.earliest[to] - heading.latest[from] - heading.times.get(from, to);
            worth += wait <= 0 ? 0 : Math.abs(cost(from, to)) * wait / Math.max(1, heading.times.get(from, to));
            int bits = Float.floatToRawIntBits((float) worth);
            ranked[a] = ((long) (bits < 0 ? bits ^ Integer.MAX_VALUE : bits) << 32) | a;
        }
        Arrays.sort(ranked);
        long[] kept = new long[arcs.length];
        int count = 0;
        int lasting = 0;
        for (int a = 0; a < arcs.length && (count < limit || lasting < limit / 2); a++) {
            long arc = arcs[(int) ranked[a]];
            boolean lasts = (arc >> 32) >= heading.latest[from];
            if (count < limit || lasts) {
                kept[count++] = arc;
                lasting += lasts ? 1 : 0;
            }
        }
        return Arrays.copyOf(kept, count);
    }
}
