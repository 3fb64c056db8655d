package io.headway.execution.live;

import io.headway.api.Refusal;
import io.headway.execution.Instants;
import io.headway.execution.Route;
import io.headway.execution.Snapshot;
import io.headway.execution.Stop;
import io.headway.execution.TaskRef;
import io.headway.execution.Trip;
import io.headway.execution.timing.Loads;
import io.headway.execution.timing.Windows;
import io.headway.fleet.Amounts;
import io.headway.fleet.Vehicle;
import io.headway.request.Request;
import io.headway.request.RequestStatus;
import io.headway.request.Task;
import io.headway.travel.Location;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What changes made in the office do to routes. Each throws a {@link Refusal} if it comes too late. */
public final class Amendments {
    private Amendments() {}

    /** Adds new requests and replaces known ones. */
    public static Snapshot save(Snapshot snapshot, List<Request> requests) {
        Map<String, String> vehicles = snapshot.assignments();
        Snapshot state = snapshot.withRequests(requests.stream()
                .filter(request -> !vehicles.containsKey(request.id()))
                .toList());
        for (Request after : requests) {
            String vehicle = vehicles.get(after.id());
            if (vehicle != null && !after.equals(snapshot.request(after.id()))) {
                state = replace(state, state.route(vehicle), after);
            }
        }
        return state;
    }

    private static Snapshot replace(Snapshot snapshot, Route route, Request after) {
        Request before = snapshot.request(after.id());
        Snapshot saved = snapshot.withRequests(List.of(after));
        boolean staysPut = after.mayGoWith(route.vehicle());
        if (staysPut && before.toBuilder().pinnedTo(after.pinnedTo()).build().equals(after)) {
            return saved;
        }
        Journey journey = new Journey(saved, route);
        Trip.Cargo cargo = route.trip().cargo().get(after.id());
        if (cargo == null) {
            journey.remove(stop -> after.id().equals(stop.request()));
        } else {
            checkOnBoard(before, after, cargo.delivered(), route.vehicle());
            redirect(journey, before, after);
        }
        journey.retime(Failures.missingDeliveries(journey));
        return journey.result();
    }

    private static void checkOnBoard(Request before, Request after, int delivered, String vehicle) {
        String where = "Request '" + before.id() + "' is on board vehicle '" + vehicle + "', so ";
        Request.Builder expected = before.toBuilder().deliveries(after.deliveries());
        Task pickup = before.pickup();
        if (pickup != null
                && before.deliveries().isEmpty()
                && !after.deliveries().isEmpty()) {
            expected.pickup(pickup.withLoad(Amounts.NONE));
        }
        if (after.deliveries().size() <= delivered && !before.deliveries().isEmpty()) {
            throw Refusal.conflict(where + "it needs a delivery for its goods.");
        }
        if (!expected.build().equals(after)) {
            throw Refusal.conflict(where + "only its deliveries can change.");
        }
        if (!before.deliveries().subList(0, delivered).equals(after.deliveries().subList(0, delivered))) {
            throw Refusal.conflict(where + "the " + delivered + " deliveries that were made cannot change.");
        }
    }

    /** Deliveries that still exist keep their place in the route. */
    private static void redirect(Journey journey, Request before, Request after) {
        journey.remove(stop -> after.id().equals(stop.request()) && journey.taskOf(stop) == null);
        Stop bound = journey.route().ahead().stream()
                .filter(stop -> !stop.interruptsLeg())
                .findFirst()
                .orElse(null);
        TaskRef task = bound == null ? null : bound.task();
        if (task != null
                && task.request().equals(after.id())
                && !task.in(before).equals(task.in(after))) {
            journey.turn(journey.snapshot().now(), null);
        }
    }

    public static Snapshot cancel(Snapshot snapshot, String request) {
        String vehicle = snapshot.assignments().get(request);
        Snapshot state = snapshot;
        if (vehicle != null) {
            Journey journey = new Journey(snapshot, snapshot.route(vehicle));
            if (journey.route().trip().cargo().containsKey(request)) {
                throw Refusal.conflict("Request '" + request + "' is on board vehicle '" + vehicle
                        + "' and cannot be cancelled. Change its deliveries to say where the goods must go.");
            }
            journey.remove(stop -> request.equals(stop.request()));
            journey.retime();
            state = journey.result();
        }
        return state.closing(Map.of(request, RequestStatus.CANCELLED));
    }

