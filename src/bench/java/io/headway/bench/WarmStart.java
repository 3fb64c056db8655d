package io.headway.bench;

import io.headway.engine.Hints;
import io.headway.engine.Observer;
import io.headway.engine.Settings;
import io.headway.engine.Solver;
import io.headway.engine.model.Solution;
import io.headway.execution.Snapshot;
import io.headway.execution.live.Amendments;
import io.headway.planning.Proposal;
import io.headway.planning.RunOptions;
import io.headway.planning.edit.Acceptance;
import io.headway.planning.solve.Planner;
import io.headway.planning.solve.Reoptimization;
import io.headway.request.Request;
import io.headway.simulation.DemoProblem;
import io.headway.simulation.scenario.Benelux;
import io.headway.simulation.scenario.DemoDay;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * After ten new requests, compares a run of 1 s from the standing plan and its columns with one of 10 s from nothing.
 * The standing plan is that of a run with the fleet's own time limit. The arguments are seeds of the demo's carrier.
 */
public final class WarmStart {
    private static final Duration WARM = Duration.ofSeconds(1);
    private static final Duration COLD = Duration.ofSeconds(10);
    private static final int NEW_REQUESTS = 10;

    private WarmStart() {}

    public static void main(String[] args) {
        (args.length == 0 ? Stream.of("1") : Stream.of(args))
                .mapToLong(Long::parseLong)
                .forEach(WarmStart::compare);
    }

    private static void compare(long seed) {
        Snapshot state = DemoProblem.midMorning(seed, 1, true);
        Proposal last = Planner.plan(
                state,
                RunOptions.of(state, Settings.of(state.settings().planning().timeLimit())),
                Observer.NONE);
        state = Acceptance.accept(state, last.plan(), false).snapshot();
        List<Request> called =
                DemoDay.calledIn(new Benelux(seed, 1), state.now(), state.now().plus(Duration.ofHours(8)));
        state = Amendments.save(state, called.subList(0, NEW_REQUESTS));
        Reoptimization next =
                Planner.problem(state, RunOptions.of(state, Settings.of(WARM)).withColumns(last.columns()));

        Solution warm = Solver.solve(next.problem(), Settings.of(WARM), next.hints(), Observer.NONE)
                .solution();
        Solution cold = Solver.solve(next.problem(), Settings.of(COLD), Hints.NONE, Observer.NONE)
                .solution();

        System.out.printf(
                Locale.ROOT,
                "seed %d, %d requests, %d columns: warm %.1f with %d unassigned, cold %.1f with %d; warm is %+.2f%%%n",
                seed,
                next.problem().requests().size(),
                next.hints().columns().size(),
                warm.objective(),
                warm.unassigned().size(),
                cold.objective(),
                cold.unassigned().size(),
                100 * (warm.objective() / cold.objective() - 1));
    }
}
