package io.headway.engine.route;

import java.util.Arrays;

/** The insertions of one request that passed the screen and look cheapest, in order of their estimates. */
final class Candidates {
    /** One way to insert: stop {@code k} of the request goes after node {@code after[k]} of the route. */
    static final class Candidate {
        Route route;
        int[] after = new int[2];
        double estimate;

        Candidate(Route route) {
            this.route = route;
        }
    }

    private Candidate[] sorted = new Candidate[0];
    private int size;
    private int room;
    private boolean keepsDearer;
    private double floor;
    private double cutoff;

    /** Keeps up to {@code count} with estimates above the floor and below the ceiling. */
    void reset(int count, double above, double below) {
        room = count;
        keepsDearer = false;
        floor = above;
        cutoff = below;
        size = 0;
    }

    /** Keeps those too that are known to be dearer than another. */
    void keepDearer() {
        keepsDearer = true;
    }

    /** No estimate from here on is of interest. */
    double cutoff() {
        return cutoff;
    }

    int size() {
        return size;
    }

    boolean isFull() {
        return size == room;
    }

    Candidate get(int rank) {
        return sorted[rank];
    }

    /** An estimate on a plain route is exact, and so ends all interest in dearer ones. */
    void add(Route route, double estimate, int[] after, int stops) {
        if (estimate <= floor || estimate >= cutoff) {
            return;
        }
        int rank = size == room ? size - 1 : size;
        if (rank == sorted.length) {
            grow(route);
        }
        Candidate candidate = sorted[rank];
        int last = rank;
        for (; rank > 0 && sorted[rank - 1].estimate > estimate; rank--) {
            sorted[rank] = sorted[rank - 1];
        }
        sorted[rank] = candidate;
        candidate.route = route;
        candidate.estimate = estimate;
        if (candidate.after.length < stops) {
            candidate.after = new int[stops];
        }
        System.arraycopy(after, 0, candidate.after, 0, stops);
        boolean settled = route.rules.plain && !keepsDearer;
        size = settled ? rank + 1 : last + 1;
        if (settled || size == room) {
            cutoff = sorted[size - 1].estimate;
        }
    }

    private void grow(Route any) {
        int old = sorted.length;
        sorted = Arrays.copyOf(sorted, 2 * old + 8);
        for (int rank = old; rank < sorted.length; rank++) {
            sorted[rank] = new Candidate(any);
        }
    }
}
