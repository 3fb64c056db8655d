package io.headway.engine.model;

import java.util.Arrays;

/** An amount in each dimension of capacity. Dimensions past the last one given are zero. */
public final class Load {
    public static final Load NONE = new Load(new long[0]);

    private final long[] amounts;

    private Load(long[] amounts) {
        this.amounts = amounts;
    }

    public static Load of(long... amounts) {
        int length = amounts.length;
        while (length > 0 && amounts[length - 1] == 0) {
            length--;
        }
        return new Load(Arrays.copyOf(amounts, length));
    }

    public int dimensions() {
        return amounts.length;
    }

    public long get(int dimension) {
        return dimension < amounts.length ? amounts[dimension] : 0;
    }

    public Load plus(Load other) {
        long[] sum = new long[Math.max(dimensions(), other.dimensions())];
        Arrays.setAll(sum, d -> get(d) + other.get(d));
        return of(sum);
    }

    public Load minus(Load other) {
        return plus(other.negated());
    }

    public Load negated() {
        return new Load(Arrays.stream(amounts).map(amount -> -amount).toArray());
    }

    public Load max(Load other) {
        long[] larger = new long[Math.max(dimensions(), other.dimensions())];
        Arrays.setAll(larger, d -> Math.max(get(d), other.get(d)));
        return of(larger);
    }

    public boolean fitsIn(Load capacity) {
        return max(capacity).equals(capacity);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Load load && Arrays.equals(amounts, load.amounts);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(amounts);
    }

    @Override
    public String toString() {
        return Arrays.toString(amounts);
    }
}
