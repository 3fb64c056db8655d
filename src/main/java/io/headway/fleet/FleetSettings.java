package io.headway.fleet;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.headway.travel.TravelSettings;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** Everything that can be set for a fleet. Each setting has a default. */
public record FleetSettings(
        ZoneId timeZone,
        ClockMode clock,
        ExecutionMode execution,
        TravelSettings travel,
        PlanningSettings planning,
        WorkRules workRules) {

    public static final FleetSettings DEFAULTS = new FleetSettings(null, null, null, null, null, null);

    /** Where the fleet's time comes from. */
    public enum ClockMode {
        @JsonProperty("real")
        REAL,
        @JsonProperty("manual")
        MANUAL
    }

    /** What makes a stop done: an event, or the clock passing its planned end. */
    public enum ExecutionMode {
        @JsonProperty("reported")
        REPORTED,
        @JsonProperty("assumed")
        ASSUMED
    }

    public FleetSettings(
            @Nullable ZoneId timeZone,
            @Nullable ClockMode clock,
            @Nullable ExecutionMode execution,
            @Nullable TravelSettings travel,
            @Nullable PlanningSettings planning,
            @Nullable WorkRules workRules) {
        this.timeZone = requireNonNullElse(timeZone, ZoneId.of("UTC"));
        this.clock = requireNonNullElse(clock, ClockMode.REAL);
        this.execution = requireNonNullElse(execution, ExecutionMode.REPORTED);
        this.travel = requireNonNullElse(travel, TravelSettings.DEFAULT);
        this.planning = requireNonNullElse(planning, PlanningSettings.DEFAULTS);
        this.workRules = requireNonNullElse(workRules, WorkRules.NONE);
    }

    public FleetSettings withPlanning(PlanningSettings other) {
        return new FleetSettings(timeZone, clock, execution, travel, other, workRules);
    }

    public FleetSettings withWorkRules(WorkRules other) {
        return new FleetSettings(timeZone, clock, execution, travel, planning, other);
    }
}
