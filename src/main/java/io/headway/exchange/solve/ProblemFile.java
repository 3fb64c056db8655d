package io.headway.exchange.solve;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import io.headway.api.Checks;
import io.headway.engine.Observer;
import io.headway.exchange.sheet.Contents;
import io.headway.execution.Setup;
import io.headway.execution.Snapshot;
import io.headway.fleet.Depot;
import io.headway.fleet.FleetSettings;
import io.headway.fleet.Vehicle;
import io.headway.planning.Plan;
import io.headway.planning.RunOptions;
import io.headway.planning.run.RunState;
import io.headway.planning.solve.Planner;
import io.headway.request.Request;
import io.headway.travel.LegSource;
import io.headway.travel.Roads;
import io.headway.travel.TravelSettings;
import io.headway.travel.matrix.OwnMatrix;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A Headway problem in one document.
 *
 * @param matrices by profile, for a fleet whose travel source is {@code matrix}
 * @param state the heads, tails and loads of a problem that was downloaded from a run
 */
record ProblemFile(
        FleetSettings fleet,
        @Nullable Instant now,
        List<Depot> depots,
        List<Vehicle> vehicles,
        List<Request> requests,
        Map<String, OwnMatrix> matrices,
        @Nullable RunState state) {

    static final ProblemFile EMPTY =
            new ProblemFile(FleetSettings.DEFAULTS, null, List.of(), List.of(), List.of(), Map.of(), null);

    ProblemFile {
        fleet = requireNonNullElse(fleet, FleetSettings.DEFAULTS);
        depots = requireNonNullElse(depots, List.of());
        vehicles = requireNonNullElse(vehicles, List.of());
        requests = requireNonNullElse(requests, List.of());
        matrices = requireNonNullElse(matrices, Map.of());
    }

    ProblemFile completed(FleetSettings settings, Instant time, Contents more) {
        return new ProblemFile(
                settings,
                time,
                Stream.concat(depots.stream(), more.depots().stream()).toList(),
                Stream.concat(vehicles.stream(), more.vehicles().stream()).toList(),
                Stream.concat(requests.stream(), more.requests().stream()).toList(),
                matrices,
                state);
    }

    Plan plan(EngineOptions engine, LegSource osrm, Observer observer) {
        LegSource legs = fleet.travel().source() == TravelSettings.Source.MATRIX ? OwnMatrix.source(matrices) : osrm;
        Setup setup = Setup.of(fleet, Roads.of(fleet.travel(), fleet.timeZone(), legs), depots, vehicles);
        Snapshot snapshot = Snapshot.of(setup, requireNonNull(now), requests);
        RunOptions options = RunOptions.of(snapshot, engine.settings()).withLead(Duration.ZERO);
        return state == null
                ? Planner.plan(snapshot, options, observer).plan()
                : Planner.plan(state.applyTo(snapshot), state.applyTo(options), observer)
                        .plan();
    }

    /** Checks what the parts say of each other, which can be done only once the spreadsheets have been added. */
    void check() {
        Checks checks = new Checks();
        checks.distinctIds("depots", depots, Depot::id);
        checks.distinctIds("vehicles", vehicles, Vehicle::id);
        checks.distinctIds("requests", requests, Request::id);
        Set<String> depotIds = depots.stream().map(Depot::id).collect(toSet());
        Set<String> vehicleIds = vehicles.stream().map(Vehicle::id).collect(toSet());
        for (int i = 0; i < vehicles.size(); i++) {
            Vehicle vehicle = vehicles.get(i);
            checks.within("vehicles[" + i + "]", () -> vehicle.checkAgainst(fleet, depotIds));
        }
        for (int i = 0; i < requests.size(); i++) {
            Request request = requests.get(i);
            checks.within("requests[" + i + "]", () -> request.checkAgainst(vehicleIds));
        }
        checks.that(
                matrices.isEmpty() || fleet.travel().source() == TravelSettings.Source.MATRIX,
                "matrices",
                null,
                "would not be used",
                "Set fleet.travel.source to \"matrix\".");
        checks.done();
    }
}
