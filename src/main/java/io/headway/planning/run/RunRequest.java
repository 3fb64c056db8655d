package io.headway.planning.run;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.headway.api.Checks;
import io.headway.engine.Strategy;
import io.headway.fleet.Amounts;
import io.headway.fleet.PlanningSettings;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a caller asks of a run.
 *
 * @param timeLimit the fleet's if absent
 * @param accept if absent, the fleet's {@code autoAccept} decides
 * @param capacityTomorrow what the vehicles in use on the next working day must add up to
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record RunRequest(
        @Nullable Duration timeLimit,
        @Nullable Boolean accept,
        @Nullable Amounts capacityTomorrow,
        @Nullable String strategy,
        @Nullable Long seed) {

    private static final List<String> STRATEGIES =
            Arrays.stream(Strategy.values()).map(Strategy::label).toList();

    public static final RunRequest DEFAULTS = new RunRequest(null, null, null, null, null);

    public RunRequest {
        Checks checks = new Checks();
        checks.range("timeLimit", timeLimit, PlanningSettings.SHORTEST_TIME_LIMIT, PlanningSettings.LONGEST_TIME_LIMIT);
        checks.that(
                strategy == null || STRATEGIES.contains(strategy),
                "strategy",
                strategy,
                "is not a strategy",
                "Give one of " + String.join(", ", STRATEGIES) + ".");
        checks.done();
    }

    RunRequest withDefaultsOf(PlanningSettings fleet) {
        return timeLimit == null ? new RunRequest(fleet.timeLimit(), accept, capacityTomorrow, strategy, seed) : this;
    }
}
