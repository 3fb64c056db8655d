package io.headway.engine.search;

import io.headway.engine.model.Problem;
import io.headway.engine.model.Solution;
import io.headway.engine.route.Route;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Makes room, whatever the distance: for the requests of a route that it drops, or for those that a plan leaves out.
 * Each request counts how often it was absent, and a trial is kept if it leaves out fewer, or easier ones.
 */
final class FleetReduction {
    private final Workbench bench;
    private final Draft draft;
    private final Problem problem;
    private final SplittableRandom random;
    private final IntSet waiting;

    /** Minus the count, so that sorting puts the hardest first. */
    private final double[] ease;

    private boolean mayOpen;
    private int routesAllowed;
    private int goal;
    private double arcCost;

    FleetReduction(Workbench bench) {
        this.bench = bench;
        draft = bench.draft();
        problem = draft.problem;
        random = bench.random();
        waiting = new IntSet(problem.requests().size());
        ease = new double[problem.requests().size()];
        Arrays.fill(ease, -1);
    }

    Draft draft() {
        return draft;
    }

    int absent() {
        return waiting.size();
    }

    /** Sets out to serve one more of these requests, which the plan leaves out. */
    void serveMore(Solution plan, int[] servable) {
        draft.load(plan);
        arcCost = Search.arcCost(problem, plan);
        waiting.clear();
        Arrays.stream(servable).forEach(waiting::add);
        mayOpen = true;
        routesAllowed = Integer.MAX_VALUE;
        goal = servable.length - 1;
    }

    /** Sets out to do with a route less. Returns false if none can be dropped. */
    boolean dropRoute(Solution plan) {
        draft.load(plan);
        arcCost = Search.arcCost(problem, plan);
        waiting.clear();
        int dropped = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int u = 0; u < draft.used.size(); u++) {
            double difficulty = difficulty(draft.route(draft.used.get(u))) * (1 + 0.3 * random.nextDouble());
            if (difficulty < least) {
                least = difficulty;
                dropped = draft.used.get(u);
            }
        }
        if (dropped < 0) {
            return false;
        }
        Route route = draft.route(dropped);
        draft.clear(dropped);
        mayOpen = false;
        routesAllowed = draft.used.size();
        goal = 0;
        for (int p = 0; p < route.size(); p++) {
            int request = draft.requestOf(route.stop(p));
            if (!draft.isServed(request) && !waiting.contains(request) && !insertAnywhere(request)) {
                waiting.add(request);
            }
        }
        draft.commit();
        return true;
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
        return waiting.size() <= goal && draft.keepsCommitments();
    }

    private static final double CENTRE = Tune.get("centre", 0.5);
    private static final double HARDEST = Tune.get("hardest", 0.5);
    private static final double HEAT = Tune.get("heat", 0.5);
    private static final double EJECT = Tune.get("eject", 0);
    private static final double PRICE = Tune.get("price", 1e9);
    private static final double MEAN = Tune.get("fmean", 10);
    private static final boolean FULL = Tune.get("ffull", 0) > 0;

    /** Returns whether the trial was accepted; it is then for the caller to commit it. */
    boolean trial() {
        boolean accepted = random.nextDouble() < EJECT ? eject() : rearrange();
        if (!accepted) {
            draft.undo();
        }
        for (int w = 0; w < waiting.size(); w++) {
            ease[waiting.get(w)]--;
        }
        return accepted;
    }

    /** Puts an absent request in the place of the easiest one that is in its way. */
    private boolean eject() {
        int request = waiting.get(random.nextInt(waiting.size()));
        Recreate recreate = bench.recreate();
        int easiest = -1;
        Route best = null;
        double bar = ease[request];
        int count = recreate.gatherNear(request, false);
        for (int c = 0; c < count; c++) {
            Route route = recreate.gathered(c);
            for (int p = 0; p < route.size(); p++) {
                int other = draft.requestOf(route.stop(p));
                if (route.stop(p) == problem.firstStop(other) && ease[other] > bar && !problem.request(other).carried()) {
                    Route rest = draft.evaluator.without(route, other);
                    Route swapped = rest == null ? null : recreate.inserter.insert(rest, request);
                    if (swapped != null) {
                        best = swapped;
                        easiest = other;
                        bar = ease[other];
                    }
                }
            }
        }
        if (best == null) {
            return false;
        }
        draft.replace(best.vehicle(), best);
        waiting.remove(request);
        if (!recreate.insertAnywhere(easiest, hasSpareRoute())) {
            waiting.add(easiest);
        }
        return true;
    }

    private boolean rearrange() {
        Ruin ruin = bench.ruin();
        Recreate recreate = bench.recreate();
        double threshold = draft.routeCost() - HEAT * arcCost * Math.log(1 - random.nextDouble());
        int favourite = random.nextDouble() < CENTRE ? waiting.get(random.nextInt(waiting.size())) : -1;
        ruin.around(favourite < 0 ? ruin.anyStop() : ruin.anyStopOf(favourite), MEAN);
        recreate.lineUp(ruin.removed, waiting, favourite);
        if (random.nextDouble() < HARDEST) {
            recreate.sortBy(ease);
        } else {
            recreate.sortAtRandom();
        }
        if (!refill(threshold) || !draft.keepsCommitments()) {
            return false;
        }
        for (int q = 0; q < recreate.size(); q++) {
            if (draft.isServed(recreate.request(q))) {
                waiting.remove(recreate.request(q));
            } else {
                waiting.add(recreate.request(q));
            }
        }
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
        for (int q = 0; q < recreate.size(); q++) {
            int request = recreate.request(q);
            boolean placed = waiting.contains(request)
                    ? recreate.insertIntoChanged(request, hasSpareRoute())
                    : recreate.insert(request, Double.POSITIVE_INFINITY, hasSpareRoute()) || (FULL && insertAnywhere(request));
            if (!placed) {
                countRoom--;
                weightRoom += ease[request];
                if (countRoom <= 0 && weightRoom < 0) {
                    return false;
                }
            }
        }
        return countRoom > 0 || weightRoom > 0 || draft.routeCost() < threshold;
    }

    private boolean hasSpareRoute() {
        return mayOpen || draft.used.size() < routesAllowed;
    }

    private boolean insertAnywhere(int request) {
        return bench.recreate().insertAnywhere(request, hasSpareRoute());
    }
}
