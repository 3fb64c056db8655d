package io.headway.engine.pricing;

import io.headway.engine.model.Problem;
import io.headway.engine.route.Evaluator;
import io.headway.engine.route.Inserter;
import io.headway.engine.route.Route;
import io.headway.engine.search.Budget;
import io.headway.engine.search.ruin.Geography;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The pricing heuristics of Savelsbergh and Sol. From a route of the master's solution, or an empty one, it inserts
 * requests while that pays, and otherwise makes the best swap even at a loss; a request that has left may not return.
 * It looks only among the companions of the requests concerned. Its columns are real under every rule.
 */
public final class RouteImprover implements Pricer {
    private static final int SWAPS = 5;
    private static final int REMOVALS_TRIED = 3;
    private static final int ROUTES_FOR_A_CALL = 40;
    private static final int NOBODY = -1;

    private record Move(Route route, int entering, int leaving, double change) {}

    private final Evaluator evaluator;
    private final Inserter inserter;
    private final Problem problem;
    private final Geography geography;
    private final Budget budget;
    private final int[] vehicleOfClass;
    private final Route[] one = new Route[1];
    private final boolean[] barred;
    private int turn;

    public RouteImprover(Evaluator evaluator, Budget budget) {
        this.evaluator = evaluator;
        this.budget = budget;
        inserter = new Inserter(evaluator);
        inserter.hasten();
        problem = evaluator.rules().problem();
        geography = new Geography(problem);
        barred = new boolean[problem.requests().size()];
        vehicleOfClass = new int[problem.classes()];
        for (int v = 0; v < problem.vehicles().size(); v++) {
            vehicleOfClass[problem.classOf(v)] = v;
        }
    }

    @Override
    public List<Column> price(Prices prices, List<Column> used) {
        List<Column> found = new ArrayList<>();
        int starts = used.size() + vehicleOfClass.length;
        for (int tried = 0;
                tried < starts && (tried < ROUTES_FOR_A_CALL || found.isEmpty()) && !budget.expired();
                tried++) {
            turn = (turn + 1) % starts;
            int vehicleClass = turn < used.size() ? used.get(turn).vehicleClass() : turn - used.size();
            int[] stops = turn < used.size() ? used.get(turn).stops() : new int[0];
            Route route = evaluator.route(vehicleOfClass[vehicleClass], stops, stops.length);
            if (route != null && (route.isEmpty() || prices.ofRequest(problem.requestOf(stops[0])) > Prices.SHUNNED)) {
                improve(route, prices, found);
            }
        }
        return found;
    }

    private void improve(Route start, Prices prices, List<Column> found) {
        Arrays.fill(barred, false);
        for (int position = 0; position < start.size(); position++) {
            barred[problem.requestOf(start.stop(position))] = true;
        }
        Route route = start;
        int[] candidates = near(start);
        for (int swaps = 0; swaps <= SWAPS && !budget.expired(); ) {
            Move move = bestInsertion(route, prices, candidates, route.isEmpty() ? Double.POSITIVE_INFINITY : 0);
            if (move == null) {
                keepIfNegative(route, prices, found);
                move = swaps++ < SWAPS ? bestSwap(route, prices) : null;
            }
            if (move == null) {
                return;
            }
            barred[move.entering()] = true;
            candidates = move.leaving() == NOBODY && !route.isEmpty()
                    ? candidates
                    : geography.companions(route.isEmpty() ? move.entering() : move.leaving());
            route = move.route();
        }
    }

    private int[] near(Route route) {
        BitSet near = new BitSet();
        near.set(0, route.isEmpty() ? barred.length : 0);
        for (int position = 0; position < route.size(); position++) {
            for (int request : geography.companions(problem.requestOf(route.stop(position)))) {
                near.set(request);
            }
        }
        return near.stream().toArray();
    }

    private void keepIfNegative(Route route, Prices prices, List<Column> found) {
        Column column = new Column(
                problem, problem.classOf(route.vehicle()), route.tour().stops(), route.cost(), true);
        if (!route.isEmpty() && prices.reducedCost(column) < -TOLERANCE) {
            found.add(column);
        }
    }

    private @Nullable Move bestInsertion(Route route, Prices prices, int[] candidates, double ceiling) {
        int best = NOBODY;
        double least = ceiling;
        double weight = Math.max(prices.costWeight(), TOLERANCE);
        one[0] = route;
        for (int request : candidates) {
            double prize = prices.ofRequest(request);
            if (prize > 0 && prize + least > 0 && !barred[request]) {
                double change = weight * inserter.find(one, 1, request, (prize + least) / weight) - prize;
                best = change < least ? request : best;
                least = Math.min(least, change);
            }
        }
        Route longer = best == NOBODY ? null : inserter.insert(route, best);
        return longer == null ? null : new Move(longer, best, NOBODY, least);
    }

    private @Nullable Move bestSwap(Route route, Prices prices) {
        List<Move> removals = new ArrayList<>();
        for (int position = 0; position < route.size(); position++) {
            int r = problem.requestOf(route.stop(position));
            boolean removable = problem.firstStop(r) == route.stop(position)
                    && !problem.request(r).carried();
            Route rest = removable ? evaluator.without(route, r) : null;
            if (rest != null) {
                removals.add(
                        new Move(rest, r, r, prices.costWeight() * (rest.cost() - route.cost()) + prices.ofRequest(r)));
            }
        }
        removals.sort(Comparator.comparingDouble(Move::change));
        Move best = !removals.isEmpty() && removals.get(0).change() < 0 ? removals.get(0) : null;
        for (Move removal : removals.subList(0, Math.min(REMOVALS_TRIED, removals.size()))) {
            double ceiling = best == null ? Double.POSITIVE_INFINITY : best.change() - removal.change();
            Move entry = bestInsertion(removal.route(), prices, geography.companions(removal.leaving()), ceiling);
            if (entry != null) {
                best = new Move(entry.route(), entry.entering(), removal.leaving(), removal.change() + entry.change());
            }
        }
        return best;
    }
}
