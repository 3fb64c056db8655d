package io.headway.engine.pricing.labelling;

import io.headway.engine.pricing.Column;
import io.headway.engine.pricing.network.Relaxation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;

/** A forward sweep that remembers every request, and is cut short by the backward labels (Baldacci et al.). */
final class Enumeration {
    /** Partial routes outnumber whole ones by about as much as a route has stops. */
    private static final int LABELS_FOR_A_ROUTE = 8;

    private final Labelling bounds;
    private final Relaxation relaxation;
    private final double gap;
    private final int limit;
    private final boolean faithful;
    private final Sweep sweep;
    private final Labels labels;
    private final int words;
    private final Map<Long, Integer> lastAlike = new HashMap<>();
    private final Map<Long, Integer> wholeRoutes = new HashMap<>();

    // By label.
    private long[] served;
    private long[] servedKey = new long[1];
    private double[] legCosts = new double[1];
    private int[] previousAlike = new int[1];

    Enumeration(Labelling bounds, double gap, int limit) {
        this.bounds = bounds;
        this.gap = gap;
        this.limit = limit;
        relaxation = bounds.task.network().relaxation();
        faithful = relaxation.isFaithful();
        sweep = new Sweep(bounds.task, relaxation.forward, Thoroughness.EXACT, false);
        labels = sweep.labels;
        words = relaxation.problem.requests().size() / Long.SIZE + 1;
        served = new long[words];
    }

    Optional<List<int[]>> run() {
        IntPredicate keeper = this::keep;
        long extended = 0;
        while (labels.queued() > 0) {
            int label = labels.dequeue();
            if (faithful && isOutdone(label)) {
                labels.release(label);
                continue;
            }
            sweep.extend(label, keeper);
            boolean tooMany =
                    wholeRoutes.size() > limit || ++extended + labels.queued() > (long) LABELS_FOR_A_ROUTE * limit;
            if (tooMany || sweep.isFull() || bounds.task.meter().exhausted()) {
                return Optional.empty();
            }
        }
        List<int[]> routes = new ArrayList<>();
        wholeRoutes.values().forEach(label -> routes.add(labels.path(label, sweep.terminal)));
        return Optional.of(routes);
    }

    private boolean keep(int label) {
        int parent = labels.parent[label];
        int stop = labels.state[label].stop;
        int request = stop == sweep.terminal ? -1 : relaxation.problem.requestOf(stop);
        boolean opens = request >= 0 && sweep.heading.opener[request] == stop;
        if ((opens && (served[parent * words + request / Long.SIZE] & (1L << (request % Long.SIZE))) != 0)
                || !bounds.canFinishUnder(sweep, label, bounds.backward, gap)) {
            return false;
        }
        if (label >= legCosts.length) {
            served = Arrays.copyOf(served, 2 * label * words);
            servedKey = Arrays.copyOf(servedKey, 2 * label);
            legCosts = Arrays.copyOf(legCosts, 2 * label);
            previousAlike = Arrays.copyOf(previousAlike, 2 * label);
        }
        System.arraycopy(served, parent * words, served, label * words, words);
        servedKey[label] = servedKey[parent];
        if (opens) {
            served[label * words + request / Long.SIZE] |= 1L << (request % Long.SIZE);
            servedKey[label] += Column.fingerprint(-2L - request);
        }
        legCosts[label] = legCosts[parent] + relaxation.legCost(sweep.heading, labels.state[parent].stop, stop);
        if (stop == sweep.terminal) {
            wholeRoutes.merge(
                    faithful ? servedKey[label] : label,
                    label,
                    (old, fresh) -> legCosts[fresh] < legCosts[old] ? fresh : old);
        }
        return true;
    }

    /** Compares true costs, since the cuts may charge two orders of the same stops differently. */
    private boolean isOutdone(int label) {
        long key = servedKey[label] + labels.state[label].key;
        int last = lastAlike.getOrDefault(key, -1);
        bounds.task.meter().count(30);
        for (int other = last; other >= 0; other = previousAlike[other]) {
            if (legCosts[other] <= legCosts[label]
                    && sweep.resources.usesNoMore(
                            labels.rows, other * labels.stride, labels.rows, label * labels.stride)) {
                return true;
            }
        }
        previousAlike[label] = last;
        lastAlike.put(key, label);
        return false;
    }
}
