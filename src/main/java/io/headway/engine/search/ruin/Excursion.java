package io.headway.engine.search.ruin;

import io.headway.engine.route.Route;
import io.headway.engine.search.draft.Draft;
import io.headway.engine.search.draft.IntSet;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Annealing that may leave one request out for a while, at a price. On a fleet with no vehicle to spare nearly every
 * trial strands a request, so that whole plans are islands; this is the way between them. The price follows the share of
 * the time that the plan is whole.
 */
final class Excursion {
    private static final double WHOLE_SHARE = 0.3;
    private static final double PRICE_STEP = 2e-4;
    private static final double LEAST_PRICE = 4;
    private static final double HIGHEST_PRICE = 200;
    private static final int MOST_TRIALS_AWAY = 600;

    /** A request's price rises by this share for each trial that it is out, so that easier ones give way to it. */
    private static final double IMPATIENCE = 0.15;

    private static final int HALF_LIFE_OF_ABSENCES = 5000;
    private static final double CENTRE_ON_ABSENT = 0.8;

    private final Workbench bench;
    private final Draft draft;
    private final IntSet out;
    private final IntSet changedSinceWhole;
    private final @Nullable Route[] whole;
    private final int[] absences;
    private double priceInArcs = 8;
    private double arcCost;
    private int trialsAway;
    private long trials;

    Excursion(Workbench bench) {
        this.bench = bench;
        draft = bench.draft();
        out = new IntSet(draft.problem.requests().size());
        changedSinceWhole = new IntSet(draft.problem.vehicles().size());
        whole = new Route[draft.problem.vehicles().size()];
        absences = new int[draft.problem.requests().size()];
    }

    /** Takes the draft as it is for whole. */
    void begin(double meanArcCost) {
        arcCost = meanArcCost;
        arrive();
    }

    boolean isAway() {
        return out.size() > 0;
    }

    /** Goes back to the last whole plan. */
    void comeBack() {
        for (int c = 0; c < changedSinceWhole.size(); c++) {
            draft.replace(changedSinceWhole.get(c), whole[changedSinceWhole.get(c)]);
        }
        draft.commit();
        arrive();
    }

    private void arrive() {
        out.clear();
        changedSinceWhole.clear();
        trialsAway = 0;
    }

    /** Returns whether the trial was accepted; it is then for the caller to commit it. */
    boolean trial(double allowance) {
        adaptPrices();
        SplittableRandom random = bench.random();
        int favourite = isAway() && random.nextDouble() < CENTRE_ON_ABSENT ? out.get(0) : -1;
        double threshold = draft.objective() + allowance + (isAway() ? price(out.get(0)) : 0);
        int routes = draft.used.size();
        Recreate recreate = bench.ruinAndLineUp(out, favourite);
        recreate.sortAtRandom();
        if (favourite >= 0 && random.nextBoolean()) {
            recreate.putFirst(favourite);
        }
        if (!refill(threshold, routes) || !draft.keepsCommitments()) {
            draft.undo();
            return false;
        }
        recreate.sortOut(out);
        if (isAway()) {
            rememberWhole();
        } else {
            arrive();
        }
        return true;
    }

    private boolean refill(double threshold, int routes) {
        Recreate recreate = bench.recreate();
        double ceiling = threshold;
        boolean leftOut = false;
        for (int q = 0; q < recreate.size(); q++) {
            if (!recreate.insert(recreate.request(q), ceiling - draft.objective(), draft.used.size() < routes)) {
                ceiling -= price(recreate.request(q));
                if (leftOut || draft.objective() >= ceiling) {
                    return false;
                }
                leftOut = true;
            }
        }
        // A vehicle saved by leaving a request out is not saved.
        return draft.objective() < ceiling && !(leftOut && draft.used.size() < routes);
    }

    private double price(int request) {
        return arcCost * priceInArcs * (1 + IMPATIENCE * absences[request]);
    }

    private void rememberWhole() {
        for (int c = 0; c < draft.changed.size(); c++) {
            int vehicle = draft.changed.get(c);
            if (changedSinceWhole.add(vehicle)) {
                whole[vehicle] = draft.committedRoute(vehicle);
            }
        }
    }

    private void adaptPrices() {
        priceInArcs *= 1 + PRICE_STEP * (isAway() ? WHOLE_SHARE : WHOLE_SHARE - 1);
        priceInArcs = Math.max(LEAST_PRICE, Math.min(priceInArcs, HIGHEST_PRICE));
        if (++trials % HALF_LIFE_OF_ABSENCES == 0) {
            for (int r = 0; r < absences.length; r++) {
                absences[r] /= 2;
            }
        }
        if (isAway()) {
            absences[out.get(0)]++;
            if (++trialsAway > MOST_TRIALS_AWAY) {
                comeBack();
            }
        }
    }
}
