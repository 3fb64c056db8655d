package io.headway.bench;

import io.headway.engine.Hints;
import io.headway.engine.Observer;
import io.headway.engine.Settings;
import io.headway.engine.Solver;
import io.headway.engine.Strategy;
import io.headway.engine.model.Problem;
import io.headway.exchange.benchmark.Benchmark;
import io.headway.planning.solve.Planner;
import io.headway.simulation.DemoProblem;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Locale;

/**
 * What the work rules cost in trials a second. Takes a plain benchmark file, and times it before and after the JIT
 * compiler has seen the rules at work; then times the demo with and without its rules.
 */
public final class RulesCost {
    private static final int TRIALS = 40_000;
    private static final int REPEATS = 7;

    private RulesCost() {}

    public static void main(String[] args) throws IOException {
        Problem plain = Benchmark.read(Path.of(args[0])).problem();
        double before = trialsASecond(plain);
        double demoWithout = trialsASecond(demo(false));
        double demoWith = trialsASecond(demo(true));
        double after = trialsASecond(plain);
        report("Plain file, after and before any rule has run", after, before);
        report("Demo, with and without its rules", demoWith, demoWithout);
    }

    private static Problem demo(boolean workRules) {
        var snapshot = DemoProblem.midMorning(1, 1, workRules);
        return Planner.problem(snapshot, DemoProblem.options(snapshot)).problem();
    }

    /** The median of repeats of the very same run. */
    private static double trialsASecond(Problem problem) {
        Settings settings = new Settings(Duration.ofHours(1), 1, 0, Strategy.SEARCH, TRIALS);
        double[] rates = new double[REPEATS];
        for (int repeat = 0; repeat < REPEATS; repeat++) {
            long began = System.nanoTime();
            long trials =
                    Solver.solve(problem, settings, Hints.NONE, Observer.NONE).iterations();
            rates[repeat] = trials * 1e9 / (System.nanoTime() - began);
        }
        Arrays.sort(rates);
        return rates[REPEATS / 2];
    }

    private static void report(String what, double rate, double reference) {
        System.out.printf(
                Locale.ROOT,
                "%s: %.0f and %.0f trials a second, %.0f%%%n",
                what,
                rate,
                reference,
                100 * rate / reference);
    }
}
