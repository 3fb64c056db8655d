package io.headway.execution;

import static java.util.Objects.requireNonNull;

import io.headway.request.Request;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * One vehicle's stops: those done, the head that its driver has been promised, and the tail that a run may change.
 *
 * @param done in the service, only the last few days' stops and at least one
 * @param hiredFrom since when a daily vehicle is in use; absent if it is not
 * @param locked whether runs and quotes must leave the tail alone
 */
public record Route(
        String vehicle,
        List<Stop> done,
        List<Stop> head,
        List<Stop> tail,
        Trip trip,
        Condition condition,
        @Nullable Instant hiredFrom,
        boolean locked) {

    /** How far back done stops can bear on the timing of a route. */
    public static final Duration MEMORY = Duration.ofDays(2);

    public Route {
        done = List.copyOf(done);
        head = List.copyOf(head);
        tail = List.copyOf(tail);
    }

    public static Route empty(String vehicle) {
        return new Route(vehicle, List.of(), List.of(), List.of(), Trip.FIRST, Condition.FINE, null, false);
    }

    /** The head and then the tail. */
    public List<Stop> ahead() {
        return joined(head, tail);
    }

    /** Whether runs and quotes may change its tail. */
    public boolean takesWork() {
        return !locked && !condition.brokenDown();
    }

    public @Nullable Stop next() {
        if (!head.isEmpty()) {
            return head.get(0);
        }
        return tail.isEmpty() ? null : tail.get(0);
    }

    public @Nullable Stop lastDone() {
        return done.isEmpty() ? null : done.get(done.size() - 1);
    }

    /** The done stops that ended at or after a time. */
    public List<Stop> doneSince(Instant time) {
        int first = done.size();
        while (first > 0 && !done.get(first - 1).end().isBefore(time)) {
            first--;
        }
        return done.subList(first, done.size());
    }

    /** The requests that are on board or have a stop ahead. */
    public Set<String> requests() {
        Set<String> ids = new TreeSet<>(trip.cargo().keySet());
        ahead().stream().map(Stop::request).filter(Objects::nonNull).forEach(ids::add);
        return ids;
    }

    /** The requests that no run may take from this vehicle: on board, in the head, or loaded when it sets off. */
    public Set<String> tied(Map<String, Request> requests) {
        Set<String> tied = new HashSet<>(trip.cargo().keySet());
        head.stream().map(Stop::request).filter(Objects::nonNull).forEach(tied::add);
        if (!head.isEmpty() && head.get(head.size() - 1).kind() != Stop.Kind.RETURN) {
            tail.stream()
                    .takeWhile(stop -> stop.kind() != Stop.Kind.RETURN)
                    .map(Stop::request)
                    .filter(id -> id != null && Trip.loadsAtDepot(requireNonNull(requests.get(id))))
                    .forEach(tied::add);
        }
        return tied;
    }

    /** With every stop that the vehicle sets off for before a time moved into the head. */
    public Route promisedUntil(Instant limit) {
        int count = 0;
        while (count < tail.size() && tail.get(count).leaveAt().isBefore(limit)) {
            count++;
        }
        return count == 0 ? this : withAhead(ahead(), head.size() + count);
    }

    /** With these stops ahead, the first so many of them promised. A head never ends in mid-leg. */
    public Route withAhead(List<Stop> stops, int promised) {
        int end = promised;
        while (end > 0 && end < stops.size() && stops.get(end - 1).interruptsLeg()) {
            end++;
        }
        return new Route(
                vehicle,
                done,
                stops.subList(0, end),
                stops.subList(end, stops.size()),
                trip,
                condition,
                hiredFrom,
                locked);
    }

    public Route withTail(List<Stop> stops) {
        return new Route(vehicle, done, head, stops, trip, condition, hiredFrom, locked);
    }

    public Route withDone(List<Stop> stops) {
        return new Route(vehicle, stops, head, tail, trip, condition, hiredFrom, locked);
    }

    public Route withTrip(Trip other) {
        return new Route(vehicle, done, head, tail, other, condition, hiredFrom, locked);
    }

    public Route withCondition(Condition other) {
        return new Route(vehicle, done, head, tail, trip, other, hiredFrom, locked);
    }

    public Route withHiredFrom(@Nullable Instant time) {
        return new Route(vehicle, done, head, tail, trip, condition, time, locked);
    }

    public Route withLocked(boolean lock) {
        return new Route(vehicle, done, head, tail, trip, condition, hiredFrom, lock);
    }

    public static List<Stop> joined(List<Stop> first, List<Stop> second) {
        List<Stop> all = new ArrayList<>(first.size() + second.size());
        all.addAll(first);
        all.addAll(second);
        return all;
    }
}
