package io.headway.simulation.scenario;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.headway.api.Checks;
import io.headway.fleet.Depot;
import io.headway.fleet.FleetSettings;
import io.headway.fleet.Vehicle;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A problem that unfolds in time. With no times of calling, incidents or replay settings, it is a plain problem. */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public record Scenario(
        FleetSettings fleet,
        Instant now,
        List<Depot> depots,
        List<Vehicle> vehicles,
        List<Call> requests,
        List<Incident> incidents,
        @Nullable ReplaySettings replay) {

    private static final int MOST_ITEMS = 1_000_000;

    public Scenario {
        Checks checks = new Checks();
        FleetSettings settings = requireNonNullElse(fleet, FleetSettings.DEFAULTS);
        fleet = settings;
        checks.instant("now", checks.required("now", now));
        depots = checks.atMost("depots", depots, MOST_ITEMS);
        vehicles = checks.atMost("vehicles", vehicles, MOST_ITEMS);
        requests = checks.atMost("requests", requests, MOST_ITEMS);
        incidents = checks.atMost("incidents", incidents, MOST_ITEMS);
        checks.distinctIds("depots", depots, Depot::id);
        checks.distinctIds("vehicles", vehicles, Vehicle::id);
        checks.distinctIds("requests", requests, call -> call.request().id());

        Set<String> depotIds = depots.stream().map(Depot::id).collect(toSet());
        Set<String> vehicleIds = vehicles.stream().map(Vehicle::id).collect(toSet());
        Set<String> requestIds =
                requests.stream().map(call -> call.request().id()).collect(toSet());
        each(checks, "vehicles", vehicles, vehicle -> vehicle.checkAgainst(settings, depotIds));
        each(checks, "requests", requests, call -> call.request().checkAgainst(vehicleIds));
        for (int i = 0; i < incidents.size(); i++) {
            boolean ofRequest = incidents.get(i).type() == Incident.Type.CANCELLED;
            String field = "incidents[" + i + "].subject";
            checks.known(
                    field,
                    incidents.get(i).subject(),
                    ofRequest ? "request" : "vehicle",
                    ofRequest ? requestIds : vehicleIds);
        }
        if (replay != null) {
            replay.hired().forEach(id -> checks.known("replay.hired", id, "vehicle", vehicleIds));
        }
        checks.done();
    }

    public ReplaySettings replayOrDefaults() {
        return requireNonNullElse(replay, ReplaySettings.NONE);
    }

    public Scenario withFleet(FleetSettings other) {
        return new Scenario(other, now, depots, vehicles, requests, incidents, replay);
    }

    private static <T> void each(Checks checks, String field, List<T> items, Consumer<T> check) {
        for (int i = 0; i < items.size(); i++) {
            T item = items.get(i);
            checks.within(field + "[" + i + "]", () -> check.accept(item));
        }
    }
}
