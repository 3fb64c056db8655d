package io.headway.engine.search.ruin;

import io.headway.engine.model.Problem;
import io.headway.engine.model.Solution;
import io.headway.engine.route.Inserter;
import io.headway.engine.route.Route;
import io.headway.engine.search.draft.Draft;
import io.headway.engine.search.draft.IntSet;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Makes room: for the requests of a route that it drops, or for those that a plan leaves out. Each request counts how
 * often it was absent. Ruin and recreate keeps a trial that leaves out fewer or easier requests, and ejections put a
 * hard request in the place of an easy one (Nagata and Kobayashi). Distance decides the rest: short routes have room.
 */
final class FleetReduction {
    private static final double CENTRE_ON_ABSENT = 0.5;
    private static final double HARDEST_FIRST = 0.85;
    private static final double EJECTION_RATE = 0.25;
    private static final double TEMPERATURE_IN_ARCS = 0.25;

    /** What distance is given for placing a request as hard as those now absent. */
    private static final double PRICE_IN_ARCS = 5;

    private final Workbench bench;
    private final Draft draft;
    private final Problem problem;
    private final SplittableRandom random;
    private final Inserter inserter;
    private final IntSet waiting;

    /** Minus the count, so that sorting puts the hardest first. */
    private final double[] ease;

    private int routesAllowed;
    private int goal;
    private double arcCost;

    FleetReduction(Workbench bench) {
        this.bench = bench;
        draft = bench.draft();
        problem = draft.problem;
        random = bench.random();
        inserter = new Inserter(draft.evaluator);
        inserter.hasten();
        waiting = new IntSet(problem.requests().size());
        ease = new double[problem.requests().size()];
        Arrays.fill(ease, -1);
    }

    Draft draft() {
        return draft;
    }

    /** Sets out to serve one more of these requests, which the plan leaves out. */
    void serveMore(Solution plan, int[] servable) {
        begin(plan);
        Arrays.stream(servable).forEach(waiting::add);
        routesAllowed = Integer.MAX_VALUE;
        goal = servable.length - 1;
    }

    /** Sets out to do with a route less. Returns false if none can be dropped. */
    boolean dropRoute(Solution plan) {
        begin(plan);
        Route easiest = null;
        double least = Double.POSITIVE_INFINITY;
        for (int u = 0; u < draft.used.size(); u++) {
            Route route = draft.route(draft.used.get(u));
            double difficulty = difficulty(route) * (1 + 0.3 * random.nextDouble());
            if (difficulty < least) {
                least = difficulty;
                easiest = route;
            }
        }
        if (easiest == null) {
            return false;
        }
        draft.clear(easiest.vehicle());
        routesAllowed = draft.used.size();
        goal = 0;
        for (int p = 0; p < easiest.size(); p++) {
            int request = draft.requestOf(easiest.stop(p));
            if (easiest.stop(p) == problem.firstStop(request)) {
                insertOrWait(request);
            }
        }
        draft.commit();
        return true;
    }

    private void begin(Solution plan) {
        draft.load(plan);
        arcCost = Search.arcCost(problem, plan);
        waiting.clear();
    }

    private double difficulty(Route route) {
        double sum = problem.vehicle(route.vehicle()).costs().fixed() > 0 ? 0 : Double.POSITIVE_INFINITY;
        for (int p = 0; p < route.size(); p++) {
            int request = draft.requestOf(route.stop(p));
            sum += problem.request(request).carried() ? Double.POSITIVE_INFINITY : -ease[request];
        }
        return sum;
    }

    boolean hasSucceeded() {
        return waiting.size() <= goal;
    }

    /** Returns whether the draft has changed; it is then for the caller to commit it. */
    boolean trial() {
        boolean accepted = random.nextDouble() < EJECTION_RATE ? eject() : rearrange();
        if (!accepted) {
            draft.undo();
        }
        for (int w = 0; w < waiting.size(); w++) {
            ease[waiting.get(w)]--;
        }
        return accepted;
    }

    private boolean eject() {
        int request = waiting.get(random.nextInt(waiting.size()));
        Recreate recreate = bench.recreate();
        int ejected = request;
        Route best = null;
        int count = recreate.gatherNear(request, false);
        for (int c = 0; c < count; c++) {
            Route route = recreate.gathered(c);
            for (int p = 0; p < route.size(); p++) {
                int other = draft.requestOf(route.stop(p));
                boolean easier = route.stop(p) == problem.firstStop(other) && ease[other] > ease[ejected];
                Route rest = easier && mayGiveWay(other, request) ? draft.evaluator.without(route, other) : null;
                Route swapped = rest == null ? null : inserter.insert(rest, request);
                if (swapped != null) {
                    best = swapped;
                    ejected = other;
                }
            }
        }
        if (best != null) {
            draft.replace(best.vehicle(), best);
            waiting.remove(request);
            insertOrWait(ejected);
        }
        return best != null;
    }

    private boolean mayGiveWay(int other, int request) {
        return !problem.request(other).carried() && (goal == 0 || problem.tier(other) >= problem.tier(request));
    }

    private void insertOrWait(int request) {
        if (!bench.recreate().insertAnywhere(request, hasSpareRoute())) {
            waiting.add(request);
        }
    }

    private boolean rearrange() {
        double threshold = draft.routeCost() - TEMPERATURE_IN_ARCS * arcCost * Math.log(1 - random.nextDouble());
        int favourite = random.nextDouble() < CENTRE_ON_ABSENT ? waiting.get(random.nextInt(waiting.size())) : -1;
        Recreate recreate = bench.ruinAndLineUp(waiting, favourite);
        if (random.nextDouble() < HARDEST_FIRST) {
            recreate.sortBy(ease);
        } else {
            recreate.sortAtRandom();
        }
        if (!refill(threshold) || !draft.keepsCommitments()) {
            return false;
        }
        recreate.sortOut(waiting);
        return true;
    }

    /** Ends as soon as both the number and the weight of what stays out are above what they were. */
    private boolean refill(double threshold) {
        Recreate recreate = bench.recreate();
        int countRoom = 0;
        double weightRoom = 0;
        for (int q = 0; q < recreate.size(); q++) {
            if (waiting.contains(recreate.request(q))) {
                countRoom++;
                weightRoom -= ease[recreate.request(q)];
            }
        }
        double price = PRICE_IN_ARCS * arcCost * countRoom / weightRoom;
        for (int q = 0; q < recreate.size(); q++) {
            int request = recreate.request(q);
            boolean placed = waiting.contains(request)
                    ? recreate.insertIntoChanged(request, hasSpareRoute())
                    : recreate.insert(request, Double.POSITIVE_INFINITY, hasSpareRoute());
            if (!placed) {
                countRoom--;
                weightRoom += ease[request];
                if (countRoom <= 0 && weightRoom < 0) {
                    return false;
                }
            }
        }
        return countRoom > 0 || draft.routeCost() < threshold + price * weightRoom;
    }

    private boolean hasSpareRoute() {
        return draft.used.size() < routesAllowed;
    }
}
