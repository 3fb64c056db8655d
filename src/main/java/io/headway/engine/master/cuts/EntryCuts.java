package io.headway.engine.master.cuts;

import io.headway.engine.master.Blend;
import io.headway.engine.model.Problem;
import io.headway.engine.pricing.Cut;
import io.headway.engine.pricing.network.Heading;
import io.headway.engine.pricing.network.Legs;
import io.headway.engine.pricing.network.Relaxation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds sets of stops that routes enter too seldom: for the goods that they need from the depot (rounded capacity cuts),
 * or because no vehicle can make them all in one go (the 2-path cuts of Kohl et al.).
 */
public final class EntryCuts {
    private static final double LEAST_VIOLATION = 0.05;
    private static final int LARGEST_PATH_SET = 12;
    private static final int LARGEST_SET = 60;

    private final Problem problem;
    private final List<Relaxation> classes;
    private final Map<BitSet, Boolean> inOneGo = new HashMap<>();

    public EntryCuts(Problem problem, List<Relaxation> classes) {
        this.problem = problem;
        this.classes = classes;
    }

    /** Grows a set from each stop, always by the stop with the most flow to and from it. */
    public List<Cut> separate(Blend blend, int most, boolean byCapacity, boolean byPaths) {
        int stops = problem.stopCount();
        double[][] flow = new double[stops][stops];
        for (Blend.Share share : blend.shares()) {
            int[] route = share.column().stops();
            for (int leg = 1; leg < route.length; leg++) {
                flow[route[leg - 1]][route[leg]] += share.value();
                flow[route[leg]][route[leg - 1]] += share.value();
            }
        }
        Set<Cut> cuts = new LinkedHashSet<>();
        for (int seed = 0; seed < stops && cuts.size() < most; seed++) {
            BitSet set = new BitSet();
            double[] ties = new double[stops];
            double entries = 0;
            for (int next = seed; next >= 0 && set.cardinality() < LARGEST_SET; next = closest(set, ties)) {
                if (blend.leftOut().containsKey(problem.requestOf(next))) {
                    break;
                }
                set.set(next);
                entries += 1 - ties[next];
                for (int stop = 0; stop < stops; stop++) {
                    ties[stop] += flow[next][stop];
                }
                int needed = byCapacity ? loadsNeeded(set) : 1;
                boolean doubtful =
                        byPaths && needed < 2 && entries > 1 + Blend.TOLERANCE && entries < 2 - LEAST_VIOLATION;
                needed = doubtful && !fitsInOneGo(set) ? 2 : needed;
                if (entries < needed - LEAST_VIOLATION) {
                    cuts.add(new Cut.Entries(set, needed));
                    break;
                }
            }
        }
        return new ArrayList<>(cuts);
    }

    private static int closest(BitSet set, double[] ties) {
        int best = -1;
        for (int stop = set.nextClearBit(0); stop < ties.length; stop = set.nextClearBit(stop + 1)) {
            best = ties[stop] > (best < 0 ? Blend.TOLERANCE : ties[best]) ? stop : best;
        }
        return best;
    }

    /** Goods from the depot are all on board at the start, so a route that takes them must hold them at once. */
    private int loadsNeeded(BitSet set) {
        long needed = 1;
        for (int d = 0; d < problem.dimensions(); d++) {
            long load = 0;
            long room = 1;
            for (int stop = set.nextSetBit(0); stop >= 0; stop = set.nextSetBit(stop + 1)) {
                int request = problem.requestOf(stop);
                load += problem.firstStop(request) == stop
                        ? problem.request(request).startLoad().get(d)
                        : 0;
            }
            for (Relaxation relaxation : classes) {
                room = Math.max(room, relaxation.capacity[d]);
            }
            needed = Math.max(needed, (load + room - 1) / room);
        }
        return (int) Math.min(needed, set.cardinality());
    }

    private boolean fitsInOneGo(BitSet set) {
        return set.cardinality() > LARGEST_PATH_SET
                || inOneGo.computeIfAbsent((BitSet) set.clone(), key -> classes.stream()
                        .anyMatch(relaxation ->
                                hasPath(relaxation.forward, key.stream().toArray())));
    }

    /** The earliest time for each subset and last stop. Stops of one request are numbered in their order. */
    private boolean hasPath(Heading heading, int[] stops) {
        int size = stops.length;
        int[] earliest = new int[size * (1 << size)];
        Arrays.fill(earliest, Legs.NONE);
        for (int subset = 0; subset < 1 << size; subset++) {
            for (int last = 0; last < size; last++) {
                int time = earliest[subset * size + last];
                if (time < Legs.NONE && subset == (1 << size) - 1) {
                    return true;
                }
                for (int next = 0; next < size && (time < Legs.NONE || (subset == 0 && last == 0)); next++) {
                    boolean waits = next > 0
                            && problem.requestOf(stops[next - 1]) == problem.requestOf(stops[next])
                            && (subset & (1 << (next - 1))) == 0;
                    int start = subset == 0
                            ? heading.earliest[stops[next]]
                            : heading.serviceAt(stops[next], (long) time + heading.times.get(stops[last], stops[next]));
                    int entry = (subset | (1 << next)) * size + next;
                    if ((subset & (1 << next)) == 0 && !waits && start <= heading.latest[stops[next]]) {
                        earliest[entry] = Math.min(earliest[entry], start);
                    }
                }
            }
        }
        return false;
    }
}
