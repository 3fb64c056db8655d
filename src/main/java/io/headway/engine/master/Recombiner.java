package io.headway.engine.master;

import io.headway.engine.model.Problem;
import io.headway.engine.model.Solution;
import io.headway.engine.pricing.Column;
import io.headway.engine.pricing.Inspection;
import io.headway.engine.pricing.Pricer;
import io.headway.engine.pricing.Prices;
import io.headway.engine.pricing.RouteImprover;
import io.headway.engine.route.Rules;
import io.headway.engine.search.Budget;
import io.headway.engine.search.Incumbent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;

/** Makes better plans out of routes that the search found at different times. Use it from one thread at a time. */
public final class Recombiner {
    /** Larger plans are recombined a part at a time, the rest staying as it is. */
    private static final int REQUESTS_IN_A_PART = 250;

    private static final int ATTEMPTS_FOR_ONE_WITH_FEWER = 3;

    /** New routes are priced only in the first part of an attempt's time, so that the rest is left for plans. */
    private static final double PRICING_SHARE = 0.3;

    private static final int PRICING_ROUNDS = 30;
    private static final int DIVE_ROUNDS = 2;
    private static final int MIP_COLUMNS = 1200;
    private static final int MIP_NODES = 300;

    private final Fleet fleet;
    private final Problem problem;
    private final ColumnPool pool;
    private final Incumbent incumbent;
    private final Plans plans;
    private final SplittableRandom random = new SplittableRandom(0);
    private int attempts;
    private boolean savedVehicle = true;

    public Recombiner(Rules rules, ColumnPool pool, Incumbent incumbent) {
        this.pool = pool;
        this.incumbent = incumbent;
        fleet = new Fleet(rules);
        problem = rules.problem();
        plans = new Plans(fleet, incumbent);
    }

    /** Makes one attempt, which ends after a set amount of work or within the time given. Says whether the plan improved. */
    public boolean improve(Budget whole, double seconds) {
        Budget budget = new Slice(whole, seconds);
        Solution start = incumbent.best();
        List<Column> routes = fleet.columnsOf(start);
        pool.addAll(routes);
        List<Column> all = pool.columns();
        List<Column> fixed = outsideSomePart(routes, all);
        Goal goal = Goal.asWellServedAs(start);
        Formulation rows = new Formulation(fleet, goal, List.of(), new BitSet(), fixed);
        List<Column> free = routes.stream().filter(rows::isFree).toList();
        List<Column> candidates =
                new ArrayList<>(all.stream().filter(rows::isFree).toList());
        if (free.isEmpty() || budget.expired()) {
            return false;
        }
        Attempt attempt = new Attempt(start, fixed, free, candidates, budget);
        if (!fleet.countComesFirst(start)) {
            return attempt.run(0);
        }
        int count = start.tours().size();
        boolean triesFewer =
                count > incumbent.fewestRoutes() && (savedVehicle || ++attempts % ATTEMPTS_FOR_ONE_WITH_FEWER == 0);
        boolean improved = attempt.run(triesFewer ? count - 1 : count);
        savedVehicle = incumbent.best().tours().size() < count;
        return improved;
    }

