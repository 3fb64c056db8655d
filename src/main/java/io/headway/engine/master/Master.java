package io.headway.engine.master;

import io.headway.engine.lp.LinearProgram;
import io.headway.engine.lp.LinearProgram.Status;
import io.headway.engine.lp.LinearProgram.Variable;
import io.headway.engine.lp.SparseVector;
import io.headway.engine.pricing.Column;
import io.headway.engine.pricing.Cut;
import io.headway.engine.search.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The restricted master, alive in HiGHS. Any row can be broken at a price, so it is always feasible. That price starts
 * low and is raised only when it is paid, which boxes the duals in while the columns are few.
 */
public final class Master implements AutoCloseable {
    private static final double PENALTY_STEP = 4;
    private static final double HIGHEST_PENALTY = 1e8;

    private final Formulation rows;
    private final Budget budget;
    private final LinearProgram lp;
    private final Artificials artificials;
    private final int[] standbyClasses;
    private final int firstColumn;
    private final List<Column> columns = new ArrayList<>();
    private final Set<Column> present = new HashSet<>();
    private final Set<Column> pinned = new HashSet<>();
    private final double constant;
    private double value;
    private double[] duals = new double[0];
    private Blend blend = new Blend(List.of(), Map.of(), Map.of(), true);

    /** A master with no routes yet. {@code typical} is the objective of some plan, which sets the scale of prices. */
    public Master(Formulation rows, double typical, Budget budget) {
        this.rows = rows;
        this.budget = budget;
        constant = rows.constant();
        lp = new LinearProgram(budget::expired);
        for (int row = 0; row < rows.firstCut() + rows.cuts().size(); row++) {
            lp.addRow(rows.lower(row), rows.upper(row), new SparseVector());
        }
        Fleet fleet = rows.fleet();
        standbyClasses = fleet.classes().stream()
                .filter(fleet::mayStandBy)
                .mapToInt(Integer::intValue)
                .toArray();
        lp.addColumns(Arrays.stream(rows.requests()).mapToObj(rows::omission).toList());
        lp.addColumns(Arrays.stream(standbyClasses).mapToObj(rows::standby).toList());
        artificials = new Artificials(rows, lp, rows.requests().length + standbyClasses.length, typical);
        firstColumn = artificials.end();
    }

    public Formulation rows() {
        return rows;
    }

    public List<Column> columns() {
        return columns;
    }

    boolean has(Column column) {
        return present.contains(column);
    }

    /** Says how many were new. */
    public int add(Collection<Column> more) {
        List<Variable> variables = new ArrayList<>();
        for (Column column : more) {
            if (rows.isFree(column) && present.add(column)) {
                columns.add(column);
                variables.add(rows.variable(column));
            }
        }
        lp.addColumns(variables);
        return variables.size();
    }

    /** Says whether it finished. What follows describes the last solve that did. */
    public boolean solve() {
        if (budget.expired() || lp.solve(budget.secondsLeft()) != Status.OPTIMAL) {
            return false;
        }
        duals = rows.signed(lp.duals());
        read();
        return true;
    }

    public double value() {
        return value;
    }

    public double[] duals() {
        return duals;
    }

    public Blend blend() {
        return blend;
    }

    private void read() {
        double[] values = lp.values();
        value = constant + lp.objective();
        List<Blend.Share> shares = new ArrayList<>();
        for (int c = 0; c < columns.size(); c++) {
            if (values[firstColumn + c] > Blend.TOLERANCE) {
                shares.add(new Blend.Share(columns.get(c), values[firstColumn + c]));
            }
        }
        blend = new Blend(
                shares,
                positive(values, 0, rows.requests()),
                positive(values, rows.requests().length, standbyClasses),
                artificials.areUsed(values));
    }

    private static Map<Integer, Double> positive(double[] values, int first, int[] names) {
        Map<Integer, Double> found = new LinkedHashMap<>();
        for (int n = 0; n < names.length; n++) {
            if (values[first + n] > Blend.TOLERANCE) {
                found.put(names[n], values[first + n]);
            }
        }
        return found;
    }

    /** Lets any request be left out at so many times the mean cost of one, which is then the most that its dual can be. */
    void capDuals(double means) {
        artificials.priceOmissions(means);
    }

    /** Whether the solution leaves out a request that no plan may. */
    boolean isShort() {
        return artificials.isShort(lp.values());
    }

    /** Makes it dearer to break the rows that the solution breaks. Says whether there was room to. */
    public boolean raisePenalties(boolean onSurplusToo) {
        return artificials.raise(lp.values(), PENALTY_STEP, HIGHEST_PENALTY, onSurplusToo);
    }

