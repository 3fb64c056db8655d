package io.headway.engine.pricing.labelling;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Shares jobs between the calling thread and a few others. */
final class Crew {
    private static final Executor HELPERS = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "headway-pricing");
        thread.setDaemon(true);
        return thread;
    });

    private Crew() {}

    /** A job, told its own number and that of the thread which does it. The caller's is zero. */
    interface Job {
        void run(int number, int thread);
    }

    /** Returns when all are done, and throws what any of them threw. */
    static void run(int jobs, int threads, Job job) {
        AtomicInteger next = new AtomicInteger();
        IntConsumer work = thread -> {
            for (int number = next.getAndIncrement(); number < jobs; number = next.getAndIncrement()) {
                job.run(number, thread);
            }
        };
        CompletableFuture<Void> helping = CompletableFuture.allOf(IntStream.range(1, Math.min(threads, jobs))
                .mapToObj(thread -> CompletableFuture.runAsync(() -> work.accept(thread), HELPERS))
                .toArray(CompletableFuture[]::new));
        try {
            work.accept(0);
        } finally {
            helping.join();
        }
    }
}
