package io.headway.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import io.headway.engine.Observer;
import io.headway.engine.Result;
import io.headway.engine.Settings;
import io.headway.engine.Solver;
import io.headway.engine.Strategy;
import io.headway.execution.Snapshot;
import io.headway.planning.solve.Planner;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class DemoBoundTest {
    @Test
    void aCarrierWithAllItsRulesGetsABound() {
        Snapshot morning = DemoProblem.midMorning(1, 0.4, true);
        var posed = Planner.problem(morning, DemoProblem.options(morning));
        Settings settings = Settings.of(Duration.ofMinutes(2)).withStrategy(Strategy.EXACT);

        Result result = Solver.solve(posed.problem(), settings, posed.hints(), new UntilHalfIsProved());

        double objective = result.solution().objective();
        assertThat(result.proof().lowerBound().orElseThrow()).isBetween(objective / 2, objective);
    }

    private static final class UntilHalfIsProved implements Observer {
        private volatile boolean proved;

        @Override
        public void progressed(Progress progress) {
            proved = progress.lowerBound().orElse(0) > progress.objective() / 2;
        }

        @Override
        public boolean stopRequested() {
            return proved;
        }
    }
}
