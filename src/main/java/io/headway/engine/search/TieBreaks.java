package io.headway.engine.search;

import io.headway.engine.model.Problem;
import io.headway.engine.model.Solution;
import io.headway.engine.model.Tour;
import io.headway.engine.route.Evaluator;
import io.headway.engine.route.Inserter;
import io.headway.engine.route.Route;
import io.headway.engine.route.Visit;
import io.headway.engine.search.draft.Choices;
import io.headway.engine.search.draft.Draft;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/** Among plans of one cost, prefers what stands, and then earlier service. */
public final class TieBreaks {
    /** Screening a longer route for all its ties takes too long for what it brings. */
    private static final int LONGEST_ROUTE = 100;

    private final Evaluator evaluator;
    private final Problem problem;
    private final Inserter inserter;
    private final Draft draft;
    private final Choices choices;
    private final int[] standingVehicle;

    private TieBreaks(Evaluator evaluator, Solution plan, List<Tour> standing) {
        this.evaluator = evaluator;
        problem = evaluator.rules().problem();
        inserter = new Inserter(evaluator);
        draft = new Draft(evaluator);
        choices = new Choices(draft);
        standingVehicle = new int[problem.requests().size()];
        Arrays.fill(standingVehicle, Draft.UNASSIGNED);
        for (Tour tour : standing) {
            Arrays.stream(tour.stops()).forEach(stop -> standingVehicle[problem.requestOf(stop)] = tour.vehicle());
        }
        draft.load(plan);
    }

    /** The standing tours must be feasible. */
    public static Solution apply(Evaluator evaluator, Solution plan, List<Tour> standing, Budget budget) {
        TieBreaks ties = new TieBreaks(evaluator, plan, standing);
        ties.returnRoutesToTheirVehicles(plan.tours());
        standing.forEach(ties::restoreOrder);
        for (int request = 0; request < ties.standingVehicle.length && !budget.expired(); request++) {
            if (ties.draft.isServed(request) && ties.draft.vehicleOf(request) != ties.standingVehicle[request]) {
                ties.reconsider(request);
            }
        }
        return ties.draft.toSolution();
    }

    /** The search hands routes to interchangeable vehicles at random. Drivers mind. */
    private void returnRoutesToTheirVehicles(List<Tour> tours) {
        record Claim(int tour, int vehicle, long stops) {}
        List<Claim> claims = new ArrayList<>();
        for (int t = 0; t < tours.size(); t++) {
            int[] before = Arrays.stream(tours.get(t).stops())
                    .map(stop -> standingVehicle[problem.requestOf(stop)])
                    .toArray();
            for (int vehicle : Arrays.stream(before).distinct().toArray()) {
                if (vehicle != Draft.UNASSIGNED
                        && areAlike(vehicle, tours.get(t).vehicle())) {
                    claims.add(new Claim(
                            t,
                            vehicle,
                            Arrays.stream(before).filter(v -> v == vehicle).count()));
                }
            }
        }
        claims.sort(Comparator.comparingLong(Claim::stops).reversed());
        for (int t = 0; t < tours.size(); t++) {
            for (int vehicle = 0; vehicle < problem.vehicles().size(); vehicle++) {
                if (areAlike(vehicle, tours.get(t).vehicle())) {
                    claims.add(new Claim(t, vehicle, 0));
                }
            }
        }
        tours.forEach(tour -> draft.clear(tour.vehicle()));
        boolean[] placed = new boolean[tours.size()];
        for (Claim claim : claims) {
            if (!placed[claim.tour()] && !draft.used.contains(claim.vehicle())) {
                placed[claim.tour()] = true;
                Tour moved = tours.get(claim.tour()).on(claim.vehicle());
                draft.replace(claim.vehicle(), Objects.requireNonNull(evaluator.route(moved)));
            }
        }
        draft.settle();
    }

    private boolean areAlike(int one, int other) {
        return problem.classOf(one) == problem.classOf(other);
    }

    private void restoreOrder(Tour before) {
        Route now = draft.routeOrNull(before.vehicle());
        Route old = evaluator.route(before);
        if (now != null
                && old != null
                && now.size() == old.size()
                && old.cost() <= now.cost() + Solution.tolerance(now.cost())
                && Arrays.stream(before.stops())
                        .allMatch(s -> draft.vehicleOf(problem.requestOf(s)) == before.vehicle())) {
            draft.replace(before.vehicle(), old);
            draft.commit();
        }
    }

    /** Moves a request that is new or has changed vehicle, if it can go back, or be served earlier, for nothing. */
    private void reconsider(int request) {
        Route present = draft.route(draft.vehicleOf(request));
        Route rest = present.size() > LONGEST_ROUTE ? null : evaluator.without(present, request);
        if (rest == null) {
            return;
        }
        double before = draft.objective();
        double saved = present.cost() - rest.cost() + Solution.tolerance(present.cost());
        draft.replace(present.vehicle(), rest);
        Route best = present;
        double bestDelay = delay(rest, present);
        for (Route route : Arrays.copyOf(choices.routes(), choices.count())) {
            for (Route option :
                    route.size() > LONGEST_ROUTE ? List.<Route>of() : inserter.options(route, request, saved)) {
                double delay = option.vehicle() == standingVehicle[request] ? -Double.MAX_VALUE : delay(route, option);
                if (option.cost() - route.cost() <= saved && delay < bestDelay) {
                    best = option;
                    bestDelay = delay;
                }
            }
        }
        draft.insert(request, best);
        if (draft.keepsCommitments() && draft.objective() <= before + Solution.tolerance(before)) {
            draft.commit();
        } else {
            draft.undo();
        }
    }

    private double delay(Route without, Route with) {
        return (double) (sumOfStarts(with) - sumOfStarts(without));
    }

    private long sumOfStarts(Route route) {
        return evaluator.force(route.tour()).visits().stream()
                .filter(visit -> visit.kind() == Visit.Kind.STOP)
                .mapToLong(Visit::start)
                .sum();
    }
}
