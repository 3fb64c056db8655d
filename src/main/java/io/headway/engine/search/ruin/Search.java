package io.headway.engine.search.ruin;

import io.headway.engine.model.Problem;
import io.headway.engine.model.Solution;
import io.headway.engine.model.Tour;
import io.headway.engine.route.Route;
import io.headway.engine.route.Rules;
import io.headway.engine.search.Incumbent;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;

/** Ruin and recreate for one run: what its threads share. Each thread works through a {@link Searcher} of its own. */
public final class Search {
    private static final double HOTTEST = 1.5;
    private static final double COLDEST = 0.025;

    /** A round with fewer trials than this for each stop could not cool down again from the hottest start. */
    private static final double TRIALS_FOR_HOTTEST = 150;

    final Rules rules;
    final Incumbent incumbent;
    final Consumer<Route> pool;
    final Geography geography;
    final Rounds rounds;
    final Districts districts;

    /** For each request, whether no vehicle could serve it even alone. */
    final boolean[] hopeless;

    final LongAdder trials = new LongAdder();

    private int round = -1;
    private double arcCost;
    private boolean fleetIsTight;
    private boolean inDistricts;

    /**
     * @param pool takes good routes, from any thread
     * @param progress how much of the run's budget is spent, from 0 to 1
     */
    public Search(
            Rules rules,
            Incumbent incumbent,
            boolean[] hopeless,
            Consumer<Route> pool,
            DoubleSupplier progress,
            int threads) {
        this.rules = rules;
        this.incumbent = incumbent;
        this.hopeless = hopeless.clone();
        this.pool = pool;
        geography = new Geography(rules.problem());
        Solution first = incumbent.best();
        rounds = new Rounds(
                progress,
                rules.problem().stopCount(),
                vehiclesDominate(first) && !Districts.suit(rules.problem(), first));
        districts = new Districts(rules, geography, threads);
    }

    public Searcher newSearcher(SplittableRandom random) {
        return new Searcher(this, random);
    }

    public long trials() {
        return trials.sum();
    }

    /** Called by each thread as it begins to anneal. Returns whether the round is worked in districts. */
    synchronized boolean beginAnnealing(int number) {
        if (number > round) {
            round = number;
            Solution best = incumbent.best();
            arcCost = arcCost(rules.problem(), best);
            fleetIsTight = vehiclesDominate(best);
            inDistricts = Districts.suit(rules.problem(), best);
            if (inDistricts) {
                districts.restart(best);
            }
        }
        return inDistricts;
    }

    synchronized double arcCost() {
        return arcCost;
    }

    synchronized boolean fleetIsTight() {
        return fleetIsTight;
    }

    synchronized double temperature(Rounds.Stage stage) {
        double hot =
                Math.max(2 * COLDEST, HOTTEST * Math.pow(Math.min(1, stage.trialsPerStop() / TRIALS_FOR_HOTTEST), 2));
        return arcCost * hot * Math.pow(COLDEST / hot, stage.cooling());
    }

    /** The mean running cost of a leg: the scale of what one trial changes. */
    static double arcCost(Problem problem, Solution plan) {
        int legs = plan.tours().stream().mapToInt(tour -> tour.size() + 1).sum();
        return Math.max(1e-9, runningCost(problem, plan) / Math.max(1, legs));
    }

    private static double runningCost(Problem problem, Solution plan) {
        return plan.objective()
                - plan.unassigned().stream().mapToDouble(problem::penalty).sum()
                - fixedCost(problem, plan.standby().stream())
                - fixedCost(problem, plan.tours().stream().map(Tour::vehicle));
    }

    private static double fixedCost(Problem problem, Stream<Integer> vehicles) {
        return vehicles.mapToDouble(v -> problem.vehicle(v).costs().fixed()).sum();
    }

    /** Whether a vehicle costs so much more than its route that annealing alone would never trade distance for one. */
    private boolean vehiclesDominate(Solution plan) {
        Problem problem = rules.problem();
        return fixedCost(problem, plan.tours().stream().map(Tour::vehicle)) > 2 * runningCost(problem, plan);
    }

    boolean mayDropRoute(Solution plan) {
        return plan.tours().size() > Math.max(1, incumbent.fewestRoutes()) && vehiclesDominate(plan);
    }
}
