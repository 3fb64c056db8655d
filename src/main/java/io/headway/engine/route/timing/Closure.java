package io.headway.engine.route.timing;

import java.util.Arrays;

/**
 * Finds the smallest set of least total weight that is closed under "if this one, then that one", by a minimum cut
 * (Picard). The graphs here are a chain with a few arcs back, so plain augmenting paths do.
 */
final class Closure {
    private static final double NOTHING = 1e-15;

    private int nodes;
    private int arcs;
    private double[] weight = new double[0];
    private boolean[] reached = new boolean[0];
    private int[] firstArc = new int[0];
    private int[] via = new int[0];
    private int[] queue = new int[0];
    private int[] head = new int[16];
    private int[] nextArc = new int[16];
    private double[] residual = new double[16];

    void reset(int count) {
        if (weight.length < count) {
            weight = new double[2 * count];
            reached = new boolean[2 * count];
            firstArc = new int[2 * count];
            via = new int[2 * count];
            queue = new int[2 * count];
        }
        nodes = count;
        arcs = 0;
        Arrays.fill(firstArc, 0, count, -1);
    }

    /** An infinite weight keeps a node out. */
    void weigh(int node, double value) {
        weight[node] = value;
    }

    void require(int node, int other) {
        addArc(node, other, Double.POSITIVE_INFINITY);
        addArc(other, node, 0);
    }

    private void addArc(int from, int to, double capacity) {
        if (arcs == head.length) {
            head = Arrays.copyOf(head, 2 * arcs);
            nextArc = Arrays.copyOf(nextArc, 2 * arcs);
            residual = Arrays.copyOf(residual, 2 * arcs);
        }
        head[arcs] = to;
        residual[arcs] = capacity;
        nextArc[arcs] = firstArc[from];
        firstArc[from] = arcs++;
    }

    /** Returns whether the set weighs less than nothing. */
    boolean solve() {
        for (int sink = search(); sink >= 0; sink = search()) {
            double amount = weight[sink];
            int source = sink;
            for (; via[source] >= 0; source = head[via[source] ^ 1]) {
                amount = Math.min(amount, residual[via[source]]);
            }
            amount = Math.min(amount, -weight[source]);
            weight[source] += amount;
            weight[sink] -= amount;
            for (int node = sink; via[node] >= 0; node = head[via[node] ^ 1]) {
                residual[via[node]] -= amount;
                residual[via[node] ^ 1] += amount;
            }
        }
        for (int node = 0; node < nodes; node++) {
            if (reached[node]) {
                return true;
            }
        }
        return false;
    }

    boolean contains(int node) {
        return reached[node];
    }

    /** Marks what unspent gains can reach, and returns a node among it whose cost is still uncovered, or -1. */
    private int search() {
        int size = 0;
        for (int node = 0; node < nodes; node++) {
            reached[node] = weight[node] < -NOTHING;
            if (reached[node]) {
                via[node] = -1;
                queue[size++] = node;
            }
        }
        for (int q = 0; q < size; q++) {
            if (weight[queue[q]] > NOTHING) {
                return queue[q];
            }
            for (int arc = firstArc[queue[q]]; arc >= 0; arc = nextArc[arc]) {
                if (!reached[head[arc]] && residual[arc] > NOTHING) {
                    reached[head[arc]] = true;
                    via[head[arc]] = arc;
                    queue[size++] = head[arc];
                }
            }
        }
        return -1;
    }
}
