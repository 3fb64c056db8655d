package io.headway.planning;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.headway.execution.Route;
import io.headway.execution.Stop;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A route for each vehicle, and what is left out.
 *
 * @param basedOn the plan that was current when this one was made
 * @param takesEffect from when its tails were free to change
 * @param lowerBound proved: no plan that serves as many requests of each priority has a lower objective
 * @param directives what accepting it does to pins, locks and heads
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Plan(
        UUID id,
        Status status,
        Source source,
        Instant asOf,
        Instant takesEffect,
        @Nullable UUID basedOn,
        double objective,
        @JsonInclude(JsonInclude.Include.ALWAYS) @Nullable Double lowerBound,
        boolean optimal,
        Totals totals,
        Cost cost,
        List<PlannedRoute> routes,
        List<Unassigned> unassigned,
        List<String> deferred,
        List<String> hire,
        List<String> release,
        List<String> warnings,
        List<Breach> violations,
        Estimates estimates,
        Directives directives) {

    /** Where a plan is in its life. */
    public enum Status {
        @JsonProperty("proposed")
        PROPOSED,
        @JsonProperty("accepted")
        ACCEPTED,
        @JsonProperty("rejected")
        REJECTED,
        @JsonProperty("superseded")
        SUPERSEDED
    }

    /** What made a plan. */
    public enum Source {
        @JsonProperty("run")
        RUN,
        @JsonProperty("edit")
        EDIT,
        @JsonProperty("booking")
        BOOKING,
        @JsonProperty("whatIf")
        WHAT_IF,
        /** The routes as they stand. */
        @JsonProperty("live")
        LIVE
    }

    /** One vehicle's stops, and the depot that it uses if it has a choice. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record PlannedRoute(String vehicle, @Nullable String depot, List<Stop> head, List<Stop> tail) {
        public static PlannedRoute of(Route route) {
            return new PlannedRoute(route.vehicle(), route.trip().depot(), route.head(), route.tail());
        }

        public List<Stop> ahead() {
            return Route.joined(head, tail);
        }
    }

    /**
     * Sums over heads and tails.
     *
     * @param served requests with a stop in them
     * @param late stops that start after their windows
     * @param vehicles those with a pickup or delivery
     */
    public record Totals(double km, int served, int late, Duration lateBy, int vehicles, int unassigned) {}

    /**
     * Estimates from the dual prices, where a run had them.
     *
     * @param requests what each request adds to the objective
     * @param vehicles what one more such vehicle would save
     * @param depots what one more route from that depot would save
     */
    public record Estimates(Map<String, Double> requests, Map<String, Double> vehicles, Map<String, Double> depots) {
        public static final Estimates NONE = new Estimates(Map.of(), Map.of(), Map.of());
    }

    /** The most by which the objective can be above the best possible one, as a share of it. */
    @JsonProperty
    public @Nullable Double gap() {
        return gap(objective, lowerBound);
    }

    public static @Nullable Double gap(double objective, @Nullable Double lowerBound) {
        if (lowerBound == null) {
            return null;
        }
        return objective <= 0 ? 0 : Math.max(0, objective - lowerBound) / objective;
    }

    /** For each request with a stop in it, the vehicle. */
    public Map<String, String> assignments() {
        Map<String, String> vehicles = new TreeMap<>();
        routes.forEach(route -> route.ahead().stream()
                .map(Stop::request)
                .filter(Objects::nonNull)
                .forEach(request -> vehicles.put(request, route.vehicle())));
        return vehicles;
    }

    /** An empty proposal, with a new id. */
    public static Builder of(Source source, Instant asOf, @Nullable UUID basedOn) {
        return new Builder(UUID.randomUUID(), source, asOf, basedOn);
    }

    public Builder toBuilder() {
        return new Builder(id, source, asOf, basedOn)
                .status(status)
                .takesEffect(takesEffect)
                .score(objective, lowerBound, optimal)
                .figures(totals, cost)
                .routes(routes)
                .leftOut(unassigned, deferred)
                .hiring(hire, release)
                .remarks(warnings, violations)
                .estimates(estimates)
                .directives(directives);
    }

    /** Builds a plan. */
    public static final class Builder {
        private final UUID id;
        private Source source;
        private final Instant asOf;
        private @Nullable UUID basedOn;
        private Status status = Status.PROPOSED;
        private Instant takesEffect;
        private double objective;
        private @Nullable Double lowerBound;
        private boolean optimal;
        private Totals totals = new Totals(0, 0, 0, Duration.ZERO, 0, 0);
        private Cost cost = new Cost(0, List.of());
        private List<PlannedRoute> routes = List.of();
        private List<Unassigned> unassigned = List.of();
        private List<String> deferred = List.of();
        private List<String> hire = List.of();
        private List<String> release = List.of();
        private List<String> warnings = List.of();
        private List<Breach> violations = List.of();
        private Estimates estimates = Estimates.NONE;
        private Directives directives = Directives.NONE;

        public Builder(UUID id, Source source, Instant asOf, @Nullable UUID basedOn) {
            this.id = id;
            this.source = source;
            this.asOf = asOf;
            this.basedOn = basedOn;
            this.takesEffect = asOf;
        }

        public Builder status(Status other) {
            status = other;
            return this;
        }

        public Builder source(Source other) {
            source = other;
            return this;
        }

        public Builder basedOn(@Nullable UUID plan) {
            basedOn = plan;
            return this;
        }

        public Builder takesEffect(Instant time) {
            takesEffect = time;
            return this;
        }

        public Builder score(double value, @Nullable Double bound, boolean provedOptimal) {
            objective = value;
            lowerBound = bound;
            optimal = provedOptimal;
            return this;
        }

        public Builder figures(Totals sums, Cost pay) {
            totals = sums;
            cost = pay;
            return this;
        }

        public Builder routes(List<PlannedRoute> all) {
            routes = List.copyOf(all);
            return this;
        }

        public Builder leftOut(List<Unassigned> withReason, List<String> later) {
            unassigned = List.copyOf(withReason);
            deferred = List.copyOf(later);
            return this;
        }

        public Builder hiring(List<String> hired, List<String> released) {
            hire = List.copyOf(hired);
            release = List.copyOf(released);
            return this;
        }

        public Builder remarks(List<String> sentences, List<Breach> breaches) {
            warnings = List.copyOf(sentences);
            violations = List.copyOf(breaches);
            return this;
        }

        public Builder estimates(Estimates prices) {
            estimates = prices;
            return this;
        }

        public Builder directives(Directives orders) {
            directives = orders;
            return this;
        }

        public Plan build() {
            return new Plan(
                    id,
                    status,
                    source,
                    asOf,
                    takesEffect,
                    basedOn,
                    objective,
                    lowerBound,
                    optimal,
                    totals,
                    cost,
                    routes,
                    unassigned,
                    deferred,
                    hire,
                    release,
                    warnings,
                    violations,
                    estimates,
                    directives);
        }
    }
}
