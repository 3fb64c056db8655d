package io.headway.planning.edit;

import io.headway.api.FieldError;
import io.headway.api.Refusal;
import io.headway.execution.Instants;
import io.headway.execution.Route;
import io.headway.execution.Snapshot;
import io.headway.execution.Stop;
import io.headway.execution.TaskRef;
import io.headway.execution.Trip;
import io.headway.execution.live.Amendments;
import io.headway.execution.timing.Timing;
import io.headway.planning.Directives;
import io.headway.planning.Plan;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lays a proposal over the present, or says what has changed that rules it out. */
final class CarryOver {
    private final Plan proposal;
    private final Draft draft;
    private final Snapshot live;
    private final Map<String, String> tiedTo = new HashMap<>();
    /** Requests with stops ahead that the proposal has never heard of, each with its vehicle. */
    private final Map<String, String> booked = new TreeMap<>();

    private final List<FieldError> conflicts = new ArrayList<>();

    private CarryOver(Snapshot live, Plan proposal) {
        this.live = live;
        this.proposal = proposal;
        this.draft = new Draft(live, proposal.unassigned());
    }

    /** Throws a {@link Refusal} with status 409 that lists every conflict. */
    static Draft of(Snapshot live, Plan proposal) {
        if (!Objects.equals(live.plan(), proposal.basedOn())) {
            throw Refusal.conflict("Plan " + live.plan()
                    + " was accepted after this one was made. Start a new run, or edit the current plan.");
        }
        CarryOver carryOver = new CarryOver(live, proposal);
        carryOver.run();
        return carryOver.draft;
    }

    private void run() {
        draft.adopt(proposal);
        applyDirectives();
        findBookings();
        Map<String, Plan.PlannedRoute> proposed = new HashMap<>();
        proposal.routes().forEach(route -> proposed.put(route.vehicle(), route));
        live.routes().keySet().forEach(vehicle -> divertIfWanted(vehicle, proposed.get(vehicle)));
        draft.state().routes().forEach((vehicle, route) -> route.tied(live.requests())
                .forEach(id -> tiedTo.put(id, vehicle)));
        for (Plan.PlannedRoute route : proposal.routes()) {
            if (live.routes().containsKey(route.vehicle())) {
                carry(route);
            } else if (stillToDo(route, Route.empty(route.vehicle())).stream().anyMatch(Stop::serves)) {
                conflict(route.vehicle(), "has been deleted");
            }
        }
        if (!conflicts.isEmpty()) {
            FieldError first = conflicts.get(0);
            throw Refusal.conflict(
                    "The plan no longer fits: vehicle '" + first.value() + "' " + first.message()
                            + ". Start a new run.",
                    conflicts);
        }
        booked.forEach(this::rebook);
    }

    private void findBookings() {
        Set<String> known = new HashSet<>(proposal.assignments().keySet());
        proposal.unassigned().forEach(left -> known.add(left.request()));
        known.addAll(proposal.deferred());
        live.routes().forEach((vehicle, route) -> route.ahead().stream()
                .map(Stop::request)
                .filter(request -> request != null && !known.contains(request))
                .forEach(request -> booked.put(request, vehicle)));
    }

    /** It stays on its vehicle if it fits there or is tied to it, and otherwise goes where it costs least. */
    private void rebook(String request, String vehicle) {
        Snapshot state = draft.state();
        List<TaskRef> tasks = state.route(vehicle).tail().stream()
                .map(Stop::task)
                .filter(task -> task != null && task.request().equals(request))
                .toList();
        if (tasks.isEmpty() || draft.tasks(vehicle).containsAll(tasks)) {
            return;
        }
        Function<Route, Optional<Insertion>> fit = route -> tiedTo.containsKey(request) || !route.takesWork()
                ? Optional.empty()
                : Insertion.cheapest(state, route, draft.tasks(route.vehicle()), state.request(request));
        Insertion place = fit.apply(state.route(vehicle))
                .or(() -> state.routes().values().stream()
                        .filter(route -> live.request(request).mayGoWith(route.vehicle()))
                        .flatMap(route -> fit.apply(route).stream())
                        .min(Comparator.comparingDouble(Insertion::added)))
                .orElseGet(() -> Insertion.leastBad(state, state.route(vehicle), draft.tasks(vehicle), tasks));
        draft.setRoute(place.route());
        draft.setTail(place.route().vehicle(), List.of(place.order()));
    }

