package io.headway.planning.run;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.headway.api.Checks;
import io.headway.execution.Condition;
import io.headway.execution.Route;
import io.headway.execution.Snapshot;
import io.headway.execution.Stop;
import io.headway.execution.TaskRef;
import io.headway.execution.Trip;
import io.headway.fleet.Amounts;
import io.headway.planning.Column;
import io.headway.planning.RunOptions;
import io.headway.travel.Location;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a downloaded problem holds besides the fleet and its requests, so that {@code solve} starts where the run did.
 * It is written by the service, not by hand.
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record RunState(
        List<SavedRoute> routes,
        Map<String, Integer> failedAttempts,
        Duration lead,
        @Nullable Amounts capacityTomorrow,
        List<Column> columns) {

    private static final int MOST = 1_000_000;

    /** A {@link Route} in a form that reads back. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record SavedRoute(
            String vehicle,
            List<SavedStop> done,
            List<SavedStop> head,
            List<SavedStop> tail,
            Trip trip,
            Condition condition,
            @Nullable Instant hiredFrom,
            boolean locked) {

        public SavedRoute {
            Checks checks = new Checks();
            checks.id("vehicle", vehicle);
            checks.required("trip", trip);
            checks.required("condition", condition);
            done = checks.atMost("done", done, MOST);
            head = checks.atMost("head", head, MOST);
            tail = checks.atMost("tail", tail, MOST);
            checks.done();
        }

        static SavedRoute of(Route route) {
            return new SavedRoute(
                    route.vehicle(),
                    saved(route.done()),
                    saved(route.head()),
                    saved(route.tail()),
                    route.trip(),
                    route.condition(),
                    route.hiredFrom(),
                    route.locked());
        }

        Route restore() {
            return new Route(
                    vehicle, restored(done), restored(head), restored(tail), trip, condition, hiredFrom, locked);
        }

        private static List<SavedStop> saved(List<Stop> stops) {
            return stops.stream()
                    .map(s -> new SavedStop(
                            s.id(),
                            s.kind(),
                            s.task(),
                            s.location(),
                            s.times(),
                            s.km(),
                            s.load(),
                            s.progress(),
                            s.lateBy(),
                            s.state().overdue(),
                            s.state().risk()))
                    .toList();
        }

        private static List<Stop> restored(List<SavedStop> stops) {
            return stops.stream()
                    .map(s -> new Stop(
                            s.id,
                            s.kind,
                            s.task,
                            s.location,
                            s.times,
                            s.km,
                            s.load,
                            new Stop.State(s.progress, s.lateBy, s.overdue, s.risk)))
                    .toList();
        }
    }

    /** A {@link Stop} in a form that reads back. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record SavedStop(
            String id,
            Stop.Kind kind,
            @Nullable TaskRef task,
            Location location,
            Stop.Times times,
            double km,
            Amounts load,
            Stop.Progress progress,
            Duration lateBy,
            boolean overdue,
            @Nullable String risk) {

        public SavedStop {
            Checks checks = new Checks();
            checks.required("id", id);
            checks.required("kind", kind);
            checks.required("location", location);
            checks.required("times", times);
            checks.required("load", load);
            checks.required("progress", progress);
            checks.required("lateBy", lateBy);
            checks.done();
        }
    }

    public RunState {
        Checks checks = new Checks();
        routes = checks.atMost("routes", routes, MOST);
        columns = checks.atMost("columns", columns, MOST);
        checks.required("failedAttempts", failedAttempts);
        checks.range("lead", checks.required("lead", lead), Duration.ZERO, Duration.ofDays(1));
        checks.done();
    }

    static RunState of(Snapshot snapshot, RunOptions options) {
        List<SavedRoute> routes =
                snapshot.routes().values().stream().map(SavedRoute::of).toList();
        return new RunState(
                routes, snapshot.failedAttempts(), options.lead(), options.capacityTomorrow(), options.columns());
    }

    /** Puts the routes into a snapshot made from the rest of the document, and refuses those that no longer fit it. */
    public Snapshot applyTo(Snapshot fresh) {
        List<Route> restored = routes.stream().map(SavedRoute::restore).toList();
        Checks checks = new Checks();
        for (int i = 0; i < restored.size(); i++) {
            Route route = restored.get(i);
            String field = "state.routes[" + i + "]";
            checks.known(
                    field + ".vehicle",
                    route.vehicle(),
                    "vehicle",
                    fresh.routes().keySet());
            route.trip()
                    .cargo()
                    .keySet()
                    .forEach(id ->
                            checks.known(field, id, "request", fresh.requests().keySet()));
            route.ahead().stream()
                    .map(Stop::request)
                    .filter(Objects::nonNull)
                    .distinct()
                    .forEach(id ->
                            checks.known(field, id, "request", fresh.requests().keySet()));
        }
        checks.done();
        return new Snapshot(
                        fresh.setup(),
                        fresh.now(),
                        fresh.requests(),
                        fresh.routes(),
                        fresh.closed(),
                        failedAttempts,
                        null)
                .withRoutes(restored);
    }

    public RunOptions applyTo(RunOptions options) {
        return options.withLead(lead).withCapacityTomorrow(capacityTomorrow).withColumns(columns);
    }
}
