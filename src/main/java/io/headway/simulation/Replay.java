package io.headway.simulation;

import io.headway.engine.Observer;
import io.headway.engine.Settings;
import io.headway.execution.Snapshot;
import io.headway.execution.Stop;
import io.headway.execution.live.Passage;
import io.headway.fleet.Amounts;
import io.headway.planning.Column;
import io.headway.planning.Plan;
import io.headway.planning.Proposal;
import io.headway.planning.RunOptions;
import io.headway.planning.edit.Acceptance;
import io.headway.planning.solve.Planner;
import io.headway.simulation.scenario.ReplaySettings;
import io.headway.simulation.scenario.Scenario;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Plays one scenario: at each run it lets the world move on, plans with what is known, and accepts the plan. */
public final class Replay {
    /** Longer than any route, so that what the last plan holds is driven to its end. */
    private static final Duration UNTIL_ALL_IS_DONE = Duration.ofDays(3_650);

    private final Script script;
    private final Settings settings;
    private final World world;
    private final Tally tally;
    private List<Column> columns = List.of();
    private List<String> deferred = List.of();
    private int runs;

    private Replay(Script script, Settings settings) {
        this.script = script;
        this.settings = settings;
        this.world = new World(script.scenario());
        this.tally = new Tally(script.scenario());
    }

    /** How a replay ended: every vehicle's stops, all done, and the figures. */
    public record Ending(Snapshot snapshot, Figures figures) {}

    /** Plays it to the end, and shows {@code afterRun} the fleet after each run. */
    public static Ending play(Script script, Settings settings, Consumer<Snapshot> afterRun) {
        return new Replay(script, settings).play(afterRun);
    }

    /** The fleet at the start of a scenario, with no request yet. */
    public static Snapshot start(Script script) {
        Scenario scenario = script.scenario();
        Snapshot empty = Snapshot.of(script.setup(), scenario.now(), List.of());
        return empty.withRoutes(scenario.replayOrDefaults().hired().stream()
                .map(vehicle -> empty.route(vehicle).withHiredFrom(empty.now()))
                .toList());
    }

    private Ending play(Consumer<Snapshot> afterRun) {
        Snapshot state = start(script);
        Optional<Instant> next = Optional.of(state.now());
        while (next.isPresent()) {
            state = run(world.advance(state, next.get()));
            afterRun.accept(state);
            next = isSettled(state) ? Optional.empty() : script.nextRun().apply(next.get());
        }
        state = Passage.advance(state, state.now().plus(UNTIL_ALL_IS_DONE));
        return new Ending(state, tally.figures(state, world, Audit.of(start(script), state, world), runs));
    }

    private Snapshot run(Snapshot snapshot) {
        if (snapshot.requests().isEmpty() && capacityTomorrow(snapshot) == null) {
            deferred = List.of();
            return snapshot;
        }
        RunOptions options = RunOptions.of(snapshot, settings.withSeed(settings.seed() * 1_000_003 + runs))
                .withLead(snapshot.now().isAfter(script.scenario().now()) ? script.lead() : Duration.ZERO)
                .withCapacityTomorrow(capacityTomorrow(snapshot))
                .withColumns(columns);
        Proposal proposal = Planner.plan(snapshot, options, Observer.NONE);
        Plan plan = proposal.plan();
        // Until the plan takes effect, the vehicles drive on as they were.
        Snapshot accepted = Acceptance.accept(Passage.advance(snapshot, plan.takesEffect()), plan, false)
                .snapshot();
        columns = proposal.columns();
        deferred = plan.deferred();
        runs++;
        tally.planned(snapshot, plan, accepted);
        return accepted;
    }

    private @Nullable Amounts capacityTomorrow(Snapshot snapshot) {
        ReplaySettings replay = script.scenario().replayOrDefaults();
        LocalTime from = replay.hiringFrom();
        boolean hiring = from != null
                && !LocalTime.ofInstant(snapshot.now(), snapshot.setup().zone()).isBefore(from);
        return hiring ? replay.capacityTomorrow() : null;
    }

    /** Nothing more will happen, and no run could change any work. */
    private boolean isSettled(Snapshot snapshot) {
        return !world.hasMoreInStore()
                && deferred.isEmpty()
                && snapshot.routes().values().stream()
                        .flatMap(route -> route.tail().stream())
                        .noneMatch(Stop::serves);
    }
}
