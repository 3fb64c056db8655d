package io.headway.engine.pricing.network;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;

/** A figure for each leg between stops, shared by vehicle classes, with one class's legs from its start and to its end. */
public final class Legs {
    /** A leg that cannot be driven. The sum of two such legs still fits an int. */
    public static final int NONE = Integer.MAX_VALUE / 2;

    private final int[][] between;
    private final int[][] transposed;
    private final int[] fromStart;
    private final int[] toEnd;

    Legs(int[][] between, int[][] transposed, int[] fromStart, int[] toEnd) {
        this.between = between;
        this.transposed = transposed;
        this.fromStart = fromStart;
        this.toEnd = toEnd;
    }

    static int[][] table(int size, IntBinaryOperator leg) {
        int[][] table = new int[size][size];
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                table[from][to] = leg.applyAsInt(from, to);
            }
        }
        return table;
    }

    static int[][] transpose(int[][] table) {
        return table(table.length, (from, to) -> table[to][from]);
    }

    static int capped(long leg) {
        return (int) Math.min(NONE, leg);
    }

    /** The index after the last stop is the terminal: the start as an origin, and the end as a destination. */
    public int get(int from, int to) {
        int terminal = between.length;
        return to == terminal ? (from == terminal ? NONE : toEnd[from]) : from(from)[to];
    }

    /** The legs to every stop. */
    public int[] from(int origin) {
        return origin == between.length ? fromStart : between[origin];
    }

    /** For each stop, the most that calling there on the way from another to the end saves. */
    long[] savedBeforeTheEnd() {
        long[] saved = new long[between.length];
        Arrays.setAll(saved, via -> (long) largestExcess(toEnd, transposed[via]) - toEnd[via]);
        return saved;
    }

    static int largestExcess(int[] ours, int[] theirs) {
        int most = Integer.MIN_VALUE;
        for (int at = 0; at < ours.length; at++) {
            most = Math.max(most, ours[at] - theirs[at]);
        }
        return most;
    }

    /** Shortens each leg of a row to a first leg and the onward one, where that is less. */
    static void shorten(int[] row, int first, int[] onward) {
        for (int to = 0; to < row.length; to++) {
            row[to] = Math.min(row[to], first + onward[to]);
        }
    }

    Legs reversed() {
        return new Legs(transposed, between, toEnd, fromStart);
    }
}
