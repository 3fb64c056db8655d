package io.headway.planning.worker;

import io.headway.engine.Observer;
import io.headway.planning.run.RunQueue.Claim;
import io.headway.planning.run.RunRecords;
import io.headway.planning.run.RunRecords.Order;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Carries a run's progress to the database and its stop signal back, on a thread of its own: the solver never waits. */
final class Watch implements Observer, AutoCloseable {
    private static final Logger log = LoggerFactory.getLogger(Watch.class);
    private static final long PULSE_MILLIS = 200;

    private final Claim claim;
    private final RunRecords records;
    private final BooleanSupplier nodeStopping;
    private final AtomicReference<@Nullable Progress> unreported = new AtomicReference<>();
    private final CountDownLatch closed = new CountDownLatch(1);
    private volatile Order order = Order.GO_ON;

    private Watch(Claim claim, RunRecords records, BooleanSupplier nodeStopping) {
        this.claim = claim;
        this.records = records;
        this.nodeStopping = nodeStopping;
    }

    static Watch over(Claim claim, RunRecords records, BooleanSupplier nodeStopping) {
        Watch watch = new Watch(claim, records, nodeStopping);
        Thread thread = new Thread(watch::pulseUntilClosed, "run-watch");
        thread.setDaemon(true);
        thread.start();
        return watch;
    }

    @Override
    public void progressed(Progress progress) {
        unreported.set(progress);
    }

    @Override
    public void threadBegins() {
        Niceness.lowerThisThread();
    }

    @Override
    public boolean stopRequested() {
        return order != Order.GO_ON || nodeStopping.getAsBoolean();
    }

    private void pulseUntilClosed() {
        try {
            do {
                pulse();
            } while (!closed.await(PULSE_MILLIS, TimeUnit.MILLISECONDS));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized void pulse() {
        try {
            Progress progress = unreported.getAndSet(null);
            if (progress != null) {
                records.report(claim, progress);
            }
            order = records.orderFor(claim);
        } catch (RuntimeException e) {
            log.debug("Run {} goes on without the database", claim.run().id(), e);
        }
    }

    /** Reports the last point. */
    @Override
    public void close() {
        closed.countDown();
        pulse();
    }
}
