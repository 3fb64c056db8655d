package io.headway.simulation.scenario;

import java.util.Random;
import java.util.SplittableRandom;

/** Streams of random numbers that are the same on every Java version. */
public final class Seeds {
    private Seeds() {}

    /** Scrambles the seed first: {@link Random} begins almost alike for neighbouring ones. */
    public static Random random(long seed, long stream) {
        return new Random(new SplittableRandom(seed * 1_000_003 + stream).nextLong());
    }
}
