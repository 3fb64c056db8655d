package io.headway.engine.master;

import io.headway.engine.lp.LinearProgram;
import io.headway.engine.lp.LinearProgram.Variable;
import io.headway.engine.lp.SparseVector;
import io.headway.engine.model.Problem;
import io.headway.engine.pricing.Column;
import io.headway.engine.pricing.Cut;
import io.headway.engine.pricing.Prices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The rows of a master and what its duals mean. In order: a row for each request, for each tally, for each tier, and for
 * each cut. A request is served by a route or left out; the tiers limit how many are left out.
 */
public final class Formulation {

    private final Fleet fleet;
    private final Problem problem;
    private final Goal goal;
    private final BitSet required;
    private final List<Tally> tallies;
    private final List<Cut> cuts = new ArrayList<>();
    private final BitSet served = new BitSet();
    private final BitSet waived = new BitSet();
    private final int[] requests;
    private final int[][] talliesOfClass;

    /**
     * The rows for a goal, with no cuts yet.
     *
     * @param further tallies besides the fleet's own
     * @param required requests that must be served, whatever their tier or penalty
     */
    public Formulation(Fleet fleet, Goal goal, List<Tally> further, BitSet required) {
        this.fleet = fleet;
        this.goal = goal;
        this.required = required;
        problem = fleet.problem();
        tallies = new ArrayList<>(fleet.tallies());
        tallies.addAll(further);
        List<List<Integer>> byClass = fleet.classes().stream()
                .<List<Integer>>map(c -> new ArrayList<>())
                .toList();
        for (int t = 0; t < tallies.size(); t++) {
            for (int c : tallies.get(t).weights().keySet()) {
                byClass.get(c).add(t);
            }
        }
        talliesOfClass = byClass.stream()
                .map(list -> list.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
        requests = IntStream.range(0, problem.requests().size()).toArray();
    }

    /** Before a master is made of them: frees the rows of these requests, which then need not be served and earn nothing. */
    public void waive(BitSet some) {
        waived.or(some);
    }

    public Fleet fleet() {
        return fleet;
    }

    public Goal goal() {
        return goal;
    }

    public List<Cut> cuts() {
        return cuts;
    }

    /** All requests, each of which has the row of its own number. */
    int[] requests() {
        return requests;
    }

    int firstTally() {
        return requests.length;
    }

    int firstTier() {
        return firstTally() + tallies.size();
    }

    int firstCut() {
        return firstTier() + problem.tiers();
    }

    void markServed(Column column) {
        Arrays.stream(column.requests()).forEach(served::set);
    }

    /** Whether a column keeps clear of the routes that have been pinned. */
    public boolean isFree(Column column) {
        for (int request : column.requests()) {
            if (served.get(request)) {
                return false;
            }
        }
        return true;
    }

    double lower(int row) {
        if (waived.get(row)) {
            return -LinearProgram.INFINITY;
        }
        if (row < firstTier()) {
            return row < firstTally() ? 1 : tallies.get(row - firstTally()).lower();
        }
        return row >= firstCut() && cuts.get(row - firstCut()) instanceof Cut.Entries entries
                ? entries.atLeast()
                : -LinearProgram.INFINITY;
    }

    double upper(int row) {
        if (waived.get(row)) {
            return LinearProgram.INFINITY;
        }
        if (row < firstTier()) {
            return row < firstTally() ? 1 : tallies.get(row - firstTally()).upper();
        }
        if (row < firstCut()) {
            return Math.min(requests.length, goal.mayMiss().get(row - firstTier()));
        }
        return cuts.get(row - firstCut()) instanceof Cut.SubsetRow subset ? subset.atMost() : LinearProgram.INFINITY;
    }

    /** What every plan costs, whichever columns it takes. */
    double constant() {
        double idle = fleet.classes().stream()
                .mapToDouble(c -> fleet.size(c) * fleet.idleCost(c))
                .sum();
        return goal.costWeight() * idle;
    }

    private double cost(Column column) {
        return goal.costWeight() * (column.cost() - fleet.idleCost(column.vehicleClass()));
    }

    Variable variable(Column column) {
        SparseVector entries = new SparseVector();
        int[] sorted = column.requests().clone();
        Arrays.sort(sorted);
        for (int from = 0, to = 0; from < sorted.length; from = to) {
            while (to < sorted.length && sorted[to] == sorted[from]) {
                to++;
            }
            entries.add(sorted[from], to - from);
        }
        for (int t : talliesOfClass[column.vehicleClass()]) {
            entries.add(firstTally() + t, tallies.get(t).ofRoute(column.vehicleClass()));
        }
        for (int c = 0; c < cuts.size(); c++) {
            entries.add(firstCut() + c, cuts.get(c).coefficient(column));
        }
        return new Variable(cost(column), LinearProgram.INFINITY, entries);
    }

    boolean mayLeaveOut(int request) {
        int tier = problem.tier(request);
        return !required.get(request)
                && !problem.request(request).carried()
                && (tier == Problem.PRICED || goal.mayMiss().get(tier) > 0);
    }

    /** The variable that leaves a request out. Where that is not allowed, the master charges for it. */
    Variable omission(int request) {
        SparseVector entries = new SparseVector().add(request, 1);
        if (mayLeaveOut(request) && problem.tier(request) != Problem.PRICED) {
            entries.add(firstTier() + problem.tier(request), 1);
        }
        for (int c = 0; c < cuts.size(); c++) {
            entries.add(firstCut() + c, excuse(cuts.get(c), request));
        }
        return new Variable(goal.costWeight() * problem.penalty(request), LinearProgram.INFINITY, entries);
    }

    /** A set of stops need not be entered so often when one of its requests is left out. */
    int excuse(Cut cut, int request) {
        if (cut instanceof Cut.Entries entries) {
            int next = entries.stops().nextSetBit(problem.firstStop(request));
            return next >= 0 && next <= problem.lastStop(request) ? entries.atLeast() : 0;
        }
        return 0;
    }

    Variable standby(int vehicleClass) {
        SparseVector entries = new SparseVector();
        for (int t : talliesOfClass[vehicleClass]) {
            entries.add(firstTally() + t, tallies.get(t).ofStandby(vehicleClass));
        }
        return new Variable(
                goal.costWeight() * fleet.sample(vehicleClass).costs().fixed(), LinearProgram.INFINITY, entries);
    }

    /** Clears the duals that rounding has given the wrong sign. */
    double[] signed(double[] duals) {
        waived.stream().forEach(row -> duals[row] = 0);
        for (int row = firstTally(); row < duals.length; row++) {
            if (Double.isInfinite(duals[row] > 0 ? lower(row) : upper(row)) || Math.abs(duals[row]) < 1e-11) {
                duals[row] = 0;
            }
        }
        return duals;
    }

    public Prices prices(double[] duals) {
        double[] byRequest = new double[requests.length];
        Arrays.setAll(byRequest, r -> served.get(r) ? Prices.SHUNNED : duals[r]);
        double[] byClass = new double[talliesOfClass.length];
        for (int c = 0; c < byClass.length; c++) {
            byClass[c] = goal.costWeight() * fleet.idleCost(c);
            for (int t : talliesOfClass[c]) {
                byClass[c] += duals[firstTally() + t] * tallies.get(t).ofRoute(c);
            }
        }
        List<Prices.Charge> charges = new ArrayList<>();
        for (int c = 0; c < cuts.size(); c++) {
            if (duals[firstCut() + c] != 0) {
                charges.add(new Prices.Charge(cuts.get(c), duals[firstCut() + c]));
            }
        }
        return new Prices(goal.costWeight(), byRequest, byClass, charges, problem.stopCount());
    }

    /**
     * The Lagrangian bound, which holds for any duals of the right signs: a plan costs what the duals are worth, plus the
     * reduced costs of its routes, omissions and standby vehicles, or more.
     *
     * @param least for each class, a figure that no route's reduced cost is below
     */
    public double bound(double[] duals, List<Double> least) {
        double bound = constant();
        for (int row = 0; row < duals.length; row++) {
            bound += duals[row] == 0 ? 0 : duals[row] * (duals[row] > 0 ? lower(row) : upper(row));
        }
        for (int request : requests) {
            bound += mayLeaveOut(request) ? Math.min(0, reducedCost(omission(request), duals)) : 0;
        }
        int routesLeft = mostRoutes();
        for (int c : fleet.classes().stream()
                .sorted(Comparator.comparing(least::get))
                .toList()) {
            int routes = Math.min(routesLeft, fleet.size(c));
            bound += routes * Math.min(0, least.get(c));
            routesLeft -= routes;
            bound += fleet.mayStandBy(c) ? fleet.size(c) * Math.min(0, reducedCost(standby(c), duals)) : 0;
        }
        return bound;
    }

    private static double reducedCost(Variable variable, double[] duals) {
        return variable.cost() - variable.entries().dot(duals);
    }

    private int mostRoutes() {
        return tallies.stream()
                .filter(this::countsEveryRoute)
                .mapToInt(tally -> (int) Math.min(requests.length, tally.upper()))
                .min()
                .orElse(requests.length);
    }

    int fewestRoutes() {
        return tallies.stream()
                .filter(tally -> countsEveryRoute(tally) && tally.counted() == Tally.Counted.WITH_ROUTE)
                .mapToInt(tally -> (int) Math.max(0, tally.lower()))
                .max()
                .orElse(0);
    }

    private boolean countsEveryRoute(Tally tally) {
        return tally.weights().size() == talliesOfClass.length
                && tally.counted() != Tally.Counted.STANDING_BY
                && tally.weights().values().stream().allMatch(weight -> weight == 1);
    }
}
