package io.headway.engine.pricing.labelling;

import java.util.Arrays;

/** A stop with the requests that are open there, and the labels that have been settled in it. */
final class State {
    private static final int[] NO_LABELS = {};
    private static final double[] NO_COSTS = {};
    private static final long[] NO_ROWS = {};

    /** Stands for any state that no label has reached. */
    static final State EMPTY = new State(0, -1, NO_LABELS, NO_ROWS);

    /** Names the stop and the other open requests. It is the same from either direction. */
    final long key;

    final int stop;

    /** For each open request the stop that it needs next; last that of this stop's own request, if it has one. */
    final int[] pending;

    /** What the open requests have on board. */
    final long[] load;

    /** The prizes of this stop's request and of the open ones, which both directions collect. */
    double sharedPrize;

    /** The part of the open requests' prizes that their pending stops have yet to earn. */
    double unearned;

    /** Labels come dearest first: later ones tend to be cheaper, and so are appended. */
    int size;

    int[] labels = NO_LABELS;
    double[] costs = NO_COSTS;
    long[] rows = NO_ROWS;

    State(long key, int stop, int[] pending, long[] load) {
        this.key = key;
        this.stop = stop;
        this.pending = pending;
        this.load = load;
    }

    void settle(int label, double cost, long[] from, int stride) {
        if (size == labels.length) {
            int room = Math.max(2, 2 * size);
            labels = Arrays.copyOf(labels, room);
            costs = Arrays.copyOf(costs, room);
            rows = Arrays.copyOf(rows, room * stride);
        }
        int at = size;
        while (at > 0 && costs[at - 1] < cost) {
            at--;
        }
        System.arraycopy(labels, at, labels, at + 1, size - at);
        System.arraycopy(costs, at, costs, at + 1, size - at);
        System.arraycopy(rows, at * stride, rows, (at + 1) * stride, (size - at) * stride);
        labels[at] = label;
        costs[at] = cost;
        System.arraycopy(from, label * stride, rows, at * stride, stride);
        size++;
    }
}
