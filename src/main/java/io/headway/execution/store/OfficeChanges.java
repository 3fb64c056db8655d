package io.headway.execution.store;

import static java.util.Objects.requireNonNull;

import io.headway.api.Refusal;
import io.headway.execution.Route;
import io.headway.execution.RouteEvents;
import io.headway.execution.Snapshot;
import io.headway.execution.Stop;
import io.headway.execution.live.Amendments;
import io.headway.fleet.FleetSettings;
import io.headway.fleet.Fleets;
import io.headway.fleet.Vehicle;
import io.headway.fleet.event.Change;
import io.headway.fleet.event.ClockSet;
import io.headway.fleet.event.DepotsChanged;
import io.headway.fleet.event.FleetSaved;
import io.headway.fleet.event.VehiclesChanged;
import io.headway.request.Request;
import io.headway.request.RequestCancelled;
import io.headway.request.RequestsChanged;
import io.headway.request.StoredRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** Keeps routes in step with changes to requests, vehicles, depots and settings, in the transaction that makes them. */
@Component
class OfficeChanges {
    private final Fleets fleets;
    private final Operations operations;
    private final SnapshotLoader loader;
    private final SnapshotSaver saver;
    private final RouteTables routes;
    private final ApplicationEventPublisher events;

    OfficeChanges(
            Fleets fleets,
            Operations operations,
            SnapshotLoader loader,
            SnapshotSaver saver,
            RouteTables routes,
            ApplicationEventPublisher events) {
        this.fleets = fleets;
        this.operations = operations;
        this.loader = loader;
        this.saver = saver;
        this.routes = routes;
        this.events = events;
    }

    @EventListener
    void on(ClockSet set) {
        operations.catchUp(set.fleet());
    }

    @EventListener
    void on(RequestsChanged changed) {
        List<Change<StoredRequest>> replaced = changed.changes().stream()
                .filter(change -> change.before() != null)
                .toList();
        if (replaced.isEmpty() || !routes.any(changed.fleet())) {
            return;
        }
        Stored stored = loader.whole(fleets.get(changed.fleet()));
        Set<String> routed = stored.snapshot().assignments().keySet();
        List<Change<StoredRequest>> affected =
                replaced.stream().filter(change -> routed.contains(change.id())).toList();
        Snapshot before = stored.snapshot()
                .withRequests(affected.stream()
                        .map(change -> requireNonNull(change.before()).request())
                        .toList());
        List<Request> after = affected.stream()
                .map(change -> requireNonNull(change.after()).request())
                .toList();
        saver.save(changed.fleet(), stored.withSnapshot(before), Amendments.save(before, after));
    }

    @EventListener
    void on(RequestCancelled cancelled) {
        if (routes.any(cancelled.fleet())) {
            Stored stored = loader.whole(fleets.get(cancelled.fleet()));
            Snapshot before =
                    stored.snapshot().withRequests(List.of(cancelled.before().request()));
            saver.save(
                    cancelled.fleet(),
                    stored.withSnapshot(before),
                    Amendments.cancel(before, cancelled.before().id()));
        }
    }

    @EventListener
    void on(VehiclesChanged changed) {
        List<String> replaced = new ArrayList<>();
        for (Change<Vehicle> change : changed.changes()) {
            if (change.after() == null) {
                dropRoute(changed.fleet(), change.id());
            } else if (change.before() != null) {
                replaced.add(change.id());
            }
        }
        if (!replaced.isEmpty()) {
            refit(changed.fleet(), replaced::contains);
        }
    }

    /** The requests in its tail are open, and stay so. */
    private void dropRoute(String fleet, String vehicle) {
        Route route = requireNonNull(routes.read(fleet, List.of(vehicle)).get(vehicle))
                .route();
        if (!route.trip().cargo().isEmpty() || route.head().stream().anyMatch(Stop::serves)) {
            throw Refusal.conflict("Vehicle '" + vehicle + "' has goods on board or stops in its head. Let it finish,"
                    + " release its head, or report a breakdown and transfer its load.");
        }
        routes.delete(fleet, vehicle);
        route.requests()
                .forEach(request -> events.publishEvent(new RouteEvents.RequestMoved(fleet, request, vehicle, null)));
    }

    @EventListener
    void on(DepotsChanged changed) {
        if (changed.changes().stream().anyMatch(change -> change.before() != null)) {
            refit(changed.fleet(), vehicle -> true);
        }
    }

    @EventListener
    void on(FleetSaved saved) {
        FleetSettings before = saved.before();
        if (before == null
                || before.withPlanning(saved.after().planning()).equals(saved.after())
                || !routes.any(saved.fleet())) {
            return;
        }
        refit(saved.fleet(), vehicle -> true);
        // When the clock next changes a route depends on the settings, even if the route is the same.
        Stored stored = loader.whole(fleets.get(saved.fleet()));
        routes.write(
                saved.fleet(),
                stored.routes(),
                stored.snapshot(),
                List.copyOf(stored.routes().keySet()));
    }

    private void refit(String fleet, Predicate<String> vehicles) {
        if (routes.any(fleet)) {
            Stored stored = loader.whole(fleets.get(fleet));
            saver.save(
                    fleet,
                    stored,
                    Amendments.refit(
                            stored.snapshot(),
                            stored.routes().keySet().stream().filter(vehicles).toList()));
        }
    }
}
