package io.headway.bench;

import io.headway.engine.Observer;
import io.headway.engine.Settings;
import io.headway.engine.Strategy;
import io.headway.execution.Snapshot;
import io.headway.planning.Plan;
import io.headway.planning.RunOptions;
import io.headway.planning.solve.Planner;
import io.headway.simulation.Replay;
import io.headway.simulation.Script;
import io.headway.simulation.scenario.Call;
import io.headway.simulation.scenario.Scenario;
import io.headway.simulation.scenario.SolClass;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Compares strategies with the first one on ten problems of each of A30 to D30. Arguments: milliseconds, strategies. */
public final class SolClasses {
    private static final int REQUESTS = 30;
    private static final int PROBLEMS = 10;

    private SolClasses() {}

    public static void main(String[] args) {
        Settings settings = Settings.of(Duration.ofMillis(Long.parseLong(args[0])));
        System.out.println("class strategy proved matched extraVehicles unassigned extraKm% seconds");
        for (SolClass kind : List.of(SolClass.A, SolClass.B, SolClass.C, SolClass.D)) {
            List<Plan> reference = List.of();
            for (int arg = 1; arg < args.length; arg++) {
                Settings recipe = settings.withStrategy(Strategy.named(args[arg]));
                long began = System.nanoTime();
                List<Plan> plans = IntStream.rangeClosed(1, PROBLEMS)
                        .mapToObj(seed -> solve(kind.problem(REQUESTS, seed), recipe))
                        .toList();
                reference = arg == 1 ? plans : reference;
                print(kind + "30 " + args[arg], plans, reference, (System.nanoTime() - began) / 1e9 / PROBLEMS);
            }
        }
    }

    private static Plan solve(Scenario problem, Settings settings) {
        Snapshot snapshot = Replay.start(Script.of(problem))
                .withRequests(problem.requests().stream().map(Call::request).toList());
        return Planner.plan(snapshot, RunOptions.of(snapshot, settings), Observer.NONE)
                .plan();
    }

    private static void print(String name, List<Plan> plans, List<Plan> reference, double seconds) {
        System.out.printf(
                Locale.ROOT,
                "%s %d %d %d %d %.2f %.2f%n",
                name,
                plans.stream().filter(Plan::optimal).count(),
                IntStream.range(0, PROBLEMS)
                        .filter(i -> Math.abs(plans.get(i).objective()
                                        - reference.get(i).objective())
                                < 0.01)
                        .count(),
                vehicles(plans) - vehicles(reference),
                plans.stream().mapToInt(plan -> plan.unassigned().size()).sum(),
                100 * (km(plans) / km(reference) - 1),
                seconds);
    }

    private static int vehicles(List<Plan> plans) {
        return plans.stream().mapToInt(plan -> plan.totals().vehicles()).sum();
    }

    private static double km(List<Plan> plans) {
        return plans.stream().mapToDouble(plan -> plan.totals().km()).sum();
    }
}
