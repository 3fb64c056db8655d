package io.headway.execution.live;

import static java.util.Objects.requireNonNull;

import io.headway.execution.Instants;
import io.headway.execution.Route;
import io.headway.execution.Snapshot;
import io.headway.execution.Stop;
import io.headway.execution.TaskRef;
import io.headway.execution.Trip;
import io.headway.execution.timing.Loads;
import io.headway.execution.timing.Timing;
import io.headway.execution.timing.Windows;
import io.headway.fleet.Vehicle;
import io.headway.fleet.WorkRules;
import io.headway.request.Request;
import io.headway.request.RequestStatus;
import io.headway.request.Task;
import io.headway.travel.Location;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One route while it is being changed, with the steps that the clock, events and amendments are made of. */
final class Journey {
    private final Map<String, RequestStatus> endings = new HashMap<>();
    private Snapshot snapshot;
    private Route route;

    Journey(Snapshot snapshot, Route route) {
        this.snapshot = snapshot;
        this.route = route;
    }

    Snapshot snapshot() {
        return snapshot;
    }

    Route route() {
        return route;
    }

    Map<String, RequestStatus> endings() {
        return endings;
    }

    Snapshot result() {
        return snapshot.withRoute(route).closing(endings);
    }

    void set(Route other) {
        route = other;
    }

    void countFailure(String request) {
        snapshot = snapshot.withFailedAttempt(request);
    }

    Stop next() {
        return requireNonNull(route.next());
    }

    boolean started() {
        Stop next = route.next();
        return next != null && next.progress() != Stop.Progress.PLANNED;
    }

    @Nullable
    Task taskOf(Stop stop) {
        TaskRef ref = stop.task();
        Request request = ref == null ? null : snapshot.requests().get(ref.request());
        boolean exists = ref != null
                && request != null
                && (ref.delivery() == null
                        ? request.pickup() != null
                        : ref.delivery() < request.deliveries().size());
        return exists ? requireNonNull(ref).in(requireNonNull(request)) : null;
    }

    /** The stop with other times, and as late as they make it. */
    Stop timed(Stop stop, Stop.Times times) {
        Task task = taskOf(stop);
        if (task == null) {
            return stop.withTimes(times);
        }
        Duration late = Windows.lateBy(task, times.start());
        String other = Stop.State.LATE.equals(stop.state().risk())
                ? null
                : stop.state().risk();
        return stop.withTimes(times)
                .withState(new Stop.State(
                        stop.progress(), late, stop.state().overdue(), late.isZero() ? other : Stop.State.LATE));
    }

    /** The stop for a vehicle that leaves and arrives at these times, and then stays for as long as it needs. */
    Stop arriving(Stop stop, Instant leaveAt, Instant arrival) {
        Task task = taskOf(stop);
        Instant start = arrival;
        if (task != null) {
            Task.Preferred preferred = task.preferred();
            Instant wanted = preferred == null ? null : Instants.earlier(stop.start(), preferred.from());
            start = Windows.earliestStart(task, Instants.later(arrival, wanted));
        } else if (stop.kind() == Stop.Kind.LUNCH) {
            start = Instants.later(arrival, stop.start());
        }
        Instant end = start.plus(stop.times().stay());
        if (stop.kind() == Stop.Kind.NIGHT) {
            WorkRules.Night night = vehicle().rulesIn(snapshot.settings()).night();
            end = Instants.later(stop.end(), night == null ? null : start.plus(night.duration()));
        }
        return timed(stop, new Stop.Times(leaveAt, arrival, start, end));
    }

    /** Replaces the next stop. Once the vehicle has set off for it, it is in the head and the trip has begun. */
    void setNext(Stop stop) {
        List<Stop> ahead = route.ahead();
        ahead.set(0, stop);
        boolean started = stop.progress() != Stop.Progress.PLANNED;
        route = route.withAhead(ahead, Math.max(route.head().size(), started ? 1 : 0));
        if (started) {
            route = route.withTrip(route.trip().departed(ahead, snapshot.requests()));
        }
    }

    /** Makes the next stop done. */
    void finish(Stop stop) {
        setNext(stop);
        Trip before = route.trip();
        Trip after = before.after(stop, snapshot.requests());
        Set<String> handled = new HashSet<>(before.cargo().keySet());
        Optional.ofNullable(stop.request()).ifPresent(handled::add);
        handled.removeAll(after.cargo().keySet());
        handled.forEach(id -> end(id, before));
        pass(stop, after);
        endTripIfOver();
    }

    /** Moves the next stop to the done ones, and closes no request. */
    void pass(Stop stop, Trip after) {
        List<Stop> ahead = route.ahead();
        Stop done = stop.withRisk(null).withLoad(Loads.empty(vehicle()).plus(after.load(snapshot.requests())));
        route = route.withAhead(
                        ahead.subList(1, ahead.size()), Math.max(0, route.head().size() - 1))
                .withDone(Route.joined(route.done(), List.of(done)))
                .withTrip(after);
    }

    private void end(String request, Trip trip) {
        Trip.Cargo cargo = trip.cargo().get(request);
        endings.put(request, cargo != null && cargo.spoiled() ? RequestStatus.FAILED : RequestStatus.DELIVERED);
    }

