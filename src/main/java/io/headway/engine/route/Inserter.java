package io.headway.engine.route;

import io.headway.engine.model.Problem;
import io.headway.engine.route.Candidates.Candidate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Cheapest insertion: the screen proposes positions, and the evaluator confirms the best. One for each thread. */
public final class Inserter {
    private static final int FIRST_SHORTLIST = 6;
    private static final int LONGEST_SHORTLIST = 96;
    private static final int ENOUGH_CONFIRMED = 3;

    /** A search gains more from its next trial than from timing further positions. */
    private static final int HASTY_FIRST_SHORTLIST = 3;

    private static final int HASTY_ENOUGH_CONFIRMED = 2;
    private static final int ALL = 1024;

    private final Evaluator evaluator;
    private final Problem problem;
    private final Candidates candidates = new Candidates();
    private final Shortlist shortlist;
    private final Screen screen;
    private final Route[] single = new Route[1];
    private int[] trial = new int[0];
    private int[] best = new int[0];
    private boolean hasty;
    private int bestSize;
    private @Nullable Route bestRoute;
    private double bestCost;
    private double bestAdded;
    private long bestUnearned;

    public Inserter(Evaluator evaluator) {
        this.evaluator = evaluator;
        problem = evaluator.rules().problem();
        shortlist = new Shortlist(problem, candidates);
        screen = new Screen(evaluator.rules(), shortlist);
    }

    /** From now on overlooks one in {@code period} of the promising positions, at random; none for zero. */
    public void blink(int period, long seed) {
        shortlist.blink(period, seed);
    }

    /** From now on confirms fewer positions, and overlooks those in long routes that work only through a short cut. */
    public void hasten() {
        hasty = true;
        screen.hasten();
    }

    /** What the cheapest position adds to the objective, or infinity if there is none. */
    public double cheapest(Route route, int request) {
        single[0] = route;
        return find(single, 1, request, Double.POSITIVE_INFINITY);
    }

    public @Nullable Route insert(Route route, int request) {
        return cheapest(route, request) == Double.POSITIVE_INFINITY ? null : found();
    }

    /**
     * Looks in the first {@code count} routes for the cheapest position that adds less than {@code ceiling}.
     *
     * @return what it adds, or infinity; {@link #found} then gives the route
     */
    public double find(Route[] routes, int count, int request, double ceiling) {
        bestRoute = null;
        bestAdded = ceiling;
        double floor = Double.NEGATIVE_INFINITY;
        int enough = hasty ? HASTY_ENOUGH_CONFIRMED : ENOUGH_CONFIRMED;
        for (int length = hasty ? HASTY_FIRST_SHORTLIST : FIRST_SHORTLIST; length <= LONGEST_SHORTLIST; length *= 4) {
            candidates.reset(length, floor, ceiling);
            screen.scan(routes, count, request);
            int confirmed = 0;
            for (int rank = 0; rank < candidates.size() && confirmed < enough; rank++) {
                if (candidates.get(rank).estimate < bestAdded && confirm(candidates.get(rank), request)) {
                    confirmed++;
                }
            }
            if (bestRoute != null || !candidates.isFull()) {
                break;
            }
            floor = Math.nextDown(candidates.get(length - 1).estimate);
        }
        return bestRoute == null ? Double.POSITIVE_INFINITY : bestAdded;
    }

    /**
     * Every route that takes the request in, keeps the rules and is estimated to add less than the ceiling, cheapest
     * first. It confirms all that passes the screen, and so is for answers that a person reads.
     */
    public List<Route> options(Route route, int request, double ceiling) {
        candidates.reset(ALL, Double.NEGATIVE_INFINITY, ceiling);
        candidates.keepDearer();
        single[0] = route;
        screen.scan(single, 1, request);
        List<Route> options = new ArrayList<>();
        for (int rank = 0; rank < candidates.size(); rank++) {
            int size = merge(candidates.get(rank), request);
            Route option = evaluator.build(route.vehicle(), Arrays.copyOf(trial, size));
            if (option != null) {
                options.add(option);
            }
        }
        options.sort(Comparator.comparingDouble(Route::cost));
        return options;
    }

    /** The route with the request in it, after a search that found a position. */
    public Route found() {
        Route route = bestRoute == null
                ? null
                : evaluator.cache(bestRoute.vehicle(), Arrays.copyOf(best, bestSize), bestRoute);
        if (route == null) {
            throw new IllegalStateException("No insertion was found");
        }
        if (!route.rules.plain) {
            route.cost = bestCost;
            route.unearned = bestUnearned;
        }
        return route;
    }

    /** Returns whether the candidate keeps the rules, and keeps it if it is the best so far. */
    private boolean confirm(Candidate candidate, int request) {
        Route route = candidate.route;
        int size = merge(candidate, request);
        double cost = route.rules.plain ? 0 : evaluator.richCost(route.vehicle(), trial, size);
        double added = route.rules.plain ? candidate.estimate : cost - route.cost;
        if (added < bestAdded) {
            int[] spare = best;
            best = trial;
            trial = spare;
            bestSize = size;
            bestRoute = route;
            bestCost = cost;
            bestAdded = added;
            bestUnearned = evaluator.unearned();
        }
        return added < Double.POSITIVE_INFINITY;
    }

    private int merge(Candidate candidate, int request) {
        int[] stops = candidate.route.stops;
        int first = problem.firstStop(request);
        int count = problem.lastStop(request) - first + 1;
        if (trial.length < stops.length + count) {
            trial = new int[2 * (stops.length + count)];
        }
        int copied = 0;
        for (int k = 0; k < count; k++) {
            System.arraycopy(stops, copied, trial, copied + k, candidate.after[k] - copied);
            copied = candidate.after[k];
            trial[copied + k] = first + k;
        }
        System.arraycopy(stops, copied, trial, copied + count, stops.length - copied);
        return stops.length + count;
    }
}
