package io.headway.engine;

import java.time.Duration;

/**
 * How to solve.
 *
 * @param iterations the search's budget. With one thread, and a time limit that is not reached, a run repeats exactly.
 */
public record Settings(Duration timeLimit, int threads, long seed, Strategy strategy, long iterations) {
    public static final long UNLIMITED = Long.MAX_VALUE;

    public Settings {
        if (timeLimit.isNegative() || threads < 1 || iterations < 0) {
            throw new IllegalArgumentException("A run needs a thread, and limits of zero or more");
        }
    }

    /** The default strategy on every core. */
    public static Settings of(Duration timeLimit) {
        return new Settings(timeLimit, Runtime.getRuntime().availableProcessors(), 0, Strategy.AUTO, UNLIMITED);
    }

    public Settings withThreads(int count) {
        return new Settings(timeLimit, count, seed, strategy, iterations);
    }

    public Settings withSeed(long other) {
        return new Settings(timeLimit, threads, other, strategy, iterations);
    }

    public Settings withStrategy(Strategy other) {
        return new Settings(timeLimit, threads, seed, other, iterations);
    }

    public Settings withIterations(long count) {
        return new Settings(timeLimit, threads, seed, strategy, count);
    }
}
