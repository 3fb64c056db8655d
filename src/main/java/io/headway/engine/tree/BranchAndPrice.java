package io.headway.engine.tree;

import io.headway.engine.master.ColumnPool;
import io.headway.engine.master.Estimates;
import io.headway.engine.master.Goal;
import io.headway.engine.model.Solution;
import io.headway.engine.route.Rules;
import io.headway.engine.search.Budget;
import io.headway.engine.search.Incumbent;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.Set;

/**
 * Proves how good the incumbent is, and improves it on the way. One tree bounds the cost of plans that serve as well;
 * then one for each tier with a request left out asks whether any plan serves better.
 */
public final class BranchAndPrice {
    private final Workshop.Order order;
    private final Promise promise;
    private volatile Estimates estimates = Estimates.NONE;

    /** @param threads that may price vehicle classes side by side */
    public BranchAndPrice(Rules rules, ColumnPool pool, Incumbent incumbent, Recipe recipe, int threads) {
        this(rules, pool, incumbent, recipe, threads, EnumSet.allOf(Technique.class));
    }

    BranchAndPrice(
            Rules rules, ColumnPool pool, Incumbent incumbent, Recipe recipe, int threads, Set<Technique> techniques) {
        order = new Workshop.Order(rules, pool, incumbent, recipe, threads, techniques);
        promise = new Promise(rules.problem().requests().size(), incumbent.best());
    }

    /** From 0 to 1: how much of a core it deserves now, of the share that the run can afford. Any thread may ask. */
    public double promise(double affordable) {
        return promise.value(affordable);
    }

    /** What the duals of the root last said. Any thread may ask. */
    public Estimates estimates() {
        return estimates;
    }

    /**
     * Returns when the budget ends, the incumbent is proved optimal, or there is nothing more that it can do.
     *
     * @throws io.headway.engine.lp.LpException if HiGHS cannot be loaded, or fails
     */
    public void run(Budget budget) {
        try {
            Workshop shop = new Workshop(order, budget, promise, found -> estimates = found);
            if (shop.relaxations.isEmpty() && order.recipe() == Recipe.EXACT && shop.problem.classes() > 0) {
                return;
            }
            Solution reference;
            do {
                reference = order.incumbent().best();
                boolean cheapest = new Tree(shop, Goal.asWellServedAs(reference), reference).search();
                if (servesBest(shop, reference) && cheapest) {
                    order.incumbent().proveOptimal();
                }
            } while (order.incumbent().best().compareService(reference) != 0 && !budget.expired());
        } finally {
            promise.onEnd();
        }
    }

    private boolean servesBest(Workshop shop, Solution plan) {
        BitSet servable = new BitSet();
        shop.relaxations.forEach(relaxation -> servable.or(relaxation.servable()));
        for (int t = 0; t < shop.problem.tiers(); t++) {
            int tier = t;
            boolean doubtful =
                    plan.unassigned().stream().anyMatch(r -> shop.problem.tier(r) == tier && servable.get(r));
            if (doubtful && !new Tree(shop, Goal.betterServedThan(plan, tier), plan).search()) {
                return false;
            }
        }
        return order.incumbent().best().compareService(plan) == 0;
    }
}
