package io.headway.engine.master;

import io.headway.engine.model.Problem;
import io.headway.engine.model.Solution;
import io.headway.engine.pricing.Column;
import io.headway.engine.pricing.Inspection;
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

    private static final int PRICING_ROUNDS = 60;
    private static final int DIVE_ROUNDS = 4;
    private static final int MIP_COLUMNS = 2000;
    private static final int MIP_NODES = 300;

    private final Fleet fleet;
    private final Problem problem;
    private final ColumnPool pool;
    private final Incumbent incumbent;
    private final Plans plans;
    private final SplittableRandom random = new SplittableRandom(0);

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
            return attempt.run(List.of());
        }
        int count = start.tours().size();
        return (count > incumbent.fewestRoutes() && attempt.run(routes(count - 1))) || attempt.run(routes(count));
    }

    private List<Tally> routes(int count) {
        return List.of(Tally.atLeast(Tally.Counted.WITH_ROUTE, fleet.classes(), count));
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

        boolean run(List<Tally> tallies) {
            double cutoff = start.objective() - Solution.tolerance(start.objective());
            List<Column> promising;
            boolean improved;
            try (Master master = master(tallies)) {
                master.add(free);
                ColumnGeneration generation = new ColumnGeneration(
                        master, List.of(inspection, new RouteImprover(fleet.evaluator(), budget)), found -> {});
                if (!generation.run(PRICING_ROUNDS, true, cutoff) || master.value() >= cutoff) {
                    return false;
                }
                pool.addAll(master.columns());
                pool.addAll(master.blend().columns());
                Prices prices = master.rows().prices(master.duals());
                promising = new ArrayList<>(inspection.cheaperThan(prices, cutoff - master.value()));
                promising
                        .subList(Math.min(MIP_COLUMNS, promising.size()), promising.size())
                        .clear();
                promising.addAll(master.blend().columns());
                improved = Dive.run(master, generation, plans, DIVE_ROUNDS, () -> incumbent
                        .best()
                        .objective());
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
