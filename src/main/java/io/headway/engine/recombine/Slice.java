package io.headway.engine.recombine;

import io.headway.engine.search.Budget;

/** The next so many seconds of a budget. */
final class Slice implements Budget {
    private final Budget whole;
    private final long began = System.nanoTime();
    private final double seconds;

    Slice(Budget whole, double seconds) {
        this.whole = whole;
        this.seconds = seconds;
    }

    @Override
    public boolean expired() {
        return whole.expired() || secondsLeft() <= 0;
    }

    @Override
    public double secondsLeft() {
        return Math.min(whole.secondsLeft(), seconds - (System.nanoTime() - began) / 1e9);
    }
}
