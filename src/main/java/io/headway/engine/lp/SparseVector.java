package io.headway.engine.lp;

import java.util.Arrays;

/** The entries of a row or a column, or of several columns one after another. */
public final class SparseVector {
    int[] indices = new int[16];
    double[] values = new double[16];
    int size;

    /** Appends an entry, unless it is zero. */
    public SparseVector add(int index, double value) {
        if (value != 0) {
            if (size == indices.length) {
                indices = Arrays.copyOf(indices, 2 * size);
                values = Arrays.copyOf(values, 2 * size);
            }
            indices[size] = index;
            values[size++] = value;
        }
        return this;
    }

    public double dot(double[] dense) {
        double sum = 0;
        for (int e = 0; e < size; e++) {
            sum += values[e] * dense[indices[e]];
        }
        return sum;
    }
}
