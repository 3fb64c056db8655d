package io.headway.engine.pricing.labelling;

import io.headway.engine.pricing.network.Heading;
import io.headway.engine.pricing.network.Relaxation;
import java.util.Arrays;
import java.util.List;

/**
 * For a stop and the requests open there, the latest start of service that leaves time to close them all. It does not
 * depend on prices, so it is remembered from round to round.
 */
final class Deadlines {
    private static final int NEVER = Integer.MIN_VALUE;

    /** Up to so many pending stops every order is tried, and beyond only those of each two. */
    private static final int ALL_ORDERS_UP_TO = 7;

    private static final int STEPS_OF_A_LOOKUP = 8;

    private final Heading heading;
    private final long bytes;

    /** Keys at even places and their deadlines behind them, so that one read of memory brings both. */
    private long[] table = new long[256];

    private int size;

    private Deadlines(Heading heading, long bytes) {
        this.heading = heading;
        this.bytes = bytes;
    }

    /** Forward and backward. Each forgets everything when it would need more than so many bytes. */
    static List<Deadlines> of(Relaxation relaxation, long bytes) {
        return List.of(new Deadlines(relaxation.forward, bytes), new Deadlines(relaxation.backward, bytes));
    }

    /** @param key that of the state which a label reaches by going on to {@code stop}, with {@code pending} before it does */
    int after(long key, int[] pending, int stop, Meter meter) {
        int slot = slot(key);
        meter.count(STEPS_OF_A_LOOKUP);
        if (table[slot] == key) {
            return (int) table[slot + 1];
        }
        int[] left = States.pendingAfter(heading, pending, stop);
        meter.count((long) left.length * left.length + STEPS_OF_A_LOOKUP);
        int deadline = byPairs(stop, left);
        if (left.length > 1 && left.length <= ALL_ORDERS_UP_TO && deadline >= heading.earliest[stop]) {
            deadline = byOrders(stop, left, deadline, meter);
        }
        remember(key, deadline);
        return deadline;
    }

    private int byOrders(int stop, int[] pending, int ceiling, Meter meter) {
        long open = States.openKeys(heading, pending);
        long best = NEVER;
        for (int p = 0; p < pending.length && best < ceiling; p++) {
            int next = pending[p];
            long leg = heading.fastest.get(stop, next);
            if (heading.latest[next] - leg > best) {
                int there = after(States.stopKey(next) + open - States.openKey(heading, next), pending, next, meter);
                best = there < heading.earliest[next] ? best : Math.max(best, there - leg);
            }
        }
        return (int) Math.min(ceiling, best);
    }

    private int byPairs(int stop, int[] pending) {
        long latest = heading.latest[stop];
        for (int a = 0; a < pending.length; a++) {
            latest = Math.min(latest, (long) heading.latest[pending[a]] - heading.fastest.get(stop, pending[a]));
            for (int b = 0; b < a; b++) {
                latest = Math.min(
                        latest,
                        Math.max(latestFor(stop, pending[a], pending[b]), latestFor(stop, pending[b], pending[a])));
            }
        }
        return (int) Math.max(NEVER, latest);
    }

    private long latestFor(int stop, int first, int second) {
        long atFirst =
                Math.min(heading.latest[first], (long) heading.latest[second] - heading.fastest.get(first, second));
        return atFirst < heading.earliest[first] ? NEVER : atFirst - heading.fastest.get(stop, first);
    }

    private int slot(long key) {
        int mask = table.length - 2;
        int slot = (int) (key >>> 32) & mask;
        while (table[slot] != key && table[slot] != 0) {
            slot = (slot + 2) & mask;
        }
        return slot;
    }

    private void remember(long key, long deadline) {
        if (3L * ++size > table.length) {
            makeRoom();
        }
        put(key, deadline);
    }

    private void makeRoom() {
        long[] old = table;
        if (2L * Long.BYTES * old.length > bytes) {
            Arrays.fill(table, 0);
            size = 1;
            return;
        }
        table = new long[2 * old.length];
        for (int slot = 0; slot < old.length; slot += 2) {
            if (old[slot] != 0) {
                put(old[slot], old[slot + 1]);
            }
        }
    }

    private void put(long key, long deadline) {
        int slot = slot(key);
        table[slot] = key;
        table[slot + 1] = deadline;
    }
}