    /** Grows a part from one route, by the pool's columns that join it to others. Returns the routes not in it. */
    private List<Column> outsideSomePart(List<Column> routes, List<Column> all) {
        if (routes.stream().mapToInt(route -> route.requests().length).sum() <= REQUESTS_IN_A_PART) {
            return List.of();
        }
        int[] routeOf = new int[problem.requests().size()];
        Arrays.fill(routeOf, -1);
        for (int r = 0; r < routes.size(); r++) {
            for (int request : routes.get(r).requests()) {
                routeOf[request] = r;
            }
        }
        int[][] ties = new int[routes.size()][routes.size()];
        for (Column column : all) {
            int[] served = column.requests();
            for (int s = 1; s < served.length; s++) {
                if (routeOf[served[s - 1]] >= 0 && routeOf[served[s]] >= 0) {
                    ties[routeOf[served[s - 1]]][routeOf[served[s]]]++;
                }
            }
        }
        BitSet inside = new BitSet();
        long[] pull = new long[routes.size()];
        int next = random.nextInt(routes.size());
        for (int size = 0; size < REQUESTS_IN_A_PART; ) {
            inside.set(next);
            size += routes.get(next).requests().length;
            int added = next;
            for (int r = inside.nextClearBit(0); r < routes.size(); r = inside.nextClearBit(r + 1)) {
                pull[r] += ties[added][r] + ties[r][added];
                next = next == added || pull[r] > pull[next] ? r : next;
            }
        }
        List<Column> outside = new ArrayList<>();
        for (int r = inside.nextClearBit(0); r < routes.size(); r = inside.nextClearBit(r + 1)) {
            outside.add(routes.get(r));
        }
        return outside;
    }

    /** One part of one plan, with the columns that could replace its routes. */
    private final class Attempt {
        private final Solution start;
        private final List<Column> fixed;
        private final List<Column> free;

        private final Budget budget;
        private final Inspection inspection;

        Attempt(Solution start, List<Column> fixed, List<Column> free, List<Column> candidates, Budget budget) {
            this.start = start;
            this.fixed = fixed;
            this.free = free;

            this.budget = budget;
            inspection = new Inspection(candidates, problem.requests().size(), problem.classes());
        }

        /** @param fewestRoutes with the count held up, the duals tell what distance requests cost, not what vehicles do */
        boolean run(int fewestRoutes) {
            List<Tally> tallies = fewestRoutes == 0
                    ? List.of()
                    : List.of(Tally.atLeast(Tally.Counted.WITH_ROUTE, fleet.classes(), fewestRoutes));
            Budget pricing = new Slice(budget, PRICING_SHARE * budget.secondsLeft());
            Pricer pooled = (prices, used) -> pricing.expired() ? List.of() : inspection.price(prices, used);
            double cutoff = start.objective() - Solution.tolerance(start.objective());
            List<Column> promising;
            boolean improved;
            try (Master master = master(tallies)) {
                master.add(free);
                ColumnGeneration generation = new ColumnGeneration(
                        master, List.of(pooled, new RouteImprover(fleet.evaluator(), pricing)), found -> {});
                if (!generation.run(PRICING_ROUNDS, true, cutoff) || master.value() >= cutoff) {
                    return false;
                }
                if (master.blend().routes() + fixed.size() > fewestRoutes + Blend.TOLERANCE
                        && fewestRoutes > 0
                        && fewestRoutes < start.tours().size()) {
                    return run(start.tours().size());
                }
                pool.addAll(master.columns());
                pool.addAll(master.blend().columns());
                Prices prices = master.rows().prices(master.duals());
                promising = new ArrayList<>(inspection.cheaperThan(prices, cutoff - master.value()));
                promising
                        .subList(Math.min(MIP_COLUMNS, promising.size()), promising.size())
                        .clear();
                promising.addAll(master.blend().columns());
                improved = Dive.run(
                        master,
                        new ColumnGeneration(
                                master,
                                List.of(
                                        new Inspection(
                                                promising, problem.requests().size(), problem.classes()),
                                        new RouteImprover(fleet.evaluator(), budget)),
                                found -> {}),
                        plans,
                        DIVE_ROUNDS,
                        () -> incumbent.best().objective());
            }
            try (Master master = master(tallies)) {
                master.add(free);
                master.add(promising);
                return (!budget.expired()
                                && master.solveInIntegers(incumbent.best().objective(), MIP_NODES, true, free)
                                        .found()
                                && plans.offer(master))
                        || improved;
            }
        }

        private Master master(List<Tally> tallies) {
            return new Master(
                    new Formulation(fleet, Goal.asWellServedAs(start), tallies, new BitSet(), fixed),
                    start.objective(),
                    budget);
        }
    }
}
