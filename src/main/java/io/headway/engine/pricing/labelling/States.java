package io.headway.engine.pricing.labelling;

import io.headway.engine.model.Problem;
import io.headway.engine.pricing.Column;
import io.headway.engine.pricing.network.Heading;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The states of one sweep, made as they are reached and found by key. Keys have 64 random bits and are trusted. */
final class States {
    private final Problem problem;
    private final Heading heading;
    private final double[] prizes;
    private long[] keys = new long[256];
    private @Nullable State[] table = new State[256];
    private int size;

    States(Problem problem, Heading heading, double[] prizes) {
        this.problem = problem;
        this.heading = heading;
        this.prizes = prizes;
    }

    int size() {
        return size;
    }

    static long stopKey(int stop) {
        return Column.fingerprint(2L * stop);
    }

    /** Names a request cut just before a pending stop, by the later of the two stops around the cut. */
    static long openKey(Heading heading, int pending) {
        return Column.fingerprint(2L * (heading.step > 0 ? pending : pending + 1) + 1);
    }

    static long openKeys(Heading heading, int[] pending) {
        long sum = 0;
        for (int stop : pending) {
            sum += openKey(heading, stop);
        }
        return sum;
    }

    /** What is pending once a stop is made; last comes the next stop of its own request, if there is one. */
    static int[] pendingAfter(Heading heading, int[] pending, int stop) {
        int[] left = new int[pending.length + 1];
        int count = 0;
        for (int other : pending) {
            if (other != stop) {
                left[count++] = other;
            }
        }
        if (!heading.closes[stop]) {
            left[count++] = stop + heading.step;
        }
        return count == left.length ? left : Arrays.copyOf(left, count);
    }

    @Nullable
    State find(long key) {
        int mask = keys.length - 1;
        int slot = (int) (key >>> 32) & mask;
        while (keys[slot] != key && keys[slot] != 0) {
            slot = (slot + 1) & mask;
        }
        return keys[slot] == 0 ? null : table[slot];
    }

    int[] settledLabels() {
        return Arrays.stream(table)
                .flatMapToInt(state -> state == null ? IntStream.empty() : Arrays.stream(state.labels, 0, state.size))
                .toArray();
    }

    State terminal() {
        int stop = problem.stopCount();
        State state = new State(stopKey(stop), stop, new int[0], new long[problem.dimensions()]);

        store(state);
        return state;
    }

    State create(long key, State from, int stop) {
        int[] pending = pendingAfter(heading, from.pending, stop);
        double shared = heading.closes[stop] ? prizes[problem.requestOf(stop)] : 0;
        long[] load = pending.length == 0 && from.pending.length == 0 ? from.load : new long[from.load.length];
        State state = new State(key, stop, pending, load);
        for (int next : pending) {
            shared += prizes[problem.requestOf(next)];
            state.unearned += prizes[problem.requestOf(next)] / 2;
            for (int d = 0; d < load.length; d++) {
                load[d] += heading.loadAfter[next - heading.step][d];
            }
        }
        state.sharedPrize = shared;

        store(state);
        return state;
    }

    private void store(State state) {
        if (2 * ++size > keys.length) {
            @Nullable State[] old = table;
            keys = new long[4 * keys.length];
            table = new State[keys.length];
            for (State kept : old) {
                if (kept != null) {
                    place(kept);
                }
            }
        }
        place(state);
    }

    private void place(State state) {
        int mask = keys.length - 1;
        int slot = (int) (state.key >>> 32) & mask;
        while (keys[slot] != 0) {
            slot = (slot + 1) & mask;
        }
        keys[slot] = state.key;
        table[slot] = state;
    }
}
