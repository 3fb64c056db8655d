package io.headway.bench.compare;

/** Whole numbers for the peers that need them, rounded so that a plan in ticks also holds in the file's own times. */
final class Ticks {
    static final int PER_UNIT = 1000;

    private static final double NOISE = 1e-6;

    private Ticks() {}

    static long up(double time) {
        return (long) Math.ceil(time * PER_UNIT - NOISE);
    }

    static long down(double time) {
        return (long) Math.floor(time * PER_UNIT + NOISE);
    }
}
