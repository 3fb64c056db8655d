package io.headway.planning;

import io.headway.engine.Settings;
import io.headway.execution.Snapshot;
import io.headway.fleet.Amounts;
import io.headway.fleet.FleetSettings;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How to make one plan.
 *
 * @param lead how long from the snapshot until the plan can take effect; legs that begin before then count as head
 * @param capacityTomorrow the least capacity to keep for the next working day; without it nobody is released
 * @param columns from the last run's {@link Proposal}
 */
public record RunOptions(
        Settings settings, Duration lead, @Nullable Amounts capacityTomorrow, List<Column> columns) {
    /** Building the problem, a solver's overrun and storing the plan. */
    private static final Duration OVERHEAD = Duration.ofSeconds(5);

    /** With no lead on a manual clock, and the whole run as its lead on a real one. */
    public static RunOptions of(Snapshot snapshot, Settings settings) {
        boolean real = snapshot.settings().clock() == FleetSettings.ClockMode.REAL;
        return new RunOptions(settings, real ? settings.timeLimit().plus(OVERHEAD) : Duration.ZERO, null, List.of());
    }

    public RunOptions withLead(Duration other) {
        return new RunOptions(settings, other, capacityTomorrow, columns);
    }

    public RunOptions withCapacityTomorrow(@Nullable Amounts capacity) {
        return new RunOptions(settings, lead, capacity, columns);
    }

    public RunOptions withColumns(List<Column> others) {
        return new RunOptions(settings, lead, capacityTomorrow, others);
    }
}
