package io.headway.engine.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.headway.engine.lp.LinearProgram.Status;
import io.headway.engine.lp.LinearProgram.Variable;
import java.util.List;
import org.junit.jupiter.api.Test;

class LinearProgramTest {
    /** Three rows, a column at 2 for each pair of them, and one at 1.5 for the last row alone. */
    private static LinearProgram triangle() {
        LinearProgram lp = new LinearProgram(() -> false);
        for (int row = 0; row < 3; row++) {
            lp.addRow(1, 1, new SparseVector());
        }
        lp.addColumns(List.of(column(2, 0, 1), column(2, 1, 2), column(2, 0, 2), column(1.5, 2)));
        return lp;
    }

    private static Variable column(double cost, int... rows) {
        SparseVector entries = new SparseVector();
        for (int row : rows) {
            entries.add(row, 1);
        }
        return new Variable(cost, LinearProgram.INFINITY, entries);
    }

    @Test
    void solvesAgainAfterNewColumnsAndRows() {
        try (LinearProgram lp = triangle()) {
            // Half of each pair: 3, and each row is worth 1.
            assertThat(lp.solve(60)).isEqualTo(Status.OPTIMAL);
            assertThat(lp.objective()).isCloseTo(3, within(1e-9));
            assertThat(lp.duals()).containsExactly(new double[] {1, 1, 1}, within(1e-9));

            // With one pair at most: the first pair and the single, 3.5.
            lp.addRow(
                    -LinearProgram.INFINITY,
                    1,
                    new SparseVector().add(0, 1).add(1, 1).add(2, 1));
            lp.solve(60);
            assertThat(lp.objective()).isCloseTo(3.5, within(1e-9));

            lp.addColumns(List.of(column(2.5, 0, 1, 2)));
            lp.solve(60);
            assertThat(lp.values()).containsExactly(new double[] {0, 0, 0, 0, 1}, within(1e-9));
        }
    }

    @Test
    void findsAWholeSolutionUnderTheCutoff() {
        try (LinearProgram lp = triangle()) {
            lp.requireIntegers();
            assertThat(lp.solveInIntegers(4, 100, 60)).isEqualTo(Status.OPTIMAL);
            assertThat(lp.hasSolution()).isTrue();
            assertThat(lp.values()).containsExactly(new double[] {1, 0, 0, 1}, within(1e-9));
        }
    }

    @Test
    void saysWhenRowsCannotBeMet() {
        try (LinearProgram lp = triangle()) {
            lp.setBounds(new int[] {0, 1}, 0, 0);
            assertThat(lp.solve(60)).isEqualTo(Status.INFEASIBLE);
        }
    }

    @Test
    void namesALibraryThatItCannotLoad() {
        assertThatThrownBy(() -> HighsLibrary.load("/highs/abacus/libhighs.so.1"))
                .isInstanceOf(LpException.class)
                .hasMessageContaining("/highs/abacus/libhighs.so.1");
    }
}
