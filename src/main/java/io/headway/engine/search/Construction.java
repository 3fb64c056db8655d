package io.headway.engine.search;

import io.headway.engine.model.Problem;
import io.headway.engine.model.Solution;
import io.headway.engine.model.Tour;
import io.headway.engine.route.Evaluator;
import io.headway.engine.route.Inserter;
import io.headway.engine.route.Route;
import io.headway.engine.search.draft.Choices;
import io.headway.engine.search.draft.Draft;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Builds a first plan: the standing tails, mended, with what is new inserted. */
public final class Construction {
    /** Regret looks at every request after each insertion, which is too slow for a first plan of more. */
    private static final int MOST_BY_REGRET = 120;

    private final Evaluator evaluator;
    private final Problem problem;
    private final Inserter inserter;
    private final Draft draft;
    private final Choices choices;
    private final @Nullable Route[] bare;

    /** @param committed for each vehicle that needs one, a feasible tour that delivers what it carries */
    public Construction(Evaluator evaluator, List<Tour> committed) {
        this.evaluator = evaluator;
        problem = evaluator.rules().problem();
        inserter = new Inserter(evaluator);
        draft = new Draft(evaluator);
        choices = new Choices(draft);
        committed.forEach(tour -> draft.replace(tour.vehicle(), Objects.requireNonNull(evaluator.route(tour))));
        bare = new Route[problem.vehicles().size()];
        Arrays.setAll(bare, draft::routeOrNull);
    }

    public Solution plan() {
        return draft.toSolution();
    }

    /** The routes that a request could join now: those in use, and one idle vehicle of each class. */
    public List<Route> openRoutes() {
        return List.of(Arrays.copyOf(choices.routes(), choices.count()));
    }

    /** Takes over as much of each tour as still fits. */
    public void adopt(List<Tour> standing) {
        for (Tour tour : standing) {
            int vehicle = tour.vehicle();
            if (isKnown(tour) && (draft.used.contains(vehicle) || draft.mayOpen(vehicle))) {
                Route route = mend(tour, r -> !draft.isServed(r) || draft.vehicleOf(r) == vehicle);
                draft.replace(vehicle, route == null ? draft.routeOrNull(vehicle) : route);
            }
        }
    }

    /** A route of an earlier run, made to fit what its vehicle carries now; null if nothing of it is left. */
    public @Nullable Route mend(Tour tour) {
        Route route = isKnown(tour) ? mend(tour, request -> true) : null;
        return route == null || route.isEmpty() ? null : route;
    }

    private boolean isKnown(Tour tour) {
        return tour.vehicle() >= 0
                && tour.vehicle() < bare.length
                && Arrays.stream(tour.stops()).allMatch(stop -> stop >= 0 && stop < problem.stopCount());
    }

    private @Nullable Route mend(Tour tour, IntPredicate free) {
        int vehicle = tour.vehicle();
        IntPredicate usable = r -> free.test(r) && evaluator.rules().admits(vehicle, r);
        int[] kept = Arrays.stream(tour.stops())
                .filter(stop -> usable.test(problem.requestOf(stop)))
                .toArray();
        Route whole = evaluator.route(vehicle, kept, kept.length);
        Route route = bare[vehicle];
        if (whole != null && (route == null || requestsOf(whole.tour()).containsAll(carried(route)))) {
            return whole;
        }
        for (int request : requestsOf(new Tour(vehicle, kept))) {
            if (route != null && !requestsOf(route.tour()).contains(request)) {
                route = Objects.requireNonNullElse(inserter.insert(route, request), route);
            }
        }
        return route;
    }

    private List<Integer> requestsOf(Tour tour) {
        return Arrays.stream(tour.stops())
                .map(problem::requestOf)
                .distinct()
                .boxed()
                .toList();
    }

    private List<Integer> carried(Route route) {
        return requestsOf(route.tour()).stream()
                .filter(r -> problem.request(r).carried())
                .toList();
    }

    /** For each request, whether it is absent and no vehicle could serve it even with nothing else to do. */
    public boolean[] hopeless(Budget budget) {
        Route[] alone = new Route[problem.classes()];
        for (Route route : bare) {
            if (route != null) {
                alone[problem.classOf(route.vehicle())] = route;
            }
        }
        Route[] routes = Arrays.stream(alone).filter(Objects::nonNull).toArray(Route[]::new);
        boolean[] hopeless = new boolean[problem.requests().size()];
        // Where a detour can be a short cut, a request may fit only in company.
        for (int r = 0; r < hopeless.length && evaluator.rules().detoursTakeTime() && !budget.expired(); r++) {
            hopeless[r] = !draft.isServed(r)
                    && Double.isInfinite(inserter.find(routes, routes.length, r, Double.POSITIVE_INFINITY));
        }
        return hopeless;
    }

    /** Inserts the absent requests, a higher priority first, and within it the one that would lose most by waiting. */
    public void insertByRegret(Budget budget) {
        List<Integer> absent = absentInOrder();
        if (absent.size() > MOST_BY_REGRET || problem.stopCount() > 20 * MOST_BY_REGRET) {
            insertInTurn(budget);
            return;
        }
        Route[][] pricedOn = new Route[problem.requests().size()][];
        double[][] price = new double[pricedOn.length][];
        for (int request : absent) {
            pricedOn[request] = new Route[bare.length];
            price[request] = new double[bare.length];
        }
        while (!absent.isEmpty() && !budget.expired()) {
            int next = absent.get(0);
            double largest = -1;
            for (int request : absent) {
                double regret =
                        rank(request) == rank(absent.get(0)) ? regret(request, pricedOn[request], price[request]) : -1;
                if (regret > largest) {
                    largest = regret;
                    next = request;
                }
            }
            absent.remove(Integer.valueOf(next));
            insert(next);
        }
    }

    private double regret(int request, Route[] pricedOn, double[] price) {
        double best = Double.POSITIVE_INFINITY;
        double second = Double.POSITIVE_INFINITY;
        Route[] routes = choices.routes();
        for (int c = 0; c < choices.count(); c++) {
            int vehicle = routes[c].vehicle();
            if (pricedOn[vehicle] != routes[c]) {
                pricedOn[vehicle] = routes[c];
                price[vehicle] = inserter.cheapest(routes[c], request);
            }
            second = Math.min(second, Math.max(best, price[vehicle]));
            best = Math.min(best, price[vehicle]);
        }
        return Double.isInfinite(best) ? 0 : second - best;
    }

    /** Inserts the absent requests by priority and then by time, each where it is cheapest. */
    public void insertInTurn(Budget budget) {
        for (int request : absentInOrder()) {
            if (!budget.expired()) {
                insert(request);
            }
        }
    }

    private int rank(int request) {
        return problem.tier(request) == Problem.PRICED ? problem.tiers() : problem.tier(request);
    }

    private List<Integer> absentInOrder() {
        return new ArrayList<>(IntStream.of(draft.absent.toArray())
                .sorted()
                .boxed()
                .sorted(Comparator.comparingInt(this::rank)
                        .thenComparingDouble(r -> -problem.penalty(r))
                        .thenComparingInt(
                                r -> problem.stop(problem.firstStop(r)).closes()))
                .toList());
    }

    private void insert(int request) {
        double worth = problem.tier(request) == Problem.PRICED ? problem.penalty(request) : Double.POSITIVE_INFINITY;
        if (inserter.find(choices.routes(), choices.count(), request, worth) < Double.POSITIVE_INFINITY) {
            draft.insert(request, inserter.found());
        }
    }
}
