package io.headway.engine.master.cuts;

import io.headway.engine.master.Blend;
import io.headway.engine.model.Problem;
import io.headway.engine.pricing.Cut;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Finds three or five requests of which the routes serve more pairs than whole routes could. */
public final class SubsetRows {
    private static final double LEAST_VIOLATION = 0.04;
    private static final int ROWS_FOR_A_REQUEST = 3;
    private static final int SEEDS_FOR_FIVE = 200;

    private record Found(List<Integer> requests, double violation) {}

    private final Problem problem;
    private final List<Blend.Share> shares;

    /** For each request, the shares that serve it. */
    private final int[][] sharesOf;

    private final int[] active;
    private final int[] counts;

    public SubsetRows(Problem problem, Blend blend) {
        this.problem = problem;
        shares = blend.shares().stream()
                .filter(share -> !Blend.isWhole(share.value()))
                .toList();
        sharesOf = new int[problem.requests().size()][0];
        for (int s = 0; s < shares.size(); s++) {
            for (int request : shares.get(s).column().requests()) {
                sharesOf[request] = Arrays.copyOf(sharesOf[request], sharesOf[request].length + 1);
                sharesOf[request][sharesOf[request].length - 1] = s;
            }
        }
        // Requests that always travel together would give the same cuts.
        Set<String> seen = new HashSet<>();
        active = IntStream.range(0, sharesOf.length)
                .filter(r -> sharesOf[r].length > 0 && seen.add(Arrays.toString(sharesOf[r])))
                .toArray();
        counts = new int[shares.size()];
    }

    /** The best rows. Forgetful ones get the least memory that keeps them broken; others remember everywhere. */
    public List<Cut> separate(int most, boolean forgetful) {
        List<Found> found = triples();
        if (found.stream().filter(row -> row.violation() > 3 * LEAST_VIOLATION).count() < most) {
            found.addAll(quintuples(found));
        }
        found.removeIf(row -> row.violation() < LEAST_VIOLATION);
        List<Scored> scored = new ArrayList<>();
        found.sort(Comparator.comparingDouble(row -> -row.violation()));
        for (Found row : found.subList(0, Math.min(found.size(), 20 * most))) {
            Cut.SubsetRow cut = cut(row.requests());
            // A row with a short memory costs pricing less.
            scored.add(new Scored(cut, row.violation() / Math.sqrt(cut.memory().cardinality())));
        }
        scored.sort(Comparator.comparingDouble(row -> -row.worth()));
        BitSet everywhere = new BitSet();
        everywhere.set(0, problem.stopCount());
        int[] uses = new int[problem.stopCount()];
        List<Cut> cuts = new ArrayList<>();
        for (Scored row : scored) {
            BitSet members = row.cut().members();
            if (cuts.size() < most && members.stream().allMatch(stop -> uses[stop] < ROWS_FOR_A_REQUEST)) {
                members.stream().forEach(stop -> uses[stop]++);
                cuts.add(forgetful ? row.cut() : new Cut.SubsetRow(members, everywhere));
            }
        }
        return cuts;
    }

    private record Scored(Cut.SubsetRow cut, double worth) {}

    /** All that are broken or nearly so, best first. */
    private List<Found> triples() {
        List<Found> found = new ArrayList<>();
        for (int a = 0; a < active.length; a++) {
            enter(active[a], 1);
            for (int b = a + 1; b < active.length; b++) {
                double together = gain(active[b]);
                enter(active[b], 1);
                // A broken triple has each pair together on some route, so its first pair is too.
                for (int c = b + 1; c < active.length && together > 0; c++) {
                    double violation = together + gain(active[c]) - 1;
                    if (violation > -LEAST_VIOLATION) {
                        found.add(new Found(List.of(active[a], active[b], active[c]), violation));
                    }
                }
                enter(active[b], -1);
            }
            enter(active[a], -1);
        }
        found.sort(Comparator.comparingDouble(row -> -row.violation()));
        return found;
    }

    /** Grows triples that are tight by the best two requests, and then exchanges members while that helps. */
    private List<Found> quintuples(List<Found> triples) {
        Set<List<Integer>> seen = new HashSet<>();
        List<Found> found = new ArrayList<>();
        int stride = triples.size() / SEEDS_FOR_FIVE + 1;
        for (int t = 0; t < triples.size() && active.length >= 5; t += stride) {
            List<Integer> members = new ArrayList<>(triples.get(t).requests());
            members.forEach(request -> enter(request, 1));
            double pairs = triples.get(t).violation() + 1;
            pairs += addBest(members);
            pairs += addBest(members);
            for (int exchange = 0; exchange < 10; exchange++) {
                int leaving = members.remove(0);
                enter(leaving, -1);
                pairs += -gain(leaving) + addBest(members);
            }
            members.forEach(request -> enter(request, -1));
            members.sort(null);
            if (seen.add(members)) {
                found.add(new Found(members, pairs - 2));
            }
        }
        return found;
    }

    private double addBest(List<Integer> members) {
        int best = -1;
        double most = -1;
        for (int request : active) {
            double gain = gain(request);
            if (gain > most && !members.contains(request)) {
                best = request;
                most = gain;
            }
        }
        members.add(best);
        enter(best, 1);
        return most;
    }

    private void enter(int request, int sign) {
        for (int s : sharesOf[request]) {
            counts[s] += sign;
        }
    }

    /** The pairs that one more member would complete. */
    private double gain(int request) {
        double gain = 0;
        for (int s : sharesOf[request]) {
            gain += (counts[s] & 1) == 0 ? 0 : shares.get(s).value();
        }
        return gain;
    }

    private Cut.SubsetRow cut(List<Integer> requests) {
        BitSet members = new BitSet();
        requests.forEach(request -> members.set(problem.firstStop(request)));
        BitSet memory = (BitSet) members.clone();
        for (Blend.Share share : shares) {
            int[] stops = share.column().stops();
            int[] at = IntStream.range(0, stops.length)
                    .filter(position -> members.get(stops[position]))
                    .toArray();
            // Of three visits only two count, and they may as well be the closer two.
            int first = at.length == 3 && at[2] - at[1] < at[1] - at[0] ? 1 : 0;
            for (int pair = first; pair + 1 < at.length; pair += 2) {
                Arrays.stream(stops, at[pair], at[pair + 1]).forEach(memory::set);
            }
        }
        return new Cut.SubsetRow(members, memory);
    }
}
