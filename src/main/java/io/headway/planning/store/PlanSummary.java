package io.headway.planning.store;

import java.time.Instant;
import com.fasterxml.jackson.annotation.JsonProperty;
import org.jspecify.annotations.Nullable;
import io.headway.planning.Plan;
import java.util.UUID;
/** A plan in a list. */
public record PlanSummary(
        UUID id,
        Plan.Status status,
        Plan.Source source,
        Instant asOf,
        double objective,
        @Nullable Double lowerBound,
        Plan.Totals totals,
        TotalCost cost) {

    /** What would be paid. */
    public record TotalCost(double total) {}

    @JsonProperty
    public @Nullable Double gap() {
        return Plan.gap(objective, lowerBound);
    }
}
