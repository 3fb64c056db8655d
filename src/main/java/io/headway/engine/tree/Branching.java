package io.headway.engine.tree;

import io.headway.engine.master.Blend;
import io.headway.engine.master.Fleet;
import io.headway.engine.master.Master;
import io.headway.engine.master.Tally;
import io.headway.engine.master.Tally.Counted;
import io.headway.engine.pricing.Column;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Strong branching: tries the most fractional splits of each kind on the master, without pricing. */
final class Branching {
    private static final int TRIALS_OF_A_FLEET_KIND = 3;
    private static final int TRIALS_OF_A_ROUTE_KIND = 10;

    /** Two decisions that between them keep every plan. */
    record Split(Decision down, Decision up) {}

    private record Candidate(Split split, double value) {
        double distanceFromHalf() {
            return Math.abs(value - Math.floor(value) - 0.5);
        }
    }

    private final Fleet fleet;
    private final Set<Technique> techniques;

    Branching(Fleet fleet, Set<Technique> techniques) {
        this.fleet = fleet;
        this.techniques = techniques;
    }

    /** The split on the number of routes, if that is fractional. */
    Optional<Split> onRouteCount(Blend blend) {
        return Blend.isWhole(blend.routes())
                ? Optional.empty()
                : Optional.of(count(Counted.WITH_ROUTE, fleet.classes(), blend.routes())
                        .split());
    }

    static Split atCount(Counted counted, List<Integer> classes, int fewer) {
        return new Split(
                new Decision.Count(Tally.atMost(counted, classes, fewer)),
                new Decision.Count(Tally.atLeast(counted, classes, fewer + 1)));
    }

    /** Empty if all that can be branched on is whole. */
    Optional<Split> choose(Master master, boolean listed, double cutoff) {
        Blend blend = master.blend();
        List<Candidate> candidates = new ArrayList<>(mostFractional(omissions(blend), TRIALS_OF_A_FLEET_KIND));
        candidates.addAll(mostFractional(standby(blend), TRIALS_OF_A_FLEET_KIND));
        if (techniques.contains(Technique.COUNT_BRANCHING)) {
            candidates.addAll(mostFractional(counts(blend), 2 * TRIALS_OF_A_FLEET_KIND));
        }
        if (listed && techniques.contains(Technique.PAIR_BRANCHING)) {
            candidates.addAll(mostFractional(pairs(blend), TRIALS_OF_A_ROUTE_KIND));
        }
        candidates.addAll(mostFractional(arcs(blend), TRIALS_OF_A_ROUTE_KIND));
        if (techniques.contains(Technique.ASSIGNMENT_BRANCHING) || candidates.isEmpty()) {
            candidates.addAll(mostFractional(assignments(blend), TRIALS_OF_A_FLEET_KIND));
        }
        double value = master.value();
        Split best = null;
        double bestScore = -1;
        for (Candidate candidate : candidates) {
            double up = gain(master, candidate.split().up(), value, cutoff);
            boolean canWin = up * (cutoff - value) > bestScore;
            double score = canWin ? up * gain(master, candidate.split().down(), value, cutoff) : 0;
            if (score > bestScore) {
                best = candidate.split();
                bestScore = score;
            }
        }
        return Optional.ofNullable(best);
    }

    private static double gain(Master master, Decision decision, double value, double cutoff) {
        double raised = master.valueWith(decision::admits, decision.tallies(), decision.required());
        return Math.max(Blend.TOLERANCE, Math.min(raised, cutoff) - value);
    }

    private static List<Candidate> mostFractional(List<Candidate> candidates, int count) {
        return candidates.stream()
                .filter(candidate -> candidate.distanceFromHalf() < 0.5 - 10 * Blend.TOLERANCE)
                .sorted(Comparator.comparingDouble(Candidate::distanceFromHalf))
                .limit(count)
                .toList();
    }

    private static Candidate count(Counted counted, List<Integer> classes, double value) {
        return new Candidate(atCount(counted, classes, (int) Math.floor(value)), value);
    }

    private static Candidate assignment(int request, int vehicleClass, double value) {
        return new Candidate(
                new Split(
                        new Decision.Assignment(request, vehicleClass, false),
                        new Decision.Assignment(request, vehicleClass, true)),
                value);
    }

    private static List<Candidate> omissions(Blend blend) {
        return blend.leftOut().entrySet().stream()
                .map(out -> assignment(out.getKey(), Decision.Assignment.ANY_CLASS, out.getValue()))
                .filter(candidate -> !blend.artificial())
                .toList();
    }

    private static List<Candidate> standby(Blend blend) {
        return blend.standby().entrySet().stream()
                .map(hired -> count(Counted.STANDING_BY, List.of(hired.getKey()), hired.getValue()))
                .toList();
    }

    private List<Candidate> counts(Blend blend) {
        List<List<Integer>> groups = new ArrayList<>();
        for (int depot = 0; depot < fleet.problem().policy().maxRoutes().size(); depot++) {
            groups.add(fleet.classesAt(depot));
        }
        fleet.classes().forEach(vehicleClass -> groups.add(List.of(vehicleClass)));
        return groups.stream()
                .distinct()
                .map(classes -> count(
                        Counted.WITH_ROUTE,
                        classes,
                        blend.shares().stream()
                                .filter(share -> classes.contains(share.column().vehicleClass()))
                                .mapToDouble(Blend.Share::value)
                                .sum()))
                .toList();
    }

    private record Two(int first, int second) {}

    private interface Reader {
        void read(Column column, Consumer<Two> found);
    }

    private static List<Map.Entry<Two, Double>> flows(Blend blend, Reader reader) {
        Map<Two, Double> flows = new LinkedHashMap<>();
        for (Blend.Share share : blend.shares()) {
            reader.read(share.column(), two -> flows.merge(two, share.value(), Double::sum));
        }
        return flows.entrySet().stream().filter(flow -> flow.getValue() < 1).toList();
    }

    private List<Candidate> assignments(Blend blend) {
        Reader reader = (column, found) -> {
            for (int request : column.requests()) {
                found.accept(new Two(request, column.vehicleClass()));
            }
        };
        return flows(blend, reader).stream()
                .filter(flow -> fleet.problem().classes() > 1 && !blend.artificial())
                .map(flow -> assignment(flow.getKey().first(), flow.getKey().second(), flow.getValue()))
                .toList();
    }

    private static List<Candidate> arcs(Blend blend) {
        Reader reader = (column, found) -> {
            for (int leg = 1; leg < column.stops().length; leg++) {
                found.accept(new Two(column.stops()[leg - 1], column.stops()[leg]));
            }
        };
        return flows(blend, reader).stream()
                .map(flow -> {
                    Two arc = flow.getKey();
                    return new Candidate(
                            new Split(
                                    new Decision.Arc(arc.first(), arc.second(), false),
                                    new Decision.Arc(arc.first(), arc.second(), true)),
                            flow.getValue());
                })
                .toList();
    }

    private static List<Candidate> pairs(Blend blend) {
        Reader reader = (column, found) -> {
            int[] served = column.requests();
            for (int a = 0; a < served.length; a++) {
                for (int b = 0; b < a; b++) {
                    found.accept(new Two(Math.min(served[a], served[b]), Math.max(served[a], served[b])));
                }
            }
        };
        return flows(blend, reader).stream()
                .map(flow -> {
                    Two pair = flow.getKey();
                    return new Candidate(
                            new Split(
                                    new Decision.Pair(pair.first(), pair.second(), false),
                                    new Decision.Pair(pair.first(), pair.second(), true)),
                            flow.getValue());
                })
                .toList();
    }
}
