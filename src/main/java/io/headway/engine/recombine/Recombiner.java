package io.headway.engine.recombine;

import io.headway.engine.master.ColumnPool;
import io.headway.engine.master.Fleet;
import io.headway.engine.model.Solution;
import io.headway.engine.pricing.Column;
import io.headway.engine.route.Rules;
import io.headway.engine.search.Budget;
import io.headway.engine.search.Incumbent;
import io.headway.engine.search.Solutions;
import java.util.List;
import java.util.SplittableRandom;

/** Makes better plans out of the pool's routes and newly priced ones. Use it from one thread at a time. */
public final class Recombiner {
    private static final int REQUESTS_TO_SAVE_A_ROUTE = 250;
    private static final int FEWEST_REQUESTS = 40;
    private static final int MOST_REQUESTS = 220;
    private static final double SAVING_SHARE = 0.4;

    private final Fleet fleet;
    private final ColumnPool pool;
    private final Incumbent incumbent;
    private final SplittableRandom random;
    private final PartPicker picker;
    /** The largest part that there seems to be time for. */
    private double reach = 2 * FEWEST_REQUESTS;

    /** The count of routes that the last attempt saw no way to lower, or zero. */
    private int doubted;

    /** Work is counted by the sizes of parts and not by the clock, so that a run can repeat exactly. */
    private double work;

    private double workLostOnSaving;

    public Recombiner(Rules rules, ColumnPool pool, Incumbent incumbent, SplittableRandom random) {
        this.pool = pool;
        this.incumbent = incumbent;
        this.random = random;
        fleet = new Fleet(rules);
        picker = new PartPicker(rules.problem(), random);
    }

    /** Makes one attempt, which ends after a set amount of work or within the time given. Says whether the plan improved. */
    public boolean improve(Budget whole, double seconds) {
        Budget budget = new Slice(whole, seconds);
        Solution plan = incumbent.best();
        if (plan.tours().isEmpty() || budget.expired()) {
            return false;
        }
        pool.addAll(fleet.columnsOf(plan));
        List<Column> columns = pool.columns();
        boolean countComesFirst = fleet.countComesFirst(plan);
        boolean savesRoute = countComesFirst
                && plan.tours().size() > incumbent.fewestRoutes()
                && workLostOnSaving <= SAVING_SHARE * work;
        int wanted = savesRoute
                ? REQUESTS_TO_SAVE_A_ROUTE
                : (int) (FEWEST_REQUESTS * Math.pow(reach / FEWEST_REQUESTS, random.nextDouble()));
        Part part = picker.pick(plan, columns, wanted, savesRoute || !countComesFirst);
        double size = part.rules.problem().requests().size();
        Attempt attempt = new Attempt(part, part.narrow(columns), budget);
        if (savesRoute) {
            attempt.saveRoute();
            doubt(
                    attempt.needsEveryRoute()
                                    && part.standing().size() == plan.tours().size()
                            ? plan.tours().size()
                            : 0);
        } else {
            attempt.lowerCost(countComesFirst, random);
            reach = Math.max(FEWEST_REQUESTS, Math.min(MOST_REQUESTS, budget.expired() ? 0.7 * size : 1.2 * reach));
        }
        pool.addAll(part.widen(attempt.useful()));
        boolean improved = attempt.answer()
                .filter(answer -> offer(part, incumbent.best(), answer) || offer(part, plan, answer))
                .isPresent();
        work += size * size;
        workLostOnSaving += savesRoute && !improved ? size * size : 0;
        return improved;
    }

    /** Heuristic pricing can miss routes, so it takes a second opinion, which starts from the first one's columns. */
    private void doubt(int routes) {
        if (routes == doubted) {
            incumbent.settleFor(routes);
        }
        doubted = routes;
    }

    /** The search may have moved on meanwhile, and then the answer still fits if it has left that part alone. */
    private boolean offer(Part part, Solution plan, Solution answer) {
        return Solutions.of(fleet.evaluator(), part.putInto(plan, answer))
                .filter(incumbent::offer)
                .isPresent();
    }
}
