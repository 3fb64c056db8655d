package io.headway.engine;

import io.headway.engine.model.Problem;
import io.headway.engine.model.Solution;
import io.headway.engine.model.Start;
import io.headway.engine.model.Tour;
import io.headway.engine.route.Evaluator;
import io.headway.engine.route.Inserter;
import io.headway.engine.route.Route;
import io.headway.engine.route.Schedule;
import io.headway.engine.route.Verifier;
import io.headway.engine.route.Violation;
import io.headway.engine.search.Budget;
import io.headway.engine.search.Construction;
import io.headway.engine.search.TieBreaks;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;

/** The one way in to the engine. */
public final class Solver {
    /** How long past its limit a run may go on to finish a first plan, so that even the shortest run has one. */
    private static final Duration FIRST_PLAN_GRACE = Duration.ofSeconds(1);

    /** For each of the steps after the search: breaking ties, and finding reasons. */
    private static final Duration FINISHING = Duration.ofMillis(150);

    private static final Duration QUOTE_LIMIT = Duration.ofSeconds(5);

    private Solver() {}

    /** Always ends with a plan that the verifier has passed. */
    public static Result solve(Problem problem, Settings settings, Hints hints, Observer observer) {
        Deadline deadline = new Deadline(settings.timeLimit());
        Deadline firstPlan = new Deadline(settings.timeLimit().plus(FIRST_PLAN_GRACE));
        Commitments commitments = Commitments.of(problem, hints.standing(), firstPlan);
        Evaluator evaluator = new Evaluator(commitments.rules());
        Construction construction = new Construction(evaluator, commitments.tours());
        construction.adopt(hints.standing());
        List<Tour> standing = construction.plan().tours();
        if (settings.strategy() == Strategy.INSERTION) {
            construction.insertInTurn(firstPlan);
        } else {
            construction.insertByRegret(firstPlan);
        }
        Run run = new Run(commitments.rules(), construction, settings, deadline);
        run.execute(hints.columns(), observer);
        Solution best = TieBreaks.apply(evaluator, run.best(), standing, finishing(settings));
        return finish(problem, commitments, best, run, finishing(settings));
    }

    /** A run that is to repeat exactly cannot let the clock cut its last steps short. */
    private static Budget finishing(Settings settings) {
        return new Deadline(settings.iterations() == Settings.UNLIMITED ? FINISHING : settings.timeLimit());
    }

    private static Result finish(Problem problem, Commitments commitments, Solution best, Run run, Budget budget) {
        List<Schedule> schedules = schedules(commitments, best);
        List<Violation> faults = Verifier.check(commitments.rules().problem(), best, schedules);
        if (!faults.isEmpty()) {
            throw new IllegalStateException("The engine made a plan that breaks its rules: " + faults);
        }
        Set<Integer> onBoard = commitments.strandedRequests();
        List<Integer> unassigned =
                best.unassigned().stream().filter(r -> !onBoard.contains(r)).toList();
        Map<Integer, Reason> reasons = new HashMap<>();
        if (!unassigned.isEmpty()) {
            Diagnosis diagnosis = new Diagnosis(commitments, best.tours(), budget);
            unassigned.forEach(request -> reasons.put(request, diagnosis.whyNot(request)));
        }
        schedules.addAll(commitments.stranded());
        schedules.sort(Comparator.comparingInt(schedule -> schedule.tour().vehicle()));
        double strandedCost =
                commitments.stranded().stream().mapToDouble(Schedule::objective).sum();
        Solution whole = new Solution(
                schedules.stream()
                        .map(Schedule::tour)
                        .filter(tour -> tour.size() > 0)
                        .toList(),
                unassigned,
                best.standby(),
                Stream.concat(best.missed().stream(), Stream.generate(() -> 0))
                        .limit(problem.tiers())
                        .toList(),
                best.objective() + strandedCost);
        List<Violation> unavoidable = commitments.rules().problem().equals(problem)
                ? List.of()
                : schedules.stream()
                        .flatMap(schedule -> Verifier.check(problem, schedule).stream())
                        .toList();
        Result.Proof proof = run.proof(best);
        if (!commitments.stranded().isEmpty()) {
            proof = new Result.Proof(
                    OptionalDouble.empty(), false, proof.requestPrices(), proof.vehiclePrices(), proof.depotPrices());
        }
        return new Result(whole, schedules, reasons, unavoidable, proof, run.columns(), run.iterations(), run.notes());
    }

    private static List<Schedule> schedules(Commitments commitments, Solution plan) {
        Problem problem = commitments.rules().problem();
        Evaluator evaluator = new Evaluator(commitments.rules());
        List<Schedule> schedules = new ArrayList<>();
        Set<Integer> routed = new HashSet<>();
        for (Tour tour : plan.tours()) {
            schedules.add(evaluator.force(tour));
            routed.add(problem.vehicle(tour.vehicle()).truck());
        }
        for (int v = 0; v < problem.vehicles().size(); v++) {
            Start start = problem.vehicle(v).start();
            boolean atWork = start.underWay() || start.worked().dutySince() != Start.NOT_YET;
            if (atWork && routed.add(problem.vehicle(v).truck())) {
                schedules.add(evaluator.force(new Tour(v)));
            }
        }
        return schedules;
    }

    /** A tour that has taken a request in, and what that adds to the objective. */
    public record Offer(Tour tour, double added) {}

    /** The cheapest ways to add one request to the standing tours, each on another vehicle, cheapest first. */
    public static List<Offer> quote(Problem problem, Hints hints, int request, int count) {
        Commitments commitments = Commitments.of(problem, hints.standing(), new Deadline(QUOTE_LIMIT));
        Evaluator evaluator = new Evaluator(commitments.rules());
        Inserter inserter = new Inserter(evaluator);
        Construction construction = new Construction(evaluator, commitments.tours());
        construction.adopt(hints.standing());
        List<Offer> offers = new ArrayList<>();
        for (Route route : construction.openRoutes()) {
            inserter.options(route, request, Double.POSITIVE_INFINITY).stream()
                    .findFirst()
                    .ifPresent(option -> offers.add(new Offer(option.tour(), option.cost() - route.cost())));
        }
        Set<Integer> trucks = new HashSet<>();
        offers.sort(Comparator.comparingDouble(Offer::added));
        offers.removeIf(
                offer -> !trucks.add(problem.vehicle(offer.tour().vehicle()).truck()));
        return offers.stream().limit(count).toList();
    }

    /** Why a request that is in none of the standing tours could not join them. */
    public static Reason whyNot(Problem problem, Hints hints, int request) {
        Deadline deadline = new Deadline(QUOTE_LIMIT);
        return new Diagnosis(Commitments.of(problem, hints.standing(), deadline), hints.standing(), deadline)
                .whyNot(request);
    }
}
