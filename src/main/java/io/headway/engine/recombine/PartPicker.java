package io.headway.engine.recombine;

import io.headway.engine.model.Problem;
import io.headway.engine.model.Solution;
import io.headway.engine.model.Tour;
import io.headway.engine.model.Travel;
import io.headway.engine.pricing.Column;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Cuts parts out of plans. A part grows from a random route by those that the pool's columns most often mix with it. */
final class PartPicker {
    private static final int IDLE_VEHICLES = 3;
    /** The newest columns say enough about which requests go together. */
    private static final int COLUMNS_READ = 20_000;

    private final Problem problem;
    private final SplittableRandom random;

    PartPicker(Problem problem, SplittableRandom random) {
        this.problem = problem;
        this.random = random;
    }

    /** A part with at least so many requests, or the whole plan. */
    Part pick(Solution plan, List<Column> pool, int requests, boolean withIdle) {
        List<Tour> tours = plan.tours();
        int[] routeOf = new int[problem.requests().size()];
        Arrays.fill(routeOf, -1);
        for (int r = 0; r < tours.size(); r++) {
            for (int stop : tours.get(r).stops()) {
                routeOf[problem.requestOf(stop)] = r;
            }
        }
        List<Column> newest = pool.subList(Math.max(0, pool.size() - COLUMNS_READ), pool.size());
        double[] pull = new double[tours.size()];
        List<Integer> inside = new ArrayList<>();
        int[][] ties = ties(tours.size(), routeOf, newest);
        for (int size = 0; size < requests && inside.size() < tours.size(); ) {
            int added =
                    inside.isEmpty() ? random.nextInt(tours.size()) : mostPulled(pull, tours, tours.get(inside.get(0)));
            inside.add(added);
            size += (int) Arrays.stream(tours.get(added).stops())
                    .map(problem::requestOf)
                    .distinct()
                    .count();
            Arrays.setAll(
                    pull,
                    r -> r == added
                            ? Double.NEGATIVE_INFINITY
                            : pull[r] + random.nextDouble() * Math.sqrt(ties[added][r] + ties[r][added]));
        }
        List<Tour> chosen = inside.stream().map(tours::get).toList();
        return new Part(
                problem,
                plan,
                chosen,
                withIdle ? idleVehicles(plan) : List.of(),
                someOf(plan.unassigned(), Math.max(1, requests / 4)));
    }

    private static int[][] ties(int routes, int[] routeOf, List<Column> columns) {
        int[][] ties = new int[routes][routes];
        for (Column column : columns) {
            int[] served = column.requests();
            for (int s = 1; s < served.length; s++) {
                if (routeOf[served[s - 1]] >= 0 && routeOf[served[s]] >= 0) {
                    ties[routeOf[served[s - 1]]][routeOf[served[s]]]++;
                }
            }
        }
        return ties;
    }

    /** Where the pool says nothing, the route whose middle is nearest. */
    private int mostPulled(double[] pull, List<Tour> tours, Tour first) {
        Travel travel = problem.vehicle(first.vehicle()).travel();
        return IntStream.range(0, pull.length)
                .boxed()
                .max(Comparator.<Integer>comparingDouble(r -> pull[r])
                        .thenComparingInt(r -> -travel.time(middle(first), middle(tours.get(r)))))
                .orElseThrow();
    }

    private int middle(Tour tour) {
        return problem.stop(tour.stop(tour.size() / 2)).place();
    }

    private List<Integer> idleVehicles(Solution plan) {
        Set<Integer> trucks = new HashSet<>();
        plan.tours().forEach(tour -> trucks.add(problem.vehicle(tour.vehicle()).truck()));
        return someOf(
                IntStream.range(0, problem.vehicles().size())
                        .filter(v -> !trucks.contains(problem.vehicle(v).truck()))
                        .boxed()
                        .toList(),
                IDLE_VEHICLES);
    }

    private List<Integer> someOf(List<Integer> all, int count) {
        List<Integer> left = new ArrayList<>(all);
        List<Integer> some = new ArrayList<>();
        while (some.size() < count && !left.isEmpty()) {
            some.add(left.remove(random.nextInt(left.size())));
        }
        return some;
    }
}
