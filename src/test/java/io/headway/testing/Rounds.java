package io.headway.testing;

/** How often a fault or fuzz test repeats: a few times in CI, and in full with {@code -Pfaults}. */
public final class Rounds {
    private Rounds() {}

    public static int of(int few, int full) {
        return "full".equals(System.getProperty("headway.rounds")) ? full : few;
    }
}
