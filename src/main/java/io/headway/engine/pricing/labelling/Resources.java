package io.headway.engine.pricing.labelling;

import io.headway.engine.model.Limits;
import io.headway.engine.pricing.SubsetCharges;
import io.headway.engine.pricing.network.Heading;
import io.headway.engine.pricing.network.Legs;
import io.headway.engine.pricing.network.Neighbourhoods;
import io.headway.engine.pricing.network.Relaxation;

/**
 * What a label carries besides its cost, as a row of longs: how it grows along an arc, when one label is as good as
 * another, and when two from opposite ends make a route. A row holds only what its problem needs.
 */
final class Resources {
    static final int TIME = 0;
    static final double INFEASIBLE = Double.POSITIVE_INFINITY;

    private static final int MEMORY = 1;
    private static final int CUTS = 2;

    final int stride;

    private final Relaxation relaxation;
    private final Heading heading;
    private final SubsetCharges cuts;
    private final Neighbourhoods neighbourhoods;
    private final Meter meter;
    private final int terminal;
    private final int dimensions;
    private final double perShortfall;

    // Offsets. Less is better from `kept` up to `distance`.
    /** By dimension: what closed requests have left on board. */
    private final int kept;
    /** By dimension: the highest load so far, raised by goods that turn out to have been on board from the start. */
    private final int peak;
    /** The least duration, and after it the latest start, negated. */
    private final int duration;

    /** The time, on a route that ends by dusk. */
    private final int byDusk;

    private final int distance;

    Resources(Task task, Heading heading) {
        this.heading = heading;
        relaxation = task.network().relaxation();
        cuts = task.tariff().prices.subsetRows();
        neighbourhoods = task.neighbourhoods();
        meter = task.meter();
        terminal = relaxation.problem.stopCount();
        dimensions = task.weighs() ? relaxation.problem.dimensions() : 0;
        perShortfall = task.tariff().prices.costWeight() * relaxation.perShortfall;
        kept = CUTS + cuts.words;
        peak = kept + dimensions;
        duration = peak + dimensions;
        byDusk = duration + (relaxation.maxDuration == Limits.NO_LIMIT ? 0 : 2);
        distance = byDusk + (perShortfall > 0 && relaxation.dusk != Legs.NONE ? 1 : 0);
        stride = distance + (perShortfall > 0 ? 1 : 0);
    }

    void start(long[] rows) {
        rows[TIME] = heading.earliest[terminal];
        if (byDusk > duration) {
            rows[duration + 1] = -heading.latest[terminal];
        }
        if (distance > byDusk) {
            rows[byDusk] = heading.step > 0 ? rows[TIME] : Math.max(rows[TIME], -relaxation.dusk);
        }
    }

    boolean remembers(long[] rows, int row, int stop, int request) {
        int slot = neighbourhoods.slots(stop)[request];
        return slot >= 0 && (rows[row + MEMORY] & (1L << slot)) != 0;
    }

    /** Fills the row {@code to}, but for its time. Returns what the subset rows charge, or {@link #INFEASIBLE}. */
    double extend(long[] rows, int from, int to, int origin, State target) {
        int stop = target.stop;
        if ((dimensions > 0 && !extendLoad(rows, from, to, target))
                || (byDusk > duration && !extendDuration(rows, from, to, origin, stop))) {
            return INFEASIBLE;
        }
        if (distance > byDusk) {
            rows[to + byDusk] = heading.serviceAt(stop, rows[from + byDusk] + heading.times.get(origin, stop));
        }
        if (stride > distance) {
            rows[to + distance] = rows[from + distance] + heading.billed.get(origin, stop);
        }
        long memory = stop != terminal && heading.closes[stop] ? 1 : 0;
        int[] members = neighbourhoods.members(origin);
        byte[] slots = neighbourhoods.slots(stop);
        for (long bits = rows[from + MEMORY]; bits != 0; bits &= bits - 1) {
            int slot = slots[members[Long.numberOfTrailingZeros(bits)]];
            memory |= slot < 0 ? 0 : 1L << slot;
        }
        rows[to + MEMORY] = memory;
        // Backward, a member counts on leaving it, so that two labels which meet there count it once.
        double penalty = 0;
        int words = cuts.words;
        for (int w = 0; w < words; w++) {
            long counted = cuts.members[(heading.step > 0 ? stop : origin) * words + w];
            long odd = rows[from + CUTS + w];
            penalty += cuts.penalty(w, odd & counted);
            rows[to + CUTS + w] = (odd ^ counted) & cuts.remembered[stop * words + w];
        }
        return penalty;
    }

    private boolean extendLoad(long[] rows, int from, int to, State target) {
        int stop = target.stop;
        int request = stop == terminal ? -1 : relaxation.problem.requestOf(stop);
        for (int d = 0; d < dimensions; d++) {
            long left = rows[from + kept + d];
            long highest = rows[from + peak + d];
            if (request >= 0) {
                highest += heading.opener[request] == stop ? heading.loadBefore[request][d] : 0;
                left += heading.closes[stop] ? heading.loadAfter[stop][d] : 0;
            }
            highest = Math.max(highest, left + target.load[d]);
            if (highest > relaxation.capacity[d]) {
                return false;
            }
            rows[to + kept + d] = left;
            rows[to + peak + d] = highest;
        }
        return true;
    }

