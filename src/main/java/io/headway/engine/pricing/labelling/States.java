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
    long openKey(int pending) {
        return Column.fingerprint(2L * (heading.step > 0 ? pending : pending + 1) + 1);
    }

    /** The sum of the keys of all requests that are open on leaving a state. */
    long openKeys(State state) {
        long sum = 0;
        for (int pending : state.pending) {
            sum += openKey(pending);
        }
        return sum;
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
        state.latest = heading.latest[stop];
        store(state);
        return state;
    }

    State create(long key, State from, int stop) {
        int request = problem.requestOf(stop);
        boolean opens = heading.opener[request] == stop;
        int[] pending = new int[from.pending.length + (opens ? 0 : -1) + (heading.closes[stop] ? 0 : 1)];
        int count = 0;
        double shared = prizes[request];
        for (int other : from.pending) {
            if (other != stop) {
                pending[count++] = other;
                shared += prizes[problem.requestOf(other)];
            }
        }
        if (!heading.closes[stop]) {
            pending[count] = stop + heading.step;
        }
        long[] load = pending.length == 0 && from.pending.length == 0 ? from.load : new long[from.load.length];
        State state = new State(key, stop, pending, load);
        for (int next : pending) {
            state.unearned += prizes[problem.requestOf(next)] / 2;
            for (int d = 0; d < load.length; d++) {
                load[d] += heading.loadAfter[next - heading.step][d];
            }
        }
        state.sharedPrize = shared;
        state.latest = latest(stop, pending);
        store(state);
        return state;
    }

    /** Every two pending stops must fit in one order or the other. */
    private int latest(int stop, int[] pending) {
        long latest = heading.latest[stop];
        for (int a = 0; a < pending.length; a++) {
            latest = Math.min(latest, (long) heading.latest[pending[a]] - heading.fastest.get(stop, pending[a]));
            for (int b = 0; b < a; b++) {
                latest = Math.min(
                        latest,
                        Math.max(latestFor(stop, pending[a], pending[b]), latestFor(stop, pending[b], pending[a])));
            }
        }
        return (int) Math.max(Integer.MIN_VALUE, latest);
    }

    private long latestFor(int stop, int first, int second) {
        long atFirst =
                Math.min(heading.latest[first], (long) heading.latest[second] - heading.fastest.get(first, second));
        return atFirst < heading.earliest[first] ? Integer.MIN_VALUE : atFirst - heading.fastest.get(stop, first);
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
