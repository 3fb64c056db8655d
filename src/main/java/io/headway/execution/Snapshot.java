package io.headway.execution;

import static java.util.Objects.requireNonNull;

import io.headway.fleet.FleetSettings;
import io.headway.request.Request;
import io.headway.request.RequestStatus;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A fleet at one moment: all that planning needs, with no database behind it.
 *
 * @param requests those that are open, committed or on board, by id
 * @param routes one for each vehicle, by its id
 * @param closed how the requests that have left {@code requests} ended; in the service, only those of this change
 * @param failedAttempts for each request that is being tried again, how often it went wrong
 * @param plan the id of the last accepted plan
 */
public record Snapshot(
        Setup setup,
        Instant now,
        Map<String, Request> requests,
        Map<String, Route> routes,
        Map<String, RequestStatus> closed,
        Map<String, Integer> failedAttempts,
        @Nullable UUID plan) {

    public Snapshot {
        now = now.truncatedTo(ChronoUnit.SECONDS);
    }

    /** A fleet in which nothing has been planned yet. */
    public static Snapshot of(Setup setup, Instant now, Collection<Request> requests) {
        return new Snapshot(setup, now, Map.of(), Map.of(), Map.of(), Map.of(), null)
                .withSetup(setup)
                .withRequests(requests);
    }

    public FleetSettings settings() {
        return setup.settings();
    }

    public Request request(String id) {
        return requireNonNull(requests.get(id), id);
    }

    public Route route(String vehicle) {
        return requireNonNull(routes.get(vehicle), vehicle);
    }

    public String stopId(TaskRef task) {
        return task.stopId(failedAttempts.getOrDefault(task.request(), 0));
    }

    /** For each request that is on board or in a route, its vehicle. */
    public Map<String, String> assignments() {
        Map<String, String> vehicles = new HashMap<>();
        routes.values().forEach(route -> route.requests().forEach(request -> vehicles.put(request, route.vehicle())));
        return vehicles;
    }

    /** The status of every request, the closed ones too. */
    public Map<String, RequestStatus> statuses() {
        Map<String, RequestStatus> statuses = new HashMap<>(closed);
        requests.keySet().forEach(id -> statuses.put(id, RequestStatus.OPEN));
        for (Route route : routes.values()) {
            route.tied(requests).forEach(id -> statuses.put(id, RequestStatus.COMMITTED));
            route.trip().cargo().keySet().forEach(id -> statuses.put(id, RequestStatus.ON_BOARD));
        }
        return statuses;
    }

    /** Only sets the time; the routes do not follow. */
    public Snapshot at(Instant time) {
        return new Snapshot(setup, time, requests, routes, closed, failedAttempts, plan);
    }

    /** New vehicles get an empty route, and the routes of those that are gone are dropped. Nothing is re-timed. */
    public Snapshot withSetup(Setup other) {
        Map<String, Route> kept = new LinkedHashMap<>();
        other.vehicles().keySet().forEach(id -> kept.put(id, routes.getOrDefault(id, Route.empty(id))));
        return new Snapshot(other, now, requests, Collections.unmodifiableMap(kept), closed, failedAttempts, plan);
    }

    /** Adds or replaces requests, and leaves the routes as they are. */
    public Snapshot withRequests(Collection<Request> added) {
        Map<String, Request> all = changed(requests, map -> added.forEach(request -> map.put(request.id(), request)));
        Map<String, RequestStatus> ended = changed(closed, map -> added.forEach(request -> map.remove(request.id())));
        return new Snapshot(setup, now, all, routes, ended, failedAttempts, plan);
    }

    public Snapshot withRoutes(Collection<Route> others) {
        Map<String, Route> all = changed(routes, map -> others.forEach(route -> map.put(route.vehicle(), route)));
        return new Snapshot(setup, now, requests, all, closed, failedAttempts, plan);
    }

    public Snapshot withRoute(Route route) {
        return withRoutes(List.of(route));
    }

    /** Ends requests that no route refers to any more. */
    public Snapshot closing(Map<String, RequestStatus> endings) {
        if (endings.isEmpty()) {
            return this;
        }
        Map<String, Request> live = changed(requests, map -> map.keySet().removeAll(endings.keySet()));
        return new Snapshot(
                setup, now, live, routes, changed(closed, map -> map.putAll(endings)), failedAttempts, plan);
    }

    public Snapshot withFailedAttempt(String request) {
        Map<String, Integer> attempts = changed(failedAttempts, map -> map.merge(request, 1, Integer::sum));
        return new Snapshot(setup, now, requests, routes, closed, attempts, plan);
    }

    public Snapshot withPlan(UUID accepted) {
        return new Snapshot(setup, now, requests, routes, closed, failedAttempts, accepted);
    }

    private static <T> Map<String, T> changed(Map<String, T> map, Consumer<Map<String, T>> change) {
        Map<String, T> copy = new LinkedHashMap<>(map);
        change.accept(copy);
        return Collections.unmodifiableMap(copy);
    }
}
