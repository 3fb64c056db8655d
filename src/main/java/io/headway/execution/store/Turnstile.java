package io.headway.execution.store;

import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Lets a fleet's reports queue in this node, and not at the fleet's lock. There each would hold a connection that readers
 * need, and would begin before the last one's snapshot is remembered. It is no lock: a caller who has waited long goes on.
 */
final class Turnstile {
    private static final int LANES = 256;
    private static final long LONGEST_WAIT_SECONDS = 2;

    private final List<Semaphore> lanes =
            Stream.generate(() -> new Semaphore(1, true)).limit(LANES).toList();

    <T> T inTurn(String fleet, Supplier<T> work) {
        Semaphore lane = lanes.get(Math.floorMod(fleet.hashCode(), LANES));
        boolean entered = enter(lane);
        try {
            return work.get();
        } finally {
            if (entered) {
                lane.release();
            }
        }
    }

    private static boolean enter(Semaphore lane) {
        try {
            return lane.tryAcquire(LONGEST_WAIT_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
