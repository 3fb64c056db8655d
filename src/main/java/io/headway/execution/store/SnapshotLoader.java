package io.headway.execution.store;

import static java.util.Objects.requireNonNull;

import io.headway.execution.Setup;
import io.headway.execution.Snapshot;
import io.headway.fleet.Depots;
import io.headway.fleet.Fleet;
import io.headway.fleet.Vehicle;
import io.headway.fleet.Vehicles;
import io.headway.request.Requests;
import io.headway.request.StoredRequest;
import io.headway.travel.RoadService;
import io.headway.travel.Roads;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.springframework.stereotype.Component;

/** Loads snapshots in the caller's transaction. */
@Component
class SnapshotLoader {
    private final Depots depots;
    private final Vehicles vehicles;
    private final Requests requests;
    private final RouteTables routes;
    private final RoadService roads;
    private final CurrentPlan currentPlan;

    SnapshotLoader(
            Depots depots,
            Vehicles vehicles,
            Requests requests,
            RouteTables routes,
            RoadService roads,
            CurrentPlan currentPlan) {
        this.depots = depots;
        this.vehicles = vehicles;
        this.requests = requests;
        this.routes = routes;
        this.roads = roads;
        this.currentPlan = currentPlan;
    }

    Stored whole(Fleet fleet) {
        List<Vehicle> all = vehicles.all(fleet.id());
        Map<String, RouteTables.Numbered> stored =
                routes.read(fleet.id(), all.stream().map(Vehicle::id).toList());
        return new Stored(snapshot(fleet, all, stored, requests.live(fleet.id())), stored, true);
    }

    /** One vehicle, with the requests that it has. */
    Stored part(Fleet fleet, String vehicle) {
        Vehicle one = vehicles.get(fleet.id(), vehicle);
        Map<String, RouteTables.Numbered> stored = routes.read(fleet.id(), List.of(vehicle));
        Set<String> ids = requireNonNull(stored.get(vehicle)).route().requests();
        return new Stored(snapshot(fleet, List.of(one), stored, requests.findAll(fleet.id(), ids)), stored, false);
    }

    private Snapshot snapshot(
            Fleet fleet, List<Vehicle> trucks, Map<String, RouteTables.Numbered> stored, List<StoredRequest> live) {
        Setup setup = Setup.of(fleet.settings(), roadsOf(fleet), depots.all(fleet.id()), trucks);
        UUID plan = currentPlan.idOf(fleet.id()).orElse(null);
        return new Snapshot(setup, fleet.now(), Map.of(), Map.of(), Map.of(), routes.failedAttempts(fleet.id()), plan)
                .withSetup(setup)
                .withRequests(live.stream().map(StoredRequest::request).toList())
                .withRoutes(stored.values().stream()
                        .map(RouteTables.Numbered::route)
                        .toList());
    }

    private Roads roadsOf(Fleet fleet) {
        return roads.of(fleet.id(), fleet.settings().travel(), fleet.settings().timeZone());
    }
}
