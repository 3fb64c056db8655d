package io.headway.planning.store;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.headway.planning.Plan;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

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
