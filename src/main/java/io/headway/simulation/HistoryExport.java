package io.headway.simulation;

import static java.util.stream.Collectors.toSet;

import io.headway.api.Checks;
import io.headway.api.Json;
import io.headway.api.Refusal;
import io.headway.api.web.Exchanges;
import io.headway.execution.DriverEvent;
import io.headway.fleet.Depots;
import io.headway.fleet.Fleet;
import io.headway.fleet.FleetSettings;
import io.headway.fleet.Fleets;
import io.headway.fleet.PlanningSettings;
import io.headway.fleet.Vehicle;
import io.headway.fleet.Vehicles;
import io.headway.planning.journal.Entry;
import io.headway.planning.journal.Journal;
import io.headway.request.Request;
import io.headway.request.Requests;
import io.headway.request.StoredRequest;
import io.headway.simulation.scenario.Call;
import io.headway.simulation.scenario.Incident;
import io.headway.simulation.scenario.ReplaySettings;
import io.headway.simulation.scenario.Scenario;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.transaction.annotation.Isolation;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Turns a stretch of a fleet's past into a scenario, with the settings, depots and vehicles that it has now. */
@Tag(name = "Simulation")
@RestController
class HistoryExport {
    private static final Duration USUAL_LENGTH = Duration.ofDays(28);
    private static final int MOST_REQUESTS = 50_000;

    private final Fleets fleets;
    private final Depots depots;
    private final Vehicles vehicles;
    private final Requests requests;
    private final Journal journal;

    HistoryExport(Fleets fleets, Depots depots, Vehicles vehicles, Requests requests, Journal journal) {
        this.fleets = fleets;
        this.depots = depots;
        this.vehicles = vehicles;
        this.requests = requests;
        this.journal = journal;
    }

    @Operation(
            summary = "Export the requests called in between two times, by default the last four weeks, as a scenario")
    @GetMapping(Exchanges.FLEET + "/scenario")
    @Transactional(readOnly = true, isolation = Isolation.REPEATABLE_READ)
    Scenario exportScenario(
            @PathVariable String fleet,
            @RequestParam(required = false) @Nullable Instant from,
            @RequestParam(required = false) @Nullable Instant until) {
        Checks checks = new Checks();
        checks.instant("from", from);
        checks.instant("until", until);
        checks.done();
        Fleet stored = fleets.get(fleet);
        Instant end = Objects.requireNonNullElse(until, stored.now());
        Instant begin = Objects.requireNonNullElse(from, end.minus(USUAL_LENGTH));
        if (begin.isAfter(end)) {
            throw Refusal.invalid("from", from, "is after until, " + end, "Swap them.");
        }
        List<Vehicle> fleetNow = vehicles.all(fleet);
        Set<String> vehicleIds = fleetNow.stream().map(Vehicle::id).collect(toSet());
        List<StoredRequest> called = calledIn(fleet, begin, end);
        Set<String> requestIds = called.stream().map(StoredRequest::id).collect(toSet());
        Set<String> daily = fleetNow.stream()
                .filter(v -> v.hiring() == Vehicle.Hiring.DAILY)
                .map(Vehicle::id)
                .collect(toSet());
        return new Scenario(
                withTimetable(stored.settings()),
                called.isEmpty() ? end : called.get(0).createdAt(),
                depots.all(fleet),
                fleetNow,
                called.stream()
                        .map(r -> new Call(pinnedWithin(vehicleIds, r.request()), r.createdAt()))
                        .toList(),
                journal.incidentsBetween(fleet, begin, end).stream()
                        .flatMap(entry -> incident(entry).stream())
                        .filter(i ->
                                (i.type() == Incident.Type.CANCELLED ? requestIds : vehicleIds).contains(i.subject()))
                        .toList(),
                new ReplaySettings(null, daily, null, null));
    }

    private List<StoredRequest> calledIn(String fleet, Instant begin, Instant end) {
        List<String> ids = journal.requestsCreatedBetween(fleet, begin, end, MOST_REQUESTS + 1);
        if (ids.size() > MOST_REQUESTS) {
            throw Refusal.tooLarge("An export has a limit of " + MOST_REQUESTS + " requests. Ask for a shorter time.");
        }
        return requests.findAll(fleet, ids).stream()
                .sorted(Comparator.comparing(StoredRequest::createdAt))
                .toList();
    }

    private static FleetSettings withTimetable(FleetSettings settings) {
        return settings.planning().timetable().equals(PlanningSettings.OFF)
                ? Json.patch(settings, "{\"planning\": {\"timetable\": null}}")
                : settings;
    }

    private static Request pinnedWithin(Set<String> vehicles, Request request) {
        return request.pinnedTo() == null || vehicles.contains(request.pinnedTo())
                ? request
                : request.toBuilder().pinnedTo(null).build();
    }

    private static Optional<Incident> incident(Entry entry) {
        String vehicle = entry.fact().vehicle();
        if (vehicle == null) {
            return Optional.ofNullable(entry.fact().request())
                    .map(id -> new Incident(Incident.Type.CANCELLED, entry.fleetTime(), id, null));
        }
        DriverEvent event = Json.bind(entry.fact().detail(), DriverEvent.class);
        Instant at = Objects.requireNonNullElse(event.at(), entry.fleetTime());
        return Optional.of(new Incident(Incident.Type.valueOf(event.type().name()), at, vehicle, event.until()));
    }
}
