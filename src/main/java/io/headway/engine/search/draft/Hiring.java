package io.headway.engine.search.draft;

import io.headway.engine.model.Load;
import io.headway.engine.model.Problem;
import io.headway.engine.model.Vehicle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;

/** Picks the cheapest idle vehicles that make up the capacity wanted: a covering knapsack over kinds of truck. */
final class Hiring {
    /** Past this many branches the best choice so far stands. */
    private static final int MOST_BRANCHES = 20_000;

    private static final int MOST_REMEMBERED = 10_000;

    private record Kind(Load capacity, double fixed) {}

    /** How many of each kind to hire. */
    private record Choice(List<Integer> counts, double cost) {}

    private final Problem problem;
    private final List<Kind> kinds;
    private final List<List<Integer>> vehiclesOfKind;
    private final Load wanted;
    private final Map<List<Integer>, Choice> remembered = new HashMap<>();
    private Choice best = new Choice(List.of(), 0);
    private int branches;

    Hiring(Problem problem) {
        this.problem = problem;
        Map<Kind, List<Integer>> grouped = new LinkedHashMap<>();
        Set<Integer> trucks = new HashSet<>();
        Load all = Load.NONE;
        for (int v = 0; v < problem.vehicles().size(); v++) {
            Vehicle vehicle = problem.vehicle(v);
            if (vehicle.forHire() && trucks.add(vehicle.truck())) {
                Kind kind = new Kind(vehicle.capacity(), vehicle.costs().fixed());
                grouped.computeIfAbsent(kind, key -> new ArrayList<>()).add(v);
                all = all.plus(vehicle.capacity());
            }
        }
        Load asked = problem.policy().capacityWanted();
        wanted = asked.minus(asked.minus(all).max(Load.NONE));
        kinds = grouped.keySet().stream()
                .sorted(Comparator.comparingDouble(kind -> kind.fixed() / Math.max(1e-9, shareOfWanted(kind))))
                .toList();
        vehiclesOfKind = kinds.stream()
                .map(kind -> grouped.getOrDefault(kind, List.of()))
                .toList();
    }

    private double shareOfWanted(Kind kind) {
        double share = 0;
        for (int d = 0; d < wanted.dimensions(); d++) {
            share += wanted.get(d) > 0 ? (double) kind.capacity().get(d) / wanted.get(d) : 0;
        }
        return share;
    }

    boolean isNeeded() {
        return wanted.dimensions() > 0;
    }

    double cost(IntPredicate truckHasRoute) {
        return isNeeded() ? choose(idle(truckHasRoute)).cost() : 0;
    }

    List<Integer> standby(IntPredicate truckHasRoute) {
        List<Integer> hired = new ArrayList<>();
        List<List<Integer>> idle = idle(truckHasRoute);
        List<Integer> counts = choose(idle).counts();
        for (int k = 0; k < counts.size(); k++) {
            hired.addAll(idle.get(k).subList(0, counts.get(k)));
        }
        return hired;
    }

    private List<List<Integer>> idle(IntPredicate truckHasRoute) {
        return vehiclesOfKind.stream()
                .map(vehicles -> vehicles.stream()
                        .filter(v -> !truckHasRoute.test(problem.vehicle(v).truck()))
                        .toList())
                .toList();
    }

    private Choice choose(List<List<Integer>> idle) {
        if (remembered.size() > MOST_REMEMBERED) {
            remembered.clear();
        }
        return remembered.computeIfAbsent(idle.stream().map(List::size).toList(), available -> {
            Load lacking = wanted;
            for (int k = 0; k < kinds.size(); k++) {
                for (int used = available.get(k); used < vehiclesOfKind.get(k).size(); used++) {
                    lacking = lacking.minus(kinds.get(k).capacity());
                }
            }
            best = new Choice(available, Double.POSITIVE_INFINITY);
            branches = 0;
            branch(available, new ArrayList<>(), lacking, 0);
            return best;
        });
    }

    private void branch(List<Integer> available, List<Integer> counts, Load lacking, double cost) {
        if (cost >= best.cost()) {
            return;
        }
        if (lacking.fitsIn(Load.NONE)) {
            best = new Choice(List.copyOf(counts), cost);
            return;
        }
        if (counts.size() == kinds.size()) {
            return;
        }
        Kind kind = kinds.get(counts.size());
        int count = 0;
        Load left = lacking;
        for (; count < available.get(counts.size()) && helps(kind, left); count++) {
            left = left.minus(kind.capacity());
        }
        // Taking all that helps always ends in a cover, so the first descent finds one.
        for (; count >= 0 && (branches++ < MOST_BRANCHES || Double.isInfinite(best.cost())); count--) {
            counts.add(count);
            branch(available, counts, left, cost + count * kind.fixed());
            counts.remove(counts.size() - 1);
            left = left.plus(kind.capacity());
        }
    }

    private static boolean helps(Kind kind, Load lacking) {
        for (int d = 0; d < lacking.dimensions(); d++) {
            if (lacking.get(d) > 0 && kind.capacity().get(d) > 0) {
                return true;
            }
        }
        return false;
    }
}
