package io.headway.engine.pricing.labelling;

import io.headway.engine.search.Budget;
import java.util.function.LongConsumer;

/** Counts the steps of labelling, and says when to give up. Counts repeat from run to run, where seconds would not. */
public final class Meter {
    private static final long STEPS_BETWEEN_QUESTIONS = 50_000;

    private final Budget budget;
    private final LongConsumer onSteps;
    private long steps;
    private long limit = Long.MAX_VALUE;
    private long nextQuestion;
    private boolean expired;

    /** A meter that tells {@code onSteps} its count now and then. */
    public Meter(Budget budget, LongConsumer onSteps) {
        this.onSteps = onSteps;
        this.budget = budget;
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
