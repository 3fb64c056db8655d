package io.headway.engine;

import io.headway.engine.search.Budget;
import java.time.Duration;

/** An instant by which work must end, which can be brought forward from any thread. */
final class Deadline implements Budget {
    private final long began = System.nanoTime();
    private final long nanos;
    private volatile boolean ended;

    Deadline(Duration limit) {
        nanos = limit.toNanos();
    }

    void endNow() {
        ended = true;
    }

    Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - began);
    }

    /** How much of the time is spent, from 0 to 1. */
    double spent() {
        return Math.min(1, (System.nanoTime() - began) / (double) Math.max(1, nanos));
    }

    @Override
    public boolean expired() {
        return ended || System.nanoTime() - began >= nanos;
    }

    @Override
    public double secondsLeft() {
        return ended ? 0 : Math.max(0, nanos - (System.nanoTime() - began)) / 1e9;
    }
}
