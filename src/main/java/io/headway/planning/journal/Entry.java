package io.headway.planning.journal;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A fact with when, by whom and how.
 *
 * @param position counts a fleet's entries from one, in the order in which they were committed
 * @param at real time
 * @param fleetTime what the fleet's clock showed
 * @param call the REST call, or the run; absent for what the clock did
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Entry(
        String fleet,
        long position,
        @JsonUnwrapped Fact fact,
        Instant at,
        Instant fleetTime,
        String actor,
        @Nullable String call) {}
