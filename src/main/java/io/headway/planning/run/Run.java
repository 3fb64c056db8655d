package io.headway.planning.run;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.headway.fleet.Amounts;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * One reoptimization. Its instants are real time, also for a fleet with a manual clock.
 *
 * @param attempts how many nodes have taken it: more than one after a take-over
 * @param stopped whether it was told to end early
 * @param accepted whether the run itself accepted its plan
 * @param note why a plan that was to be accepted was not
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Run(
        UUID id,
        long number,
        Status status,
        Trigger trigger,
        String requestedBy,
        Duration timeLimit,
        @Nullable Boolean accept,
        @Nullable Amounts capacityTomorrow,
        String strategy,
        long seed,
        Instant createdAt,
        @Nullable Instant startedAt,
        @Nullable Instant endedAt,
        int attempts,
        @Nullable String node,
        boolean stopped,
        @JsonInclude(JsonInclude.Include.ALWAYS) @Nullable UUID plan,
        @Nullable Double objective,
        @Nullable Double lowerBound,
        boolean accepted,
        @Nullable String note,
        @Nullable String failure) {

    /** Where a run is in its life. */
    public enum Status {
        @JsonProperty("queued")
        QUEUED,
        @JsonProperty("running")
        RUNNING,
        @JsonProperty("succeeded")
        SUCCEEDED,
        @JsonProperty("failed")
        FAILED,
        @JsonProperty("cancelled")
        CANCELLED;

        public boolean ended() {
            return this != QUEUED && this != RUNNING;
        }
    }

    /** What called for it. */
    public enum Trigger {
        @JsonProperty("manual")
        MANUAL,
        @JsonProperty("timetable")
        TIMETABLE,
        @JsonProperty("newRequests")
        NEW_REQUESTS,
        @JsonProperty("breakdown")
        BREAKDOWN,
        @JsonProperty("lateStop")
        LATE_STOP
    }

    /** The signal that goes out when it changes or progresses. */
    static String topic(UUID id) {
        return "run:" + id;
    }
}
