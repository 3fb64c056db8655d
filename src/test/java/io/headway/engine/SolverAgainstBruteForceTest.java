package io.headway.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.headway.engine.model.Problem;
import io.headway.engine.model.Solution;
import java.time.Duration;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The whole solver, with its default strategy, on small problems whose rules are on and off at random. */
class SolverAgainstBruteForceTest {
    private static final int PROBLEMS = 1000;
    private static final Settings SETTINGS =
            Settings.of(Duration.ofMinutes(5)).withThreads(1).withIterations(3000);

    @Test
    void findsTheOptimumAndNoBoundAboveIt() {
        int bounded = 0;
        for (int seed = 0; seed < PROBLEMS; seed++) {
            Random random = new Random(seed);
            Problem problem = RandomProblems.next(random, 3, RandomProblems.any(random));
            Solution optimum = new BruteForce(problem).optimum();
            Result result = Solver.solve(problem, SETTINGS, Hints.NONE, Observer.NONE);
            assertThat(result.solution().missed()).as("seed %d", seed).isEqualTo(optimum.missed());
            assertThat(result.solution().objective()).as("seed %d", seed).isCloseTo(optimum.objective(), within(1e-3));
            if (result.proof().lowerBound().isPresent()) {
                assertThat(result.proof().lowerBound().getAsDouble())
                        .as("seed %d", seed)
                        .isLessThan(optimum.objective() + 1e-3);
                bounded++;
            }
        }
        assertThat(bounded).isGreaterThan(PROBLEMS / 2);
    }
}
