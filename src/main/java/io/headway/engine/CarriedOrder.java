package io.headway.engine;

import io.headway.engine.model.Problem;
import io.headway.engine.model.Tour;
import io.headway.engine.route.Evaluator;
import io.headway.engine.route.Verifier;
import io.headway.engine.route.Violation;
import io.headway.engine.search.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Finds an order for what one vehicle carries that keeps the rules, or else is as little late as it can be. */
final class CarriedOrder {
    /** Up to this many stops, every order is tried. */
    private static final int FEW = 6;

    private static final double WORK_RULE_WEIGHT = 1e3;
    private static final double NO_ROAD_WEIGHT = 1e12;

    private final Evaluator evaluator;
    private final Problem problem;
    private final int vehicle;
    private final List<Integer> carried;
    private List<Integer> best = List.of();
    private double leastFault = Double.POSITIVE_INFINITY;

    CarriedOrder(Evaluator evaluator, int vehicle) {
        this.evaluator = evaluator;
        this.vehicle = vehicle;
        problem = evaluator.rules().problem();
        carried = problem.carriedBy(vehicle).stream()
                .sorted(Comparator.comparingInt(
                        r -> problem.stop(problem.firstStop(r)).closes()))
                .flatMap(r -> IntStream.rangeClosed(problem.firstStop(r), problem.lastStop(r))
                        .boxed())
                .toList();
    }

    Tour best(List<Tour> standing, Budget budget) {
        for (Tour tour : standing) {
            List<Integer> order = Arrays.stream(tour.stops())
                    .boxed()
                    .filter(carried::contains)
                    .distinct()
                    .toList();
            if (tour.vehicle() == vehicle && order.size() == carried.size()) {
                consider(order);
            }
        }
        consider(carried);
        if (carried.size() <= FEW) {
            permute(new ArrayList<>());
        }
        for (double before = Double.POSITIVE_INFINITY; leastFault > 0 && leastFault < before; ) {
            before = leastFault;
            for (int from = 0; from < carried.size() && !budget.expired(); from++) {
                relocate(from);
            }
        }
        return tour(best);
    }

    private void permute(List<Integer> order) {
        if (order.size() == carried.size()) {
            consider(order);
        }
        for (int stop : carried) {
            if (leastFault > 0 && !order.contains(stop) && mayFollow(order, stop)) {
                order.add(stop);
                permute(order);
                order.remove(order.size() - 1);
            }
        }
    }

    private boolean mayFollow(List<Integer> earlier, int stop) {
        return stop == problem.firstStop(problem.requestOf(stop)) || earlier.contains(stop - 1);
    }

    private void relocate(int from) {
        List<Integer> start = best;
        for (int to = 0; to < start.size(); to++) {
            List<Integer> order = new ArrayList<>(start);
            order.add(to, order.remove(from));
            consider(order);
        }
    }

    private void consider(List<Integer> order) {
        if (leastFault == 0
                || !IntStream.range(0, order.size()).allMatch(p -> mayFollow(order.subList(0, p), order.get(p)))) {
            return;
        }
        Tour tour = tour(order);
        double fault = evaluator.route(tour) != null
                ? 0
                : 1
                        + Verifier.check(problem, evaluator.force(tour)).stream()
                                .mapToDouble(CarriedOrder::weight)
                                .sum();
        if (fault < leastFault) {
            leastFault = fault;
            best = List.copyOf(order);
        }
    }

    private static double weight(Violation violation) {
        return switch (violation.rule()) {
            case NO_ROAD -> NO_ROAD_WEIGHT;
            case WINDOW, SHIFT -> (double) violation.excess();
            default -> WORK_RULE_WEIGHT * (double) violation.excess();
        };
    }

    private Tour tour(List<Integer> order) {
        return new Tour(vehicle, order.stream().mapToInt(Integer::intValue).toArray());
    }
}
