package io.headway.engine.lp;

import com.sun.jna.Pointer;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;

/** A minimisation that stays alive between solves. Use it from one thread at a time, and close it. */
public final class LinearProgram implements AutoCloseable {
    public static final double INFINITY = Double.POSITIVE_INFINITY;

    /** A call back into Java costs about as much as a pivot on a small model, so small models make none. */
    private static final int ROWS_WORTH_INTERRUPTING = 400;

    /** How a solve ended. */
    public enum Status {
        OPTIMAL,
        /** There is no solution, or none under the cutoff. */
        INFEASIBLE,
        /** A limit or the stop signal came first. */
        STOPPED
    }

    /** A variable from zero to {@code upper}. */
    public record Variable(double cost, double upper, SparseVector entries) {}

    private final HighsApi api = HighsLibrary.api();
    private final Pointer model = api.Highs_create();
    // A field, because HiGHS's pointer to it would not keep it from the garbage collector.
    private final HighsApi.Listener listener;
    private int rows;
    private int columns;
    private boolean basisStillFeasible;
    private boolean closed;
    private double[] values = new double[0];
    private double[] reducedCosts = new double[0];
    private double[] duals = new double[0];

    /** An empty model, which asks {@code stop} now and then during long solves. */
    public LinearProgram(BooleanSupplier stop) {
        listener = (type, message, progress, reply, user) -> {
            if (reply != null) {
                reply.setInt(0, stop.getAsBoolean() ? 1 : 0);
            }
        };
        check(api.Highs_setBoolOptionValue(model, "output_flag", 0), "go silent");
        check(api.Highs_setIntOptionValue(model, "threads", 1), "use one thread");
        check(api.Highs_setStringOptionValue(model, "presolve", "off"), "turn presolve off");
        // Entries are nearly all ones, and scaling would be done again after each new column.
        check(api.Highs_setIntOptionValue(model, "simplex_scale_strategy", 0), "turn scaling off");
    }

    private void listenTo(int event) {
        check(api.Highs_setCallback(model, listener, null), "take a callback");
        check(api.Highs_startCallback(model, event), "start a callback");
    }

    public int addRow(double lower, double upper, SparseVector entries) {
        check(api.Highs_addRow(model, lower, upper, entries.size, entries.indices, entries.values), "add a row");
        basisStillFeasible = false;
        if (++rows == ROWS_WORTH_INTERRUPTING) {
            listenTo(HighsApi.SIMPLEX_INTERRUPT);
        }
        return rows - 1;
    }

    public void addColumns(List<Variable> variables) {
        int count = variables.size();
        if (count == 0) {
            return;
        }
        double[] costs = new double[count];
        double[] upper = new double[count];
        int[] starts = new int[count];
        SparseVector all = new SparseVector();
        for (int c = 0; c < count; c++) {
            Variable variable = variables.get(c);
            costs[c] = variable.cost();
            upper[c] = variable.upper();
            starts[c] = all.size;
            for (int e = 0; e < variable.entries().size; e++) {
                all.add(variable.entries().indices[e], variable.entries().values[e]);
            }
        }
        double[] lower = new double[count];
        check(
                api.Highs_addCols(model, count, costs, lower, upper, all.size, starts, all.indices, all.values),
                "add columns");
        columns += count;
    }

    /** Here and below, indices ascend. Later columns move up. */
    public void deleteColumns(int[] indices) {
        if (indices.length > 0) {
            check(api.Highs_deleteColsBySet(model, indices.length, indices), "delete columns");
            columns -= indices.length;
        }
    }

    public void deleteRows(int[] indices) {
        if (indices.length > 0) {
            check(api.Highs_deleteRowsBySet(model, indices.length, indices), "delete rows");
            rows -= indices.length;
        }
    }

    public void setCosts(int[] indices, double[] costs) {
        if (indices.length > 0) {
            check(api.Highs_changeColsCostBySet(model, indices.length, indices, costs), "change costs");
        }
    }

    public void setBounds(int[] indices, double lower, double upper) {
        if (indices.length > 0) {
            double[] lowers = new double[indices.length];
            double[] uppers = new double[indices.length];
            Arrays.fill(lowers, lower);
            Arrays.fill(uppers, upper);
            check(api.Highs_changeColsBoundsBySet(model, indices.length, indices, lowers, uppers), "change bounds");
            basisStillFeasible = false;
        }
    }

