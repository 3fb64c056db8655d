package io.headway.execution;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.headway.api.Checks;
import io.headway.travel.Location;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What a driver or his vehicle reports.
 *
 * @param id the sender's own; sending it again changes nothing
 * @param at when it happened; now if absent
 * @param location for a position, and optionally for a breakdown
 * @param until for a delay: the vehicle cannot move before then
 * @param reopen for a failure: whether the stop is to be tried again
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record DriverEvent(
        String id,
        Type type,
        @Nullable String stop,
        @Nullable Instant at,
        @Nullable Location location,
        @Nullable Instant until,
        @Nullable Boolean reopen) {

    /** What happened. */
    public enum Type {
        @JsonProperty("departed")
        DEPARTED,
        @JsonProperty("arrived")
        ARRIVED,
        @JsonProperty("completed")
        COMPLETED,
        @JsonProperty("failed")
        FAILED,
        @JsonProperty("position")
        POSITION,
        @JsonProperty("delayed")
        DELAYED,
        @JsonProperty("breakdown")
        BREAKDOWN,
        @JsonProperty("available")
        AVAILABLE;

        public boolean concernsStop() {
            return this == DEPARTED || this == ARRIVED || this == COMPLETED || this == FAILED;
        }
    }

    public DriverEvent {
        Checks checks = new Checks();
        checks.id("id", id);
        checks.required("type", type);
        checks.instant("at", at);
        checks.instant("until", until);
        checks.done();
        String needless = "does not go with this type of event";
        checks.that(stop != null || !type.concernsStop(), "stop", null, "is required", "Give the id of the stop.");
        checks.that(stop == null || type.concernsStop(), "stop", stop, needless, "Remove it.");
        checks.that(location != null || type != Type.POSITION, "location", null, "is required", "Add it.");
        checks.that(
                location == null || type == Type.POSITION || type == Type.BREAKDOWN,
                "location",
                location,
                needless,
                "Send it as a position event.");
        checks.that(until != null || type != Type.DELAYED, "until", null, "is required", "Say when it can move again.");
        checks.that(until == null || type == Type.DELAYED, "until", until, needless, "Remove it.");
        checks.that(reopen == null || type == Type.FAILED, "reopen", reopen, needless, "Remove it.");
        checks.done();
    }

    /** A departure, an arrival or a completion. */
    public static DriverEvent atStop(String id, Type type, String stop, Instant at) {
        return new DriverEvent(id, type, stop, at, null, null, null);
    }

    public static DriverEvent failed(String id, String stop, Instant at, boolean reopen) {
        return new DriverEvent(id, Type.FAILED, stop, at, null, null, reopen);
    }

    public static DriverEvent position(String id, Instant at, Location location) {
        return new DriverEvent(id, Type.POSITION, null, at, location, null, null);
    }

    public static DriverEvent delayed(String id, Instant at, Instant until) {
        return new DriverEvent(id, Type.DELAYED, null, at, null, until, null);
    }

    public static DriverEvent breakdown(String id, Instant at) {
        return new DriverEvent(id, Type.BREAKDOWN, null, at, null, null, null);
    }

    public static DriverEvent available(String id, Instant at) {
        return new DriverEvent(id, Type.AVAILABLE, null, at, null, null, null);
    }
}