    /** Reopens what a broken-down vehicle carries, each request with its pickup where the vehicle stands. */
    public static Snapshot transfer(Snapshot snapshot, String vehicle) {
        Route route = snapshot.route(vehicle);
        if (!route.condition().brokenDown()) {
            throw Refusal.conflict("Vehicle '" + vehicle + "' has not broken down, so it delivers its own load.");
        }
        Location place = Whereabouts.origin(snapshot.setup(), route);
        Snapshot state = snapshot;
        Trip trip = route.trip();
        for (Map.Entry<String, Trip.Cargo> cargo : route.trip().cargo().entrySet()) {
            Request request = snapshot.request(cargo.getKey());
            Task first = request.tasks().get(0);
            Task pickup = Task.at(place)
                    .withServiceTime(first.serviceTime())
                    .withLoad(request.deliveries().isEmpty() ? first.load() : Amounts.NONE);
            Request rescue = request.toBuilder()
                    .pickup(pickup)
                    .deliveries(Windows.remaining(request, cargo.getValue()))
                    .pinnedTo(null)
                    .maxRide(null)
                    .build();
            state = state.withRequests(List.of(rescue)).withFailedAttempt(request.id());
            trip = trip.with(request.id(), null);
        }
        return state.withRoute(route.withAhead(List.of(), 0).withTrip(trip));
    }

    /** Times routes again after their vehicles, the depots or the fleet's settings have changed. */
    public static Snapshot refit(Snapshot snapshot, Collection<String> vehicles) {
        List<Route> routes = new ArrayList<>();
        Map<String, RequestStatus> endings = new HashMap<>();
        for (String vehicle : vehicles) {
            Route route = snapshot.route(vehicle);
            if (route.next() != null) {
                boolean daily = snapshot.setup().vehicle(vehicle).hiring() == Vehicle.Hiring.DAILY;
                Journey journey = new Journey(
                        snapshot, daily && route.hiredFrom() == null ? route.withHiredFrom(snapshot.now()) : route);
                journey.retime();
                routes.add(journey.route());
                endings.putAll(journey.endings());
            }
        }
        return snapshot.withRoutes(routes).closing(endings);
    }

    /** Takes daily vehicles into use from a time. */
    public static Snapshot hire(Snapshot snapshot, Collection<String> vehicles, Instant from) {
        for (String vehicle : vehicles) {
            checkDaily(snapshot, vehicle);
        }
        Instant start = Instants.roundedUp(from);
        return refit(
                snapshot.withRoutes(vehicles.stream()
                        .map(id -> snapshot.route(id).withHiredFrom(start))
                        .toList()),
                vehicles);
    }

    /** Ends the use of a daily vehicle. */
    public static Snapshot sendHome(Snapshot snapshot, String vehicle) {
        checkDaily(snapshot, vehicle);
        Route route = snapshot.route(vehicle);
        if (route.hiredFrom() != null && !isReleasable(snapshot, route)) {
            throw Refusal.conflict(
                    "Vehicle '" + vehicle + "' can be released only empty, at home and with no stop ahead.");
        }
        return snapshot.withRoute(route.withHiredFrom(null));
    }

    private static void checkDaily(Snapshot snapshot, String vehicle) {
        if (snapshot.setup().vehicle(vehicle).hiring() != Vehicle.Hiring.DAILY) {
            throw Refusal.conflict("Vehicle '" + vehicle + "' is permanent, so it is neither hired nor released.");
        }
    }

    /** A daily vehicle in use that is empty and at home, with nothing to do. */
    public static boolean isReleasable(Snapshot snapshot, Route route) {
        Vehicle vehicle = snapshot.setup().vehicle(route.vehicle());
        return vehicle.hiring() == Vehicle.Hiring.DAILY
                && route.hiredFrom() != null
                && route.next() == null
                && !route.trip().underWay()
                && Whereabouts.origin(snapshot.setup(), route)
                        .samePlaceAs(
                                snapshot.setup().homeOf(vehicle, route.trip().depot()));
    }

    /** Moves a stop and all after it from the head to the tail. */
    public static Route release(Route route, String stop) {
        int index = route.head().stream().map(Stop::id).toList().indexOf(stop);
        while (index > 0 && route.head().get(index - 1).interruptsLeg()) {
            index--;
        }
        if (index < 0 || route.head().get(index).progress() != Stop.Progress.PLANNED) {
            throw Refusal.conflict("Stop '" + stop + "' cannot be released: "
                    + (index < 0 ? "it is not in the head of" : "it has been set off for by") + " vehicle '"
                    + route.vehicle() + "'.");
        }
        return route.withAhead(route.ahead(), index);
    }

    /** With diversion on: the route with its head cut to where the vehicle will be, if it is then driving to work. */
    public static Optional<Route> divert(Snapshot snapshot, Route route, Instant time) {
        Stop next = route.next();
        boolean driving = next != null
                && route.head().size() == 1
                && next.progress() == Stop.Progress.DEPARTED
                && !next.rests()
                && next.leaveAt().isBefore(time)
                && next.arrival().isAfter(time);
        if (!driving || !snapshot.settings().planning().diversion() || route.locked()) {
            return Optional.empty();
        }
        // The clock is set back so that the turn stays in the head, where a plan shows it.
        Journey journey = new Journey(snapshot.at(time.minusSeconds(1)), route);
        journey.turn(time, null);
        List<Stop> ahead = Loads.along(
                snapshot, journey.vehicle(), route.trip(), journey.route().ahead());
        return Optional.of(journey.route().withAhead(ahead, 1));
    }
}