    private void applyDirectives() {
        Directives orders = proposal.directives();
        orders.releases().forEach((vehicle, stop) -> {
            // A stop that has left the head since needs no release; if it is done, the routes will not match.
            if (live.routes().containsKey(vehicle)
                    && live.route(vehicle).head().stream()
                            .anyMatch(s -> s.id().equals(stop) && s.progress() == Stop.Progress.PLANNED)) {
                draft.releaseHead(vehicle, stop);
            }
        });
        orders.pins().forEach((request, vehicle) -> {
            if (live.requests().containsKey(request) && live.routes().containsKey(vehicle)) {
                draft.pin(request, vehicle);
            }
        });
        orders.unpins().stream().filter(live.requests()::containsKey).forEach(request -> draft.pin(request, null));
        orders.locks().forEach((vehicle, locked) -> {
            if (live.routes().containsKey(vehicle)) {
                draft.lock(vehicle, locked);
            }
        });
    }

    private void divertIfWanted(String vehicle, Plan.@Nullable PlannedRoute proposed) {
        Route route = draft.state().route(vehicle);
        if (proposed == null || route.head().isEmpty()) {
            return;
        }
        boolean turns = proposed.head().stream()
                        .noneMatch(stop -> stop.id().equals(route.head().get(0).id()))
                && proposed.head().stream().anyMatch(stop -> stop.kind() == Stop.Kind.BREAK);
        if (turns) {
            Amendments.divert(live, route, Instants.later(live.now(), proposal.takesEffect()))
                    .ifPresent(draft::setRoute);
        }
    }

    private void carry(Plan.PlannedRoute proposed) {
        String vehicle = proposed.vehicle();
        Route route = draft.state().route(vehicle);
        List<Stop> stops = stillToDo(proposed, route);
        if (route.condition().brokenDown()) {
            if (stops.stream()
                    .anyMatch(stop -> stop.serves() && !route.trip().cargo().containsKey(stop.request()))) {
                conflict(vehicle, "has broken down");
            }
            return;
        }
        int matched = 0;
        for (Stop promised : route.head().stream()
                .filter(stop -> stop.serves() && !booked.containsKey(stop.request()))
                .toList()) {
            if (matched == stops.size() || !stops.get(matched).id().equals(promised.id())) {
                conflict(vehicle, "is now bound for stop '" + promised.id() + "', which the plan does not have next");
                return;
            }
            matched++;
        }
        if (route.head().isEmpty() && !route.trip().underWay()) {
            draft.setRoute(route.withTrip(route.trip().from(proposed.depot())));
        }
        draft.setTail(vehicle, Timing.trips(stops.subList(matched, stops.size())));
        checkRequests(route, stops);
    }

    /** The proposal's pickups, deliveries and returns, less those that are done or no longer exist. */
    private List<Stop> stillToDo(Plan.PlannedRoute proposed, Route route) {
        Set<String> settledReturns = Stream.concat(route.doneSince(proposal.asOf()).stream(), route.head().stream())
                .filter(stop -> stop.kind() == Stop.Kind.RETURN)
                .map(Stop::id)
                .collect(Collectors.toSet());
        return proposed.ahead().stream()
                .filter(stop -> {
                    TaskRef task = stop.task();
                    if (task == null) {
                        return !stop.rests() && !settledReturns.contains(stop.id());
                    }
                    Trip.Cargo cargo = route.trip().cargo().get(task.request());
                    boolean done = cargo != null && (task.delivery() == null || task.delivery() < cargo.delivered());
                    return !done
                            && live.requests().containsKey(task.request())
                            && stop.id().equals(live.stopId(task));
                })
                .toList();
    }

    /** Each request must be whole, as it is now, and what is tied to a vehicle must be on it. */
    private void checkRequests(Route route, List<Stop> stops) {
        Map<String, List<TaskRef>> byRequest = new TreeMap<>();
        route.tied(live.requests()).forEach(request -> byRequest.put(request, new ArrayList<>()));
        Stop.tasks(stops).forEach(task -> byRequest
                .computeIfAbsent(task.request(), id -> new ArrayList<>())
                .add(task));
        byRequest.keySet().removeAll(booked.keySet());
        byRequest.forEach((id, tasks) -> {
            String holder = tiedTo.getOrDefault(id, route.vehicle());
            Trip.Cargo cargo = route.trip().cargo().get(id);
            List<TaskRef> needed = cargo == null
                    ? TaskRef.all(live.request(id))
                    : TaskRef.deliveries(live.request(id), cargo.delivered());
            if (!holder.equals(route.vehicle())) {
                conflict(holder, "has since taken on request '" + id + "'");
            } else if (!needed.equals(tasks)) {
                conflict(holder, "would not serve request '" + id + "' as it now stands");
            }
        });
    }

    private void conflict(String vehicle, String what) {
        conflicts.add(new FieldError("vehicle", vehicle, what, "Start a new run."));
    }
}
