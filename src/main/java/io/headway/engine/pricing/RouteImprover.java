package io.headway.engine.pricing;

import io.headway.engine.model.Problem;
import io.headway.engine.route.Evaluator;
import io.headway.engine.route.Inserter;
import io.headway.engine.route.Route;
import io.headway.engine.search.Budget;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The pricing heuristics of Savelsbergh and Sol. From a route of the master's solution, or an empty one, it inserts
 * requests while that pays, and otherwise makes the best swap even at a loss; a request that has left may not return.
 * Its columns are real under every rule.
 */
public final class RouteImprover implements Pricer {
    private static final int SWAPS = 3;
    private static final int REMOVALS_TRIED = 3;
    private static final int ROUTES_FOR_A_CALL = 40;

    private record Move(Route route, int entering, int leaving, double change) {}

    private final Evaluator evaluator;
    private final Inserter inserter;
    private final Problem problem;
    private final Budget budget;
    private final int[] vehicleOfClass;
    private final Route[] one = new Route[1];
    private int turn;

    public RouteImprover(Evaluator evaluator, Budget budget) {
        this.evaluator = evaluator;
        this.budget = budget;
        inserter = new Inserter(evaluator);
        problem = evaluator.rules().problem();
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
            if (route != null) {
                improve(route, prices, found);
            }
        }
        return found;
    }

    private void improve(Route start, Prices prices, List<Column> found) {
        BitSet barred = new BitSet();
        for (int position = 0; position < start.size(); position++) {
            barred.set(problem.requestOf(start.stop(position)));
        }
        Route route = start;
        for (int swaps = 0; swaps <= SWAPS && !budget.expired(); ) {
            Move move = bestInsertion(route, prices, barred, route.isEmpty() ? Double.POSITIVE_INFINITY : 0);
            if (move == null) {
                keepIfNegative(route, prices, found);
                move = swaps++ < SWAPS ? bestSwap(route, prices, barred) : null;
            }
            if (move == null) {
                return;
            }
            barred.set(move.entering());
            route = move.route();
        }
    }

    private void keepIfNegative(Route route, Prices prices, List<Column> found) {
        Column column = new Column(
                problem, problem.classOf(route.vehicle()), route.tour().stops(), route.cost(), true);
        if (!route.isEmpty() && prices.reducedCost(column) < -TOLERANCE) {
            found.add(column);
        }
    }

    private @Nullable Move bestInsertion(Route route, Prices prices, BitSet barred, double ceiling) {
        Move best = null;
        double least = ceiling;
        double weight = Math.max(prices.costWeight(), TOLERANCE);
        one[0] = route;
        for (int r = barred.nextClearBit(0); r < problem.requests().size(); r = barred.nextClearBit(r + 1)) {
            double prize = prices.ofRequest(r);
            if (prize > 0 && prize + least > 0) {
                double change = weight * inserter.find(one, 1, r, (prize + least) / weight) - prize;
                if (change < least) {
                    least = change;
                    best = new Move(inserter.found(), r, -1, change);
                }
            }
        }
        return best;
    }

    private @Nullable Move bestSwap(Route route, Prices prices, BitSet barred) {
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
            Move entry = bestInsertion(removal.route(), prices, barred, ceiling);
            if (entry != null) {
                best = new Move(entry.route(), entry.entering(), removal.leaving(), removal.change() + entry.change());
            }
        }
        return best;
    }
}
