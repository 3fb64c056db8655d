package io.headway.engine.pricing.labelling;

import io.headway.engine.search.Budget;
import java.util.function.LongConsumer;

/** Counts the steps of labelling, and says when to give up. Counts repeat from run to run, where seconds would not. */
public final class Meter {
    private static final long STEPS_BETWEEN_QUESTIONS = 50_000;

    /** One sweep may fill a tenth of the heap, and no more than this many bytes. */
    private static final long MEMORY =
            Math.min(400_000_000, Runtime.getRuntime().maxMemory() / 10);

    private final Budget budget;
    private final long memory;
    private final LongConsumer onSteps;
    private long steps;
    private long limit = Long.MAX_VALUE;
    private long nextQuestion;
    private boolean expired;

    /** A meter that tells {@code onSteps} its count now and then. */
    public Meter(Budget budget, LongConsumer onSteps) {
        this(budget, onSteps, MEMORY);
    }

    private Meter(Budget budget, LongConsumer onSteps, long memory) {
        this.onSteps = onSteps;
        this.budget = budget;
        this.memory = memory;
    }

    /** A meter for one of so many threads, with its share of the memory and all the steps that are left. */
    Meter forOneOf(int threads) {
        Meter own = new Meter(budget, count -> {}, memory / threads);
        own.allow(limit - steps);
        return own;
    }

    /** The bytes that one sweep may fill. */
    long memory() {
        return memory;
    }

    /** A step is about one comparison of two labels. */
    public long steps() {
        return steps;
    }

    public void count(long more) {
        steps += more;
    }

    /** Lets the next piece of work take so many steps. */
    public void allow(long more) {
        limit = steps + more;
    }

    public boolean exhausted() {
        if (steps >= nextQuestion) {
            nextQuestion = steps + STEPS_BETWEEN_QUESTIONS;
            onSteps.accept(steps);
            expired = budget.expired();
        }
        return expired || steps > limit;
    }

    void giveUp() {
        limit = -1;
    }
}
