package io.headway.planning.edit;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.headway.execution.Stop;
import io.headway.planning.Unassigned;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What serving a request would take.
 *
 * @param offers best first, one for each vehicle
 * @param refusal why there is none
 * @param nearest windows in place of the request's own that would work
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Quote(
        List<Offer> offers,
        @Nullable Unassigned refusal,
        @Nullable List<NearestWindow> nearest) {
    /**
     * One vehicle's offer.
     *
     * @param addedCost what more would be paid
     * @param addedObjective what offers are ranked by
     * @param stops those of the request
     */
    public record Offer(String vehicle, double addedCost, double addedObjective, double addedKm, List<Stop> stops) {}

    /** A window for the pickup, or for the delivery with this index. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record NearestWindow(Stop.Kind stop, @Nullable Integer delivery, Instant from, Instant until) {}
}
