package io.headway.simulation;

import io.headway.engine.Observer;
import io.headway.engine.Settings;
import io.headway.engine.Strategy;
import io.headway.execution.Snapshot;
import io.headway.execution.live.Amendments;
import io.headway.execution.live.Passage;
import io.headway.fleet.WorkRules;
import io.headway.planning.RunOptions;
import io.headway.planning.edit.Acceptance;
import io.headway.planning.solve.Planner;
import io.headway.simulation.scenario.Benelux;
import io.headway.simulation.scenario.DemoDay;
import io.headway.simulation.scenario.Scenario;
import java.time.Duration;
import java.time.Instant;

/** The demo just before its mid-morning run, for benchmarks and tests. The same arguments give the same snapshot. */
public final class DemoProblem {
    private static final Settings REPEATABLE = new Settings(Duration.ofMinutes(10), 1, 1, Strategy.SEARCH, 300);

    private DemoProblem() {}

    /** Seed 1 at scale 1 is the demo's carrier. Without work rules it keeps its guarantees. */
    public static Snapshot midMorning(long seed, double scale, boolean workRules) {
        Benelux carrier = new Benelux(seed, scale);
        Scenario day = carrier.scenario(1);
        Snapshot state = Replay.start(
                Script.of(workRules ? day : day.withFleet(day.fleet().withWorkRules(WorkRules.NONE))));
        Snapshot empty = state.at(DemoDay.RUNS.get(0));
        state = empty.withRoutes(day.replayOrDefaults().hired().stream()
                .map(id -> empty.route(id).withHiredFrom(empty.now()))
                .toList());
        Instant calledUntil = Instant.EPOCH;
        for (Instant now : DemoDay.RUNS) {
            if (!state.requests().isEmpty()) {
                state = Acceptance.accept(
                                state,
                                Planner.plan(state, options(state), Observer.NONE)
                                        .plan(),
                                false)
                        .snapshot();
            }
            state = Amendments.save(Passage.advance(state, now), DemoDay.calledIn(carrier, calledUntil, now));
            calledUntil = now;
        }
        return state;
    }

    /** For {@code Planner.problem(snapshot, options(snapshot))}. */
    public static RunOptions options(Snapshot snapshot) {
        return RunOptions.of(snapshot, REPEATABLE);
    }
}
