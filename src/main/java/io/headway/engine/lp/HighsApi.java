package io.headway.engine.lp;

import com.sun.jna.Callback;
import com.sun.jna.Library;
import com.sun.jna.Pointer;
import org.jspecify.annotations.Nullable;

/** The part of HiGHS's C API in use, under its own names. {@code HighsInt} has four bytes in this build. */
interface HighsApi extends Library {
    int ERROR = -1;
    int MODEL_EMPTY = 6;
    int OPTIMAL = 7;
    int INFEASIBLE = 8;
    int UNBOUNDED_OR_INFEASIBLE = 9;
    int OBJECTIVE_BOUND = 11;
    int TIME_LIMIT = 13;
    int ITERATION_LIMIT = 14;
    int SOLUTION_LIMIT = 16;
    int INTERRUPTED = 17;
    int SOLUTION_FEASIBLE = 2;
    int SIMPLEX_INTERRUPT = 1;
    int MIP_INTERRUPT = 6;
    int DUAL_SIMPLEX = 1;
    int PRIMAL_SIMPLEX = 4;

    /** Called during a solve. The first field of {@code reply} is the flag that interrupts it. */
    interface Listener extends Callback {
        void invoke(int type, Pointer message, Pointer progress, @Nullable Pointer reply, Pointer user);
    }

    Pointer Highs_create();

    void Highs_destroy(Pointer highs);

    int Highs_run(Pointer highs);

    int Highs_clearSolver(Pointer highs);

    int Highs_getModelStatus(Pointer highs);

    double Highs_getRunTime(Pointer highs);

    double Highs_getObjectiveValue(Pointer highs);

    int Highs_getIntInfoValue(Pointer highs, String name, int[] value);

    int Highs_setBoolOptionValue(Pointer highs, String name, int value);

    int Highs_setIntOptionValue(Pointer highs, String name, int value);

    int Highs_setDoubleOptionValue(Pointer highs, String name, double value);

    int Highs_setStringOptionValue(Pointer highs, String name, String value);

    int Highs_setCallback(Pointer highs, Listener listener, @Nullable Pointer user);

    int Highs_startCallback(Pointer highs, int type);

    int Highs_addRow(Pointer highs, double lower, double upper, int entries, int[] columns, double[] values);

    int Highs_addCols(
            Pointer highs,
            int count,
            double[] costs,
            double[] lower,
            double[] upper,
            int entries,
            int[] starts,
            int[] rows,
            double[] values);

    int Highs_deleteColsBySet(Pointer highs, int count, int[] columns);

    int Highs_deleteRowsBySet(Pointer highs, int count, int[] rows);

    int Highs_changeColsCostBySet(Pointer highs, int count, int[] columns, double[] costs);

    int Highs_changeColsBoundsBySet(Pointer highs, int count, int[] columns, double[] lower, double[] upper);

    int Highs_changeColsIntegralityByRange(Pointer highs, int first, int last, int[] integrality);

    int Highs_getSolution(Pointer highs, double[] values, double[] reducedCosts, double[] activities, double[] duals);
}
