package io.headway.planning.worker;

import java.util.concurrent.atomic.AtomicInteger;
import org.springframework.stereotype.Component;

/** Who is using this node's processors. */
@Component
class Cores {
    private final AtomicInteger runs = new AtomicInteger();
    private volatile boolean closing;

    /** Counts a run in, and returns the threads that are its share. */
    int take() {
        return Math.max(1, Runtime.getRuntime().availableProcessors() / runs.incrementAndGet());
    }

    void release() {
        runs.decrementAndGet();
    }

    int runs() {
        return runs.get();
    }

    /** Tells all solving on this node to end with what it has. */
    void close() {
        closing = true;
    }

    boolean closing() {
        return closing;
    }
}
