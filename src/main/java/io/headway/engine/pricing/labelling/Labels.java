package io.headway.engine.pricing.labelling;

import java.util.Arrays;

/** The partial routes of one sweep, in flat arrays, with a queue of those still to be extended: earliest first. */
final class Labels {
    static final int NO_PARENT = -1;

    private static final int BYTES_OF_A_STATE = 250;

    final int stride;
    double[] cost = new double[256];
    int[] parent = new int[256];
    int[] depth = new int[256];
    State[] state = new State[256];
    long[] rows;

    private int size;
    private int[] free = new int[16];
    private int freed;
    private long[] queueKeys = new long[256];
    private int[] queue = new int[256];
    private int queued;

    Labels(int stride) {
        this.stride = stride;
        rows = new long[256 * stride];
    }

    long bytes(int states) {
        return size * (40L + 12L * stride) + (long) states * BYTES_OF_A_STATE;
    }

    int time(int label) {
        return (int) rows[label * stride + Resources.TIME];
    }

    int allocate() {
        if (freed > 0) {
            return free[--freed];
        }
        if (size == cost.length) {
            cost = Arrays.copyOf(cost, 2 * size);
            parent = Arrays.copyOf(parent, 2 * size);
            depth = Arrays.copyOf(depth, 2 * size);
            state = Arrays.copyOf(state, 2 * size);
            rows = Arrays.copyOf(rows, 2 * size * stride);
        }
        return size++;
    }

    void release(int label) {
        if (freed == free.length) {
            free = Arrays.copyOf(free, 2 * freed);
        }
        free[freed++] = label;
    }

    /** The stops from the terminal up to this label, without the terminal at either end. */
    int[] path(int label, int terminal) {
        int last = state[label].stop == terminal && depth[label] > 0 ? parent[label] : label;
        int[] stops = new int[depth[last]];
        for (int at = last; depth[at] > 0; at = parent[at]) {
            stops[depth[at] - 1] = state[at].stop;
        }
        return stops;
    }

    int queued() {
        return queued;
    }

    /** The queued labels, in no order. */
    int waiting(int place) {
        return queue[place];
    }

    int nextTime() {
        return (int) (queueKeys[0] >> 32);
    }

    void enqueue(int label) {
        if (queued == queue.length) {
            queue = Arrays.copyOf(queue, 2 * queued);
            queueKeys = Arrays.copyOf(queueKeys, 2 * queued);
        }
        // Many labels wait for the same window to open; the cheapest must come first, to dominate the others.
        int bits = Float.floatToRawIntBits((float) cost[label]);
        long key = ((long) time(label) << 32) | Integer.toUnsignedLong(bits < 0 ? ~bits : bits | Integer.MIN_VALUE);
        int at = queued++;
        while (at > 0 && queueKeys[(at - 1) / 2] > key) {
            move((at - 1) / 2, at);
            at = (at - 1) / 2;
        }
        queue[at] = label;
        queueKeys[at] = key;
    }

    int dequeue() {
        int first = queue[0];
        long key = queueKeys[--queued];
        int at = 0;
        for (int child = 1; child < queued; child = 2 * at + 1) {
            child += child + 1 < queued && queueKeys[child + 1] < queueKeys[child] ? 1 : 0;
            if (queueKeys[child] >= key) {
                break;
            }
            move(child, at);
            at = child;
        }
        move(queued, at);
        return first;
    }

    private void move(int from, int to) {
        queue[to] = queue[from];
        queueKeys[to] = queueKeys[from];
    }
}