    private boolean extendDuration(long[] rows, int from, int to, int origin, int stop) {
        long unbroken = rows[from + duration] + heading.times.get(origin, stop);
        long negatedStart = rows[from + duration + 1];
        rows[to + duration] = Math.max(unbroken, heading.earliest[stop] + negatedStart);
        rows[to + duration + 1] = Math.max(negatedStart, unbroken - heading.latest[stop]);
        long rest = stop == terminal ? 0 : heading.fastest.get(stop, terminal);
        return rows[to + duration] + rest <= relaxation.maxDuration;
    }

    /**
     * Whether a label settled in {@code state}, and so no later, does as well as this row whatever follows.
     *
     * @param cost the row's cost, less any handicap of that state
     */
    boolean isDominated(State state, long[] rows, int row, double cost) {
        long forgiven = rows[row + MEMORY];
        boolean looked = false;
        long[] settled = state.rows;
        int k = state.size - 1;
        for (; k >= 0 && state.costs[k] <= cost; k--) {
            int other = k * stride;
            if ((settled[other + MEMORY] & ~forgiven) != 0) {
                forgiven |= looked ? 0 : outOfReach(state.stop, rows[row + TIME]);
                looked = true;
                if ((settled[other + MEMORY] & ~forgiven) != 0) {
                    continue;
                }
            }
            if (usesNoMore(settled, other, rows, row) && canAfford(settled, other, rows, row, cost - state.costs[k])) {
                meter.count(state.size - k);
                return true;
            }
        }
        meter.count(state.size - k);
        return false;
    }

    boolean usesNoMore(long[] ours, int our, long[] theirs, int their) {
        for (int r = kept; r < distance; r++) {
            if (ours[our + r] > theirs[their + r]) {
                return false;
            }
        }
        return true;
    }

    /** Whether a lead in cost covers the charges that only the cheaper label may still meet. */
    private boolean canAfford(long[] ours, int our, long[] theirs, int their, double lead) {
        double left = lead;
        if (stride > distance) {
            boolean overnight = distance > byDusk;
            left -= Math.max(
                    0, shortfall(ours[our + distance], overnight) - shortfall(theirs[their + distance], overnight));
        }
        for (int w = 0; w < cuts.words; w++) {
            for (long bits = ours[our + CUTS + w] & ~theirs[their + CUTS + w]; bits != 0; bits &= bits - 1) {
                left -= cuts.penalties[w * Long.SIZE + Long.numberOfTrailingZeros(bits)];
                if (left < 0) {
                    return false;
                }
            }
        }
        return left >= 0;
    }

    /** The remembered requests that are too late to come back to anyway. */
    private long outOfReach(int stop, long time) {
        int[] members = neighbourhoods.members(stop);
        int[] fastest = heading.fastest.from(stop);
        long bits = 0;
        for (int slot = 0; slot < members.length; slot++) {
            int opener = heading.opener[members[slot]];
            bits |= time + fastest[opener] > heading.latest[opener] ? 1L << slot : 0;
        }
        return bits;
    }

    private double shortfall(long driven, boolean overnight) {
        return perShortfall * (double) relaxation.shortfall(driven, overnight);
    }

    /** What joining two labels from opposite ends at one stop adds to their costs, or {@link #INFEASIBLE}. */
    double join(int stop, long[] ours, int our, long[] theirs, int their) {
        long servedTwice = ours[our + MEMORY] & theirs[their + MEMORY] & ~1L;
        if (ours[our + TIME] + theirs[their + TIME] > 0 || servedTwice != 0) {
            return INFEASIBLE;
        }
        for (int d = 0; d < dimensions && stop != terminal; d++) {
            int request = relaxation.problem.requestOf(stop);
            long before = heading.opener[request] == stop ? heading.loadBefore[request][d] : 0;
            long after = heading.closes[stop] ? heading.loadAfter[stop][d] : 0;
            if (ours[our + peak + d] + theirs[their + kept + d] - before > relaxation.capacity[d]
                    || theirs[their + peak + d] + ours[our + kept + d] - after > relaxation.capacity[d]) {
                return INFEASIBLE;
            }
        }
        if (byDusk > duration
                && (ours[our + duration] + theirs[their + duration] > relaxation.maxDuration
                        || ours[our + duration + 1] + theirs[their + duration + 1] > relaxation.maxDuration)) {
            return INFEASIBLE;
        }
        boolean overnight = distance > byDusk && ours[our + byDusk] + theirs[their + byDusk] > 0;
        double extra = stride > distance ? shortfall(ours[our + distance] + theirs[their + distance], overnight) : 0;
        for (int w = 0; w < cuts.words; w++) {
            extra += cuts.penalty(w, ours[our + CUTS + w] & theirs[their + CUTS + w]);
        }
        return extra;
    }
}
