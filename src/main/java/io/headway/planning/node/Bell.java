package io.headway.planning.node;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** Remembers a signal until it is waited for, so that none slips between a look at the tables and the wait. */
public final class Bell implements AutoCloseable {
    private final Semaphore rings = new Semaphore(0);
    private final Signals.Subscription subscription;

    Bell(Signals signals, String topic) {
        subscription = signals.listen(topic, rings::release);
    }

    /** Returns whether it rang in time. */
    public boolean await(Duration atMost) throws InterruptedException {
        boolean rang = rings.tryAcquire(atMost.toMillis(), TimeUnit.MILLISECONDS);
        rings.drainPermits();
        return rang;
    }

    @Override
    public void close() {
        subscription.close();
    }
}
