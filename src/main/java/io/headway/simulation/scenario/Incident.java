package io.headway.simulation.scenario;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.headway.api.Checks;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Something that upsets the day.
 *
 * @param subject the request that is cancelled, or else the vehicle
 * @param until for a delay, when the vehicle can move again
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Incident(
        Type type, Instant at, String subject, @Nullable Instant until) {

    /** What happens. */
    public enum Type {
        @JsonProperty("cancelled")
        CANCELLED,
        @JsonProperty("delayed")
        DELAYED,
        @JsonProperty("breakdown")
        BREAKDOWN,
        @JsonProperty("available")
        AVAILABLE
    }

    public Incident {
        Checks checks = new Checks();
        checks.required("type", type);
        checks.instant("at", checks.required("at", at));
        checks.id("subject", subject);
        checks.instant("until", until);
        boolean delay = type == Type.DELAYED;
        checks.that(delay == (until != null), "until", until, "goes with a delay", "Give it for a delay alone.");
        checks.done();
    }
}