    /** After a solve, drops the columns of highest reduced cost until so many are left. */
    public void shrinkTo(int size) {
        if (columns.size() > size) {
            double[] reducedCosts = lp.reducedCosts();
            double[] sorted = Arrays.copyOfRange(reducedCosts, firstColumn, reducedCosts.length);
            Arrays.sort(sorted);
            double ceiling = Math.max(sorted[size], Blend.TOLERANCE);
            delete(c -> reducedCosts[firstColumn + c] > ceiling && !pinned.contains(columns.get(c)));
        }
    }

    public void removeIf(Predicate<Column> unwanted) {
        delete(c -> unwanted.test(columns.get(c)));
    }

    private void delete(IntPredicate unwanted) {
        int[] gone = IntStream.range(0, columns.size()).filter(unwanted).toArray();
        Arrays.stream(gone).forEach(c -> present.remove(columns.get(c)));
        columns.removeIf(column -> !present.contains(column));
        lp.deleteColumns(Arrays.stream(gone).map(c -> firstColumn + c).toArray());
    }

    /** Puts a column into every solution from now on, and drops those that it overlaps. */
    public void pin(Column column) {
        pinned.add(column);
        rows.markServed(column);
        lp.setBounds(new int[] {firstColumn + columns.indexOf(column)}, 1, 1);
        removeIf(other -> !rows.isFree(other) && !pinned.contains(other));
    }

    public void addCut(Cut cut) {
        SparseVector entries = new SparseVector();
        for (int row = 0; row < rows.requests().length; row++) {
            entries.add(row, rows.excuse(cut, rows.requests()[row]));
        }
        for (int c = 0; c < columns.size(); c++) {
            entries.add(firstColumn + c, cut.coefficient(columns.get(c)));
        }
        int row = rows.firstCut() + rows.cuts().size();
        rows.cuts().add(cut);
        lp.addRow(rows.lower(row), rows.upper(row), entries);
    }

    /** The cuts that the last solve gave no dual. */
    public List<Cut> idleCuts() {
        return IntStream.range(0, rows.cuts().size())
                .filter(c -> duals[rows.firstCut() + c] == 0)
                .mapToObj(rows.cuts()::get)
                .toList();
    }

    public void removeCuts(Collection<Cut> unwanted) {
        Set<Cut> gone = new HashSet<>(unwanted);
        lp.deleteRows(IntStream.range(0, rows.cuts().size())
                .filter(c -> gone.contains(rows.cuts().get(c)))
                .map(c -> rows.firstCut() + c)
                .toArray());
        rows.cuts().removeIf(gone::contains);
    }

    /**
     * The value that the master would have with only some of its columns, further tallies, and some requests not left
     * out. It is no bound, and the master is left as it was.
     */
    public double valueWith(Predicate<Column> allowed, List<Tally> further, List<Integer> required) {
        int[] barred = IntStream.concat(
                        required.stream().mapToInt(Integer::intValue).sorted(),
                        IntStream.range(0, columns.size())
                                .filter(c -> !allowed.test(columns.get(c)))
                                .map(c -> firstColumn + c))
                .toArray();
        lp.setBounds(barred, 0, 0);
        int[] added = further.stream()
                .mapToInt(tally -> lp.addRow(tally.lower(), tally.upper(), entriesOf(tally)))
                .toArray();
        double result =
                lp.solve(budget.secondsLeft()) == Status.OPTIMAL ? constant + lp.objective() : Double.POSITIVE_INFINITY;
        lp.deleteRows(added);
        lp.setBounds(barred, 0, LinearProgram.INFINITY);
        return result;
    }

    private SparseVector entriesOf(Tally tally) {
        SparseVector entries = new SparseVector();
        for (int s = 0; s < standbyClasses.length; s++) {
            entries.add(rows.requests().length + s, tally.ofStandby(standbyClasses[s]));
        }
        for (int c = 0; c < columns.size(); c++) {
            entries.add(firstColumn + c, tally.ofRoute(columns.get(c).vehicleClass()));
        }
        return entries;
    }

    /** How a search for whole solutions ended. */
    public record Verdict(boolean complete, boolean found) {}

    /**
     * Looks for the best whole solution under the cutoff, which {@link #blend} then holds. The master is spent afterwards.
     *
     * @param covering whether a request may be served twice
     */
    public Verdict solveInIntegers(double cutoff, int nodes, boolean covering) {
        artificials.forbid(covering);
        lp.setBounds(IntStream.range(firstColumn, firstColumn + columns.size()).toArray(), 0, 1);
        lp.requireIntegers();

        Status status = lp.solveInIntegers(cutoff - constant, nodes, budget.secondsLeft());
        boolean found = lp.hasSolution() && constant + lp.objective() < cutoff;
        if (found) {
            read();
        }
        return new Verdict(status != Status.STOPPED, found);
    }

    @Override
    public void close() {
        lp.close();
    }
}
