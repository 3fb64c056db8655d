package io.headway.engine;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;

/**
 * In a process's first run one thread searches alone for a while. Two would leave the JIT compiler no core, and fight
 * over its counters, and so get less done than one.
 */
final class ColdStart {
    private static final double SECONDS = 0.7;
    private static final double SHARE_OF_THE_RUN = 0.5;
    private static final long PAUSE_NANOS = 5_000_000;
    private static final AtomicBoolean COLD = new AtomicBoolean(true);

    private final double secondsLeftAtTheEnd;
    private final Run run;

    ColdStart(Run run, int threads) {
        this.run = run;
        boolean crowded = threads > 1 && threads >= Runtime.getRuntime().availableProcessors();
        double left = run.secondsLeft();
        secondsLeftAtTheEnd =
                left - (COLD.getAndSet(false) && crowded ? Math.min(SECONDS, SHARE_OF_THE_RUN * left) : 0);
    }

    /** Holds back a thread other than the first. */
    void await() {
        while (!run.expired() && run.secondsLeft() > secondsLeftAtTheEnd) {
            LockSupport.parkNanos(PAUSE_NANOS);
        }
    }
}
