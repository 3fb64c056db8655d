package io.headway.engine.pricing.network;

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

    Legs reversed() {
        return new Legs(transposed, between, toEnd, fromStart);
    }
}
