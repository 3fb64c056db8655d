package io.headway.planning.edit;

import static java.util.Objects.requireNonNullElse;

import io.headway.api.Checks;
import io.headway.engine.Observer;
import io.headway.engine.Settings;
import io.headway.execution.Route;
import io.headway.execution.Setup;
import io.headway.execution.Snapshot;
import io.headway.execution.Stop;
import io.headway.execution.TaskRef;
import io.headway.execution.live.Amendments;
import io.headway.execution.timing.Timing;
import io.headway.fleet.Amounts;
import io.headway.fleet.PlanningSettings;
import io.headway.fleet.Vehicle;
import io.headway.planning.Column;
import io.headway.planning.Plan;
import io.headway.planning.RunOptions;
import io.headway.planning.solve.Planner;
import io.headway.request.Request;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A change to a fleet, to be planned and then forgotten.
 *
 * @param addVehicles new ones, or others in place of those with the same id
 * @param removeVehicles they finish what they have been promised and take on nothing more
 * @param addRequests new ones, or others in place of those with the same id
 */
public record WhatIf(
        List<Vehicle> addVehicles,
        List<String> removeVehicles,
        List<Request> addRequests,
        List<String> removeRequests,
        @Nullable Amounts capacityTomorrow,
        Duration timeLimit) {

    public static final Duration LONGEST_TIME_LIMIT = Duration.ofMinutes(2);
    private static final int MOST_CHANGES = 1_000;

    public WhatIf {
        Checks checks = new Checks();
        addVehicles = checks.atMost("addVehicles", addVehicles, MOST_CHANGES);
        removeVehicles = checks.atMost("removeVehicles", removeVehicles, MOST_CHANGES);
        addRequests = checks.atMost("addRequests", addRequests, MOST_CHANGES);
        removeRequests = checks.atMost("removeRequests", removeRequests, MOST_CHANGES);
        timeLimit = requireNonNullElse(timeLimit, Duration.ofSeconds(5));
        checks.range("timeLimit", timeLimit, PlanningSettings.SHORTEST_TIME_LIMIT, LONGEST_TIME_LIMIT);
        checks.distinctIds("addVehicles", addVehicles, Vehicle::id);
        checks.distinctIds("addRequests", addRequests, Request::id);
        checks.done();
    }

    /** Plans the changed fleet, and compares the result with the live routes. */
    public Editor.Edited plan(Snapshot live, List<Column> columns) {
        Snapshot changed = applyTo(live);
        RunOptions options = RunOptions.of(live, Settings.of(timeLimit))
                .withLead(Duration.ZERO)
                .withCapacityTomorrow(capacityTomorrow)
                .withColumns(columns);
        Plan plan = Planner.plan(changed, options, Observer.NONE).plan().toBuilder()
                .source(Plan.Source.WHAT_IF)
                .build();
        return new Editor.Edited(plan, Comparison.of(live, new Draft(live, List.of()).toPlan(Plan.Source.LIVE), plan));
    }

    private Snapshot applyTo(Snapshot live) {
        Setup setup = live.setup();
        Map<String, Vehicle> vehicles = new HashMap<>(setup.vehicles());
        addVehicles.forEach(vehicle -> vehicles.put(vehicle.id(), vehicle));
        check(live, vehicles.keySet());
        Snapshot state = live.withSetup(
                Setup.of(setup.settings(), setup.roads(), setup.depots().values(), vehicles.values()));
        state = Amendments.save(
                Amendments.refit(state, addVehicles.stream().map(Vehicle::id).toList()), addRequests);
        for (String request : removeRequests) {
            state = Amendments.cancel(state, request);
        }
        for (String vehicle : removeVehicles) {
            Route route = state.route(vehicle);
            Set<String> tied = route.tied(state.requests());
            List<TaskRef> promised = route.tail().stream()
                    .map(Stop::task)
                    .filter(task -> task != null && tied.contains(task.request()))
                    .toList();
            if (route.head().isEmpty() && !route.trip().underWay()) {
                vehicles.remove(vehicle);
            } else if (!route.condition().brokenDown()) {
                state = state.withRoute(
                        Timing.ofTail(state, route, List.of(promised)).route().withLocked(true));
            }
        }
        return state.withSetup(
                Setup.of(setup.settings(), setup.roads(), setup.depots().values(), vehicles.values()));
    }

    private void check(Snapshot live, Set<String> vehicles) {
        Checks checks = new Checks();
        for (int i = 0; i < addVehicles.size(); i++) {
            Vehicle vehicle = addVehicles.get(i);
            checks.within(
                    "addVehicles[" + i + "]",
                    () -> vehicle.checkAgainst(
                            live.settings(), live.setup().depots().keySet()));
        }
        for (int i = 0; i < addRequests.size(); i++) {
            Request request = addRequests.get(i);
            checks.within("addRequests[" + i + "]", () -> request.checkAgainst(vehicles));
        }
        removeVehicles.forEach(id -> checks.known("removeVehicles", id, "vehicle", vehicles));
        removeRequests.forEach(id -> checks.known(
                "removeRequests", id, "open request", live.requests().keySet()));
        checks.done();
    }
}
