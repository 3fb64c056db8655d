package io.headway.planning.store;

import io.headway.api.Json;
import io.headway.planning.Breach;
import io.headway.planning.Cost;
import io.headway.planning.Directives;
import io.headway.planning.Plan;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;

/** A row of {@code plan}: all of a plan but its routes and the requests that it leaves out. */
@Entity
@Table(name = "plan")
@SuppressWarnings("UnusedVariable") // Some columns are read only by queries.
class PlanRow {
    @Id
    private UUID id;

    private String fleetId;
    private long number;
    private Instant createdAt;

    @Enumerated(EnumType.STRING)
    private Plan.Status status;

    @Enumerated(EnumType.STRING)
    private Plan.Source source;

    private Instant asOf;
    private Instant takesEffect;
    private @Nullable UUID basedOn;
    private double objective;
    private @Nullable Double lowerBound;
    private boolean optimal;
    private double totalCost;

    @JdbcTypeCode(SqlTypes.JSON)
    private String totals;

    @JdbcTypeCode(SqlTypes.JSON)
    private String pay;

    private String[] hire;
    private String[] release;
    private String[] warnings;

    @JdbcTypeCode(SqlTypes.JSON)
    private String violations;

    @JdbcTypeCode(SqlTypes.JSON)
    private String estimates;

    @JdbcTypeCode(SqlTypes.JSON)
    private String directives;

    protected PlanRow() {}

    PlanRow(String fleet, long number, Instant createdAt, Plan plan) {
        this.id = plan.id();
        this.fleetId = fleet;
        this.number = number;
        this.createdAt = createdAt;
        this.source = plan.source();
        this.asOf = plan.asOf();
        this.takesEffect = plan.takesEffect();
        this.objective = plan.objective();
        this.lowerBound = plan.lowerBound();
        this.optimal = plan.optimal();
        this.estimates = Json.write(plan.estimates());
        this.directives = Json.write(plan.directives());
        replace(plan);
    }

    /** Sets what acceptance works out again. */
    final void replace(Plan plan) {
        status = plan.status();
        basedOn = plan.basedOn();
        totalCost = plan.cost().total();
        totals = Json.write(plan.totals());
        pay = Json.write(plan.cost().vehicles());
        hire = plan.hire().toArray(String[]::new);
        release = plan.release().toArray(String[]::new);
        warnings = plan.warnings().toArray(String[]::new);
        violations = Json.write(plan.violations());
    }

    long number() {
        return number;
    }

    PlanSummary toSummary() {
        return new PlanSummary(
                id,
                status,
                source,
                asOf,
                objective,
                lowerBound,
                Json.mapper().readValue(totals, Plan.Totals.class),
                new PlanSummary.TotalCost(totalCost));
    }

    Plan.Builder toBuilder() {
        return new Plan.Builder(id, source, asOf, basedOn)
                .status(status)
                .takesEffect(takesEffect)
                .score(objective, lowerBound, optimal)
                .figures(
                        Json.mapper().readValue(totals, Plan.Totals.class),
                        new Cost(totalCost, List.of(Json.mapper().readValue(pay, Cost.VehiclePay[].class))))
                .hiring(List.of(hire), List.of(release))
                .remarks(List.of(warnings), List.of(Json.mapper().readValue(violations, Breach[].class)))
                .estimates(Json.mapper().readValue(estimates, Plan.Estimates.class))
                .directives(Json.mapper().readValue(directives, Directives.class));
    }
}
