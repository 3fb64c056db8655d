package io.headway.bench;

import io.headway.engine.Hints;
import io.headway.engine.Observer;
import io.headway.engine.Settings;
import io.headway.engine.Solver;
import io.headway.engine.Strategy;
import io.headway.engine.model.Problem;
import io.headway.engine.model.Tour;
import io.headway.engine.route.Evaluator;
import io.headway.engine.route.Inserter;
import io.headway.engine.route.Route;
import io.headway.engine.route.Rules;
import io.headway.execution.Snapshot;
import io.headway.planning.RunOptions;
import io.headway.planning.solve.Planner;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The two steps that the search repeats, on the routes of a first plan. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
public class RouteBenchmark {
    private static final Settings FIRST_PLAN = new Settings(Duration.ofMinutes(1), 1, 0, Strategy.SEARCH, 0);
    private static final int PLAIN_REQUESTS = 200;

    /** A request that has been taken out of a plan, and the routes that remain. */
    private static final class Removal {
        final int request;
        final Route[] routes;

        Removal(int request, Route[] routes) {
            this.request = request;
            this.routes = routes;
        }
    }

    @Param({"plain", "workRules"})
    public String rules;

    private Evaluator evaluator;
    private Inserter inserter;
    private int[] vehicles;
    private int[][] stops;
    private Removal[] removals;
    private int turn;

    @Setup
    public void plan() {
        Problem problem = rules.equals("plain") ? ScaleProblems.plain(PLAIN_REQUESTS) : benelux();
        evaluator = new Evaluator(Rules.of(problem));
        inserter = new Inserter(evaluator);
        List<Tour> tours = Solver.solve(problem, FIRST_PLAN, Hints.NONE, Observer.NONE)
                .solution()
                .tours();
        vehicles = tours.stream().mapToInt(Tour::vehicle).toArray();
        stops = tours.stream().map(Tour::stops).toArray(int[][]::new);
        List<Route> routes = tours.stream().map(evaluator::route).toList();
        removals = Arrays.stream(stops)
                .flatMapToInt(Arrays::stream)
                .map(problem::requestOf)
                .distinct()
                .mapToObj(request -> remove(problem, routes, request))
                .toArray(Removal[]::new);
    }

    private static Problem benelux() {
        Snapshot snapshot = ScaleProblems.benelux(1);
        return Planner.problem(snapshot, RunOptions.of(snapshot, FIRST_PLAN)).problem();
    }

    private Removal remove(Problem problem, List<Route> routes, int request) {
        return new Removal(
                request,
                routes.stream()
                        .map(route ->
                                Arrays.stream(route.tour().stops()).anyMatch(stop -> problem.requestOf(stop) == request)
                                        ? evaluator.without(route, request)
                                        : route)
                        .filter(route -> route != null)
                        .toArray(Route[]::new));
    }

    /** Times and prices one whole route. */
    @Benchmark
    public double evaluation() {
        turn = (turn + 1) % stops.length;
        return evaluator.cost(vehicles[turn], stops[turn], stops[turn].length);
    }

    /** Finds one request's cheapest position in the whole plan. */
    @Benchmark
    public double insertion() {
        turn = (turn + 1) % removals.length;
        Removal removal = removals[turn];
        return inserter.find(removal.routes, removal.routes.length, removal.request, Double.POSITIVE_INFINITY);
    }
}