    /** Solves from the last basis: by primal simplex after new columns or costs, else by dual simplex. */
    public Status solve(double seconds) {
        int strategy = basisStillFeasible ? HighsApi.PRIMAL_SIMPLEX : HighsApi.DUAL_SIMPLEX;
        // HiGHS counts the time of all runs of an LP together.
        limitTime(api.Highs_getRunTime(model) + seconds);
        int outcome = run(strategy);
        if (!isExpected(outcome)) {
            check(api.Highs_clearSolver(model), "forget its basis");
            outcome = run(HighsApi.DUAL_SIMPLEX);
        }
        Status status = statusOf(outcome);
        basisStillFeasible = status == Status.OPTIMAL;
        readSolution();
        return status;
    }

    /** Makes every variable an integer, for good. */
    public void requireIntegers() {
        int[] integer = new int[columns];
        Arrays.fill(integer, 1);
        if (columns > 0) {
            check(api.Highs_changeColsIntegralityByRange(model, 0, columns - 1, integer), "require integers");
        }
        check(api.Highs_setDoubleOptionValue(model, "mip_rel_gap", 0), "close the gap");
        check(api.Highs_setBoolOptionValue(model, "mip_detect_symmetry", 0), "ignore symmetry");
        check(api.Highs_setBoolOptionValue(model, "mip_heuristic_run_feasibility_jump", 0), "skip a heuristic");
        check(api.Highs_setIntOptionValue(model, "mip_pscost_minreliable", 2), "limit strong branching");
        listenTo(HighsApi.MIP_INTERRUPT);
    }

    /** Looks for solutions under the cutoff. Whatever the status, {@link #hasSolution} says whether there is one. */
    public Status solveInIntegers(double cutoff, int nodes, double seconds) {
        check(api.Highs_setDoubleOptionValue(model, "objective_bound", cutoff), "take a cutoff");
        check(api.Highs_setIntOptionValue(model, "mip_max_nodes", nodes), "limit its nodes");
        limitTime(seconds);
        Status status = statusOf(run(HighsApi.DUAL_SIMPLEX));
        readSolution();
        return status;
    }

    public boolean hasSolution() {
        int[] status = new int[1];
        api.Highs_getIntInfoValue(model, "primal_solution_status", status);
        return status[0] == HighsApi.SOLUTION_FEASIBLE;
    }

    public double objective() {
        return api.Highs_getObjectiveValue(model);
    }

    /** Each solve makes new arrays, so the caller may keep this one and the next two. */
    public double[] values() {
        return values;
    }

    public double[] reducedCosts() {
        return reducedCosts;
    }

    public double[] duals() {
        return duals;
    }

    @Override
    public void close() {
        if (!closed) {
            closed = true;
            api.Highs_destroy(model);
        }
    }

    private void limitTime(double seconds) {
        check(api.Highs_setDoubleOptionValue(model, "time_limit", Math.max(0, seconds)), "take a time limit");
    }

    private int run(int strategy) {
        check(api.Highs_setIntOptionValue(model, "simplex_strategy", strategy), "choose a simplex");
        return api.Highs_run(model) == HighsApi.ERROR ? HighsApi.ERROR : api.Highs_getModelStatus(model);
    }

    private static boolean isExpected(int outcome) {
        return outcome == HighsApi.OPTIMAL || outcome == HighsApi.TIME_LIMIT || outcome == HighsApi.INTERRUPTED;
    }

    private static Status statusOf(int outcome) {
        return switch (outcome) {
            case HighsApi.OPTIMAL, HighsApi.MODEL_EMPTY -> Status.OPTIMAL;
            case HighsApi.INFEASIBLE, HighsApi.UNBOUNDED_OR_INFEASIBLE, HighsApi.OBJECTIVE_BOUND -> Status.INFEASIBLE;
            case HighsApi.TIME_LIMIT, HighsApi.ITERATION_LIMIT, HighsApi.SOLUTION_LIMIT, HighsApi.INTERRUPTED ->
                Status.STOPPED;
            default -> throw new LpException("HiGHS ended with model status " + outcome);
        };
    }

    private void readSolution() {
        values = new double[columns];
        reducedCosts = new double[columns];
        duals = new double[rows];
        api.Highs_getSolution(model, values, reducedCosts, new double[rows], duals);
    }

    private static void check(int status, String action) {
        if (status == HighsApi.ERROR) {
            throw new LpException("HiGHS failed to " + action);
        }
    }
}
