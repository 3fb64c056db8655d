package io.headway.simulation;

import io.headway.api.Json;
import io.headway.api.Refusal;
import io.headway.execution.Setup;
import io.headway.fleet.FleetSettings;
import io.headway.fleet.PlanningSettings;
import io.headway.simulation.scenario.Scenario;
import io.headway.travel.Roads;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Function;

/**
 * A scenario with its roads and the moments of its runs. The first run is at the scenario's start.
 *
 * @param nextRun the run after a moment, if there is one
 * @param lead how long after each later run its plan takes effect
 */
public record Script(Scenario scenario, Roads roads, Function<Instant, Optional<Instant>> nextRun, Duration lead) {

    /** Runs by the fleet's timetable, with plans that take effect at once. */
    public static Script of(Scenario scenario) {
        FleetSettings fleet = scenario.fleet();
        boolean unfolds = !scenario.incidents().isEmpty()
                || scenario.requests().stream().anyMatch(call -> !call.isKnownAt(scenario.now()));
        if (unfolds && fleet.planning().timetable().equals(PlanningSettings.OFF)) {
            throw Refusal.invalid(
                    "fleet.planning.timetable",
                    PlanningSettings.OFF,
                    "leaves later requests with no run",
                    "Give a timetable.");
        }
        return new Script(
                scenario,
                Roads.offline(fleet.travel(), fleet.timeZone()),
                time -> fleet.planning().nextRunAfter(time, fleet.timeZone()),
                Duration.ZERO);
    }

    /** No driver reports in a replay, and its time is its own. */
    Setup setup() {
        FleetSettings settings = Json.patch(scenario.fleet(), "{\"clock\": \"manual\", \"execution\": \"assumed\"}");
        return Setup.of(settings, roads, scenario.depots(), scenario.vehicles());
    }
}
