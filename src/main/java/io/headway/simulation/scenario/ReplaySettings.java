package io.headway.simulation.scenario;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.headway.api.Checks;
import io.headway.fleet.Amounts;
import io.headway.fleet.TimeWindow;
import java.time.LocalTime;
import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * What a replay needs besides the fleet's own settings.
 *
 * @param measured the time whose work is counted; all of it if absent
 * @param hired the daily vehicles that are in use at the start
 * @param hiringFrom from this time of day on, runs are given {@code capacityTomorrow}
 */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public record ReplaySettings(
        @Nullable TimeWindow measured,
        Set<String> hired,
        @Nullable LocalTime hiringFrom,
        @Nullable Amounts capacityTomorrow) {

    public static final ReplaySettings NONE = new ReplaySettings(null, Set.of(), null, null);

    public ReplaySettings {
        Checks checks = new Checks();
        hired = Collections.unmodifiableSet(new TreeSet<>(checks.atMost("hired", hired, 100_000)));
        checks.that(
                (hiringFrom == null) == (capacityTomorrow == null),
                "hiringFrom",
                hiringFrom,
                "goes with capacityTomorrow",
                "Give both or neither.");
        checks.done();
    }
}
