package io.headway.engine.search.ruin;

import io.headway.engine.model.Problem;
import io.headway.engine.search.draft.Choices;
import io.headway.engine.search.draft.Draft;
import io.headway.engine.search.draft.IntSet;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** One trial of ruin and recreate at a time, accepted as in simulated annealing. Serving is never traded for cost. */
final class Annealer {
    /** Greedy insertion never pays for a vehicle or a trip that only several requests together would be worth. */
    private static final double BOLD_RATE = 0.03;

    /** Moving requests one by one seldom gets a whole route onto the vehicle that suits it. */
    private static final double SWAP_RATE = 0.1;
    /** A crossing costs a small part of a trial, so each trial first tries this many. */
    private static final int CROSSINGS = 3;

    /** The absent requests that this annealer may serve. */
    private final IntSet waiting;

    private final Draft draft;
    private final Problem problem;
    private final Workbench bench;
    private final SplittableRandom random;
    private final int[] missedBefore;
    private final int[] missedAtBest;
    private final double[] rank;
    private final boolean hasRanks;
    private final Excursion excursion;
    private final Crossing crossing;
    private boolean wanders;

    Annealer(Workbench bench, Geography geography) {
        crossing = new Crossing(bench, geography);
        this.bench = bench;
        draft = bench.draft();
        problem = draft.problem;
        random = bench.random();
        waiting = new IntSet(problem.requests().size());
        excursion = new Excursion(bench);
        missedBefore = new int[problem.tiers()];
        missedAtBest = new int[problem.tiers()];
        rank = new double[problem.requests().size()];
        Arrays.setAll(
                rank,
                r -> problem.tier(r) == Problem.PRICED
                        ? problem.tiers() + 1 / (1 + problem.penalty(r))
                        : problem.tier(r));
        hasRanks = Arrays.stream(rank).distinct().count() > 1;
    }

    /** Sets out from the draft as it is, with these absent requests to serve if it can. */
    void begin(IntStream absent, double arcCost, boolean fleetIsTight) {
        waiting.clear();
        absent.forEach(waiting::add);
        wanders = fleetIsTight && waiting.size() == 0 && !hasRanks && problem.tiers() == 1 && !draft.hires();
        excursion.begin(arcCost);
    }

    /** Whether the draft leaves out a request only for the time being. */
    boolean isAway() {
        return excursion.isAway();
    }

    void comeBack() {
        excursion.comeBack();
    }

    /** Returns whether the trial was accepted; it is then for the caller to commit it. */
    boolean trial(double temperature) {
        // Drawing the threshold first lets a trial end as soon as it is lost, and bounds every insertion.
        double allowance = -temperature * Math.log(1 - random.nextDouble());
        double threshold = draft.objective() + allowance;
        for (int c = 0; c < CROSSINGS && !isAway(); c++) {
            if (crossing.trial(threshold)) {
                return true;
            }
        }
        System.arraycopy(draft.missed, 0, missedBefore, 0, missedBefore.length);
        if (problem.classes() > 1 && !isAway() && random.nextDouble() < SWAP_RATE) {
            return bench.swapAndLineUp(waiting) && recreateBelow(threshold, -1);
        }
        if (wanders) {
            return excursion.trial(allowance);
        }
        int favourite = waiting.size() > 0 && random.nextInt(3) == 0 ? waiting.get(random.nextInt(waiting.size())) : -1;
        bench.ruinAndLineUp(waiting, favourite);
        return recreateBelow(threshold, favourite);
    }

    private boolean recreateBelow(double threshold, int favourite) {
        Recreate recreate = bench.recreate();

        recreate.sortAtRandom();
        if (hasRanks && waiting.size() > 0 && random.nextInt(4) > 0) {
            recreate.sortBy(rank);
        }
        boolean kept = (waiting.size() == 0 && !draft.hires()) ? refill(threshold) : refillWhatFits(favourite);
        int service = draft.compareService(missedBefore);
        if (!kept || !draft.keepsCommitments() || service > 0 || (service == 0 && draft.objective() >= threshold)) {
            draft.undo();
            return false;
        }
        recreate.sortOut(waiting);
        return true;
    }

    /** With nothing waiting, a trial cannot serve more, and so must put all back within the threshold. */
    private boolean refill(double threshold) {
        Recreate recreate = bench.recreate();
        double undecided = 0;
        for (int q = 0; q < recreate.size(); q++) {
            undecided += problem.penalty(recreate.request(q));
        }
        boolean bold = openBoldly();
        for (int q = 0; q < recreate.size(); q++) {
            int request = recreate.request(q);
            double room = threshold - draft.objective() + undecided;
            undecided -= problem.penalty(request);
            if (draft.isServed(request)) {
                continue;
            }
            if (problem.tier(request) == Problem.PRICED) {
                recreate.insert(request, Math.min(room, worth(request, bold)), true);
            } else if (!recreate.insert(request, room, true)) {
                return false;
            }
        }
        return true;
    }

    private boolean refillWhatFits(int favourite) {
        Recreate recreate = bench.recreate();
        boolean bold = openBoldly();
        System.arraycopy(draft.missed, 0, missedAtBest, 0, missedAtBest.length);
        for (int q = 0; q < recreate.size(); q++) {
            int tier = problem.tier(recreate.request(q));
            if (tier != Problem.PRICED && !draft.isServed(recreate.request(q))) {
                missedAtBest[tier]--;
            }
        }
        for (int q = 0; q < recreate.size(); q++) {
            int request = recreate.request(q);
            int tier = problem.tier(request);
            boolean triedBefore = tier != Problem.PRICED && request != favourite && waiting.contains(request);
            boolean served = draft.isServed(request)
                    || (triedBefore
                            ? recreate.insertIntoChanged(request, true)
                            : recreate.insert(request, worth(request, bold), true));
            if (!served && tier != Problem.PRICED) {
                missedAtBest[tier]++;
                if (Arrays.compare(missedAtBest, missedBefore) > 0) {
                    return false;
                }
            }
        }
        return true;
    }

    private double worth(int request, boolean bold) {
        boolean optional = problem.tier(request) == Problem.PRICED
                && !problem.request(request).carried();
        return optional && !bold ? problem.penalty(request) : Double.POSITIVE_INFINITY;
    }

    /** Now and then gives the first request to an idle vehicle, whatever that costs. */
    private boolean openBoldly() {
        if (random.nextDouble() >= BOLD_RATE * (draft.hires() ? 5 : 1)) {
            return false;
        }
        Choices choices = bench.choices();
        int idle = choices.count() - choices.usedCount();
        if (idle > 0 && bench.recreate().size() > 0 && random.nextInt(4) > 0) {
            int vehicle = choices.vehicle(choices.usedCount() + random.nextInt(idle));
            bench.recreate().insertInto(vehicle, bench.recreate().request(0), Double.POSITIVE_INFINITY);
        }
        return true;
    }
}