    /** A vehicle that need not return ends its trip at its last stop. */
    void endTripIfOver() {
        Trip trip = route.trip();
        if (trip.underWay()
                && route.next() == null
                && vehicle().openEnd()
                && !route.condition().brokenDown()) {
            trip.cargo().keySet().forEach(id -> end(id, trip));
            route = route.withTrip(trip.ended());
        }
    }

    /** Cuts the leg that is being driven short at a time, and leaves its stop to be set off for anew. */
    void turn(Instant time, @Nullable Location reported) {
        if (!started()) {
            return;
        }
        Stop target = next();
        Location place = reported == null ? Whereabouts.at(snapshot.setup(), route, time) : reported;
        Instant arrival = Instants.earlier(time, target.arrival());
        double km =
                Math.round(1000 * target.km() * Whereabouts.share(target.leaveAt(), time, target.arrival())) / 1000.0;
        String id = route.vehicle() + ":turn:" + time;
        Stop.Times times = new Stop.Times(target.leaveAt(), arrival, time, time);
        Stop turn = new Stop(id, Stop.Kind.BREAK, null, place, times, km, target.load(), Stop.State.PLANNED);
        List<Stop> ahead = route.ahead();
        ahead.set(0, target.withProgress(Stop.Progress.PLANNED));
        ahead.add(0, turn.withProgress(Stop.Progress.DEPARTED));
        route = route.withAhead(ahead, route.head().size() + 1);
        if (!time.isAfter(snapshot.now())) {
            pass(turn.withProgress(Stop.Progress.PRESUMED), route.trip());
        }
    }

    /** Takes stops out, and turns the vehicle if it is on its way to one of them. */
    void remove(Predicate<Stop> unwanted) {
        if (route.ahead().subList(0, fixedCount()).stream().anyMatch(unwanted)) {
            turn(snapshot.now(), null);
        }
        int promised = (int) route.head().stream().filter(unwanted.negate()).count();
        route = route.withAhead(route.ahead().stream().filter(unwanted.negate()).toList(), promised);
    }

    /** How many stops the vehicle has set off for: one, or more if it pauses on the way. */
    private int fixedCount() {
        return started() ? route.withAhead(route.ahead(), 1).head().size() : 0;
    }

    void retime() {
        retime(List.of());
    }

    /** Times everything that the vehicle has not set off for, with more deliveries before its next return. */
    void retime(List<TaskRef> added) {
        if (route.condition().brokenDown()) {
            strand(added);
            return;
        }
        if (!added.isEmpty()) {
            remove(stop -> stop.kind() == Stop.Kind.RETURN && stop.id().equals(returnId()));
        }
        int fixed = fixedCount();
        List<Stop> ahead = route.ahead();
        for (int i = 1; i < fixed; i++) {
            Instant leaveAt =
                    Instants.later(ahead.get(i - 1).end(), route.condition().heldUntil());
            ahead.set(
                    i,
                    arriving(
                            ahead.get(i),
                            leaveAt,
                            leaveAt.plus(ahead.get(i).times().driving())));
        }
        List<List<TaskRef>> trips = Timing.trips(ahead.subList(fixed, ahead.size()));
        trips.get(0).addAll(added);
        List<Stop> timed = Timing.after(snapshot, route.withAhead(ahead, fixed), fixed, trips)
                .route()
                .ahead();
        Set<String> overdue = ids(ahead.stream().filter(stop -> stop.state().overdue()));
        timed.replaceAll(stop -> overdue.contains(stop.id()) ? stop.markedOverdue() : stop);
        route = route.withAhead(Loads.along(snapshot, vehicle(), route.trip(), timed), promisedAmong(timed, fixed));
        endTripIfOver();
    }

    private String returnId() {
        return route.vehicle() + ":return:" + (route.trip().number() + 1);
    }

    /** The head keeps its pickups, deliveries and returns. Its breaks stay in it only where they still follow them. */
    private int promisedAmong(List<Stop> timed, int fixed) {
        Set<String> promised = ids(route.head().stream());
        int count = fixed;
        for (int i = fixed; i < timed.size(); i++) {
            Stop stop = timed.get(i);
            if (promised.contains(stop.id()) && (!stop.rests() || i == count)) {
                count = i + 1;
            }
        }
        return count;
    }

    /** A broken-down vehicle keeps only the deliveries of what it carries, at the times that they would have had. */
    private void strand(List<TaskRef> added) {
        Set<String> carried = route.trip().cargo().keySet();
        List<TaskRef> order = new ArrayList<>();
        Timing.trips(route.ahead()).forEach(order::addAll);
        order.removeIf(task -> !carried.contains(task.request()));
        order.addAll(added);
        List<Stop> deliveries = Timing.after(snapshot, route, 0, List.of(order)).route().ahead().stream()
                .filter(Stop::serves)
                .map(stop -> stop.withRisk(Stop.State.BREAKDOWN))
                .toList();
        route = route.withAhead(deliveries, 0);
    }

    private static Set<String> ids(Stream<Stop> stops) {
        return stops.map(Stop::id).collect(Collectors.toSet());
    }

    Vehicle vehicle() {
        return snapshot.setup().vehicle(route.vehicle());
    }
}
