package io.headway.engine.model;

import java.util.function.IntBinaryOperator;

/**
 * A square table of legs, readable by row and by column. It has one more place than it was given, {@link #nowhere},
 * which is no way from anywhere. Rows are handed out for speed and must not be written to.
 */
public final class Matrix {
    private static final int PLACES_CHECKED = 160;
    private static final int TILE = 32;

    private final int[][] rows;
    private final int[][] columns;
    private volatile long shortCut = -1;

    private Matrix(int[][] rows) {
        this.rows = rows;
        this.columns = isSymmetric(rows) ? rows : transposed(rows);
    }

    /** Here and below, tile by tile: reading a large table down its columns would miss the cache at every entry. */
    private static boolean isSymmetric(int[][] rows) {
        for (int tile = 0; tile < rows.length; tile += TILE) {
            for (int to = tile; to < rows.length; to++) {
                for (int from = tile; from < Math.min(tile + TILE, to); from++) {
                    if (rows[from][to] != rows[to][from]) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    private static int[][] transposed(int[][] rows) {
        int[][] columns = new int[rows.length][rows.length];
        for (int tile = 0; tile < rows.length; tile += TILE) {
            for (int to = 0; to < rows.length; to++) {
                for (int from = tile; from < Math.min(tile + TILE, rows.length); from++) {
                    columns[to][from] = rows[from][to];
                }
            }
        }
        return columns;
    }

    /** Each leg is from 0 to {@link Window#END_OF_TIME}, or {@link Travel#NO_ROAD}. */
    public static Matrix of(int places, IntBinaryOperator leg) {
        int[][] rows = new int[places + 1][places + 1];
        for (int from = 0; from < places; from++) {
            for (int to = 0; to < places; to++) {
                int value = from == to ? 0 : leg.applyAsInt(from, to);
                if (value < 0 || (value > Window.END_OF_TIME && value != Travel.NO_ROAD)) {
                    throw new IllegalArgumentException("The leg from " + from + " to " + to + " is " + value);
                }
                rows[from][to] = value;
            }
        }
        return new Matrix(rows);
    }

    public int places() {
        return rows.length - 1;
    }

    /** The index under which rows and columns hold {@link Vehicle#NOWHERE}. */
    public int nowhere() {
        return rows.length - 1;
    }

    public int get(int from, int to) {
        return (from | to) < 0 ? 0 : rows[from][to];
    }

    /**
     * The most that going by way of a third place saves. Past 160 places it comes from a sample, so it may steer a
     * search and must not carry a proof.
     */
    public long largestShortCut() {
        if (shortCut < 0) {
            shortCut = measureShortCut();
        }
        return shortCut;
    }

    /** For a maker who knows the {@link #largestShortCut}, and so can spare its measuring. */
    public Matrix withShortCut(long largest) {
        shortCut = largest;
        return this;
    }

    private long measureShortCut() {
        int places = places();
        long pairs = (long) places * places;
        long budget = (long) PLACES_CHECKED * PLACES_CHECKED * PLACES_CHECKED / Math.max(1, places);
        long stride = pairs <= budget ? 1 : (pairs / budget) | 1;
        long largest = 0;
        for (long pair = 0; pair < pairs; pair += stride) {
            largest = Math.max(largest, shortCutThrough((int) (pair / places), (int) (pair % places)));
        }
        return largest;
    }

    private long shortCutThrough(int from, int via) {
        int[] direct = rows[from];
        int[] onward = rows[via];
        int most = 0;
        for (int to = 0; to < places(); to++) {
            most = Math.max(most, direct[to] - onward[to]);
        }
        return (long) most - direct[via];
    }

    public int[] from(int place) {
        return rows[place];
    }

    public int[] to(int place) {
        return columns[place];
    }
}
