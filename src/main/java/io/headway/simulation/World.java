package io.headway.simulation;

import io.headway.execution.DriverEvent;
import io.headway.execution.Snapshot;
import io.headway.execution.live.Amendments;
import io.headway.execution.live.Passage;
import io.headway.execution.live.Reports;
import io.headway.fleet.TimeWindow;
import io.headway.request.Request;
import io.headway.request.RequestStatus;
import io.headway.simulation.scenario.Call;
import io.headway.simulation.scenario.Incident;
import io.headway.simulation.scenario.Scenario;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** What happens to a fleet from outside. It alone knows the future, and gives out none of it early. */
final class World {
    private final List<Call> uncalled;
    private final List<Incident> toCome;
    private final Map<String, Request> latest = new HashMap<>();
    private final Set<String> withdrawn = new HashSet<>();
    private final Set<String> disturbed = new HashSet<>();

    World(Scenario scenario) {
        uncalled = new ArrayList<>(scenario.requests());
        toCome = new ArrayList<>(scenario.incidents());
        toCome.sort(Comparator.comparing(Incident::at));
    }

    boolean hasMoreInStore() {
        return !uncalled.isEmpty() || !toCome.isEmpty();
    }

    /** Each request as it was last known: a breakdown moves the pickups of its load. */
    Map<String, Request> requests() {
        return latest;
    }

    /** The requests that their customers cancelled in time. */
    Set<String> withdrawn() {
        return withdrawn;
    }

    /** The vehicles that were delayed or broke down. */
    Set<String> disturbed() {
        return disturbed;
    }

    Snapshot advance(Snapshot snapshot, Instant time) {
        Snapshot state = snapshot;
        while (!toCome.isEmpty() && !toCome.get(0).at().isAfter(time)) {
            Incident incident = toCome.remove(0);
            state = suffer(callIn(Passage.advance(state, incident.at())), incident);
            latest.putAll(state.requests());
        }
        return withoutLapsed(callIn(Passage.advance(state, time)));
    }

    private Snapshot callIn(Snapshot snapshot) {
        List<Request> called = uncalled.stream()
                .filter(call -> call.isKnownAt(snapshot.now()))
                .map(Call::request)
                .toList();
        uncalled.removeIf(call -> call.isKnownAt(snapshot.now()));
        called.forEach(request -> latest.put(request.id(), request));
        return Amendments.save(snapshot, called);
    }

    private Snapshot suffer(Snapshot snapshot, Incident incident) {
        String subject = incident.subject();
        String id = "incident-" + toCome.size();
        Instant now = snapshot.now();
        if (incident.type() != Incident.Type.CANCELLED) {
            disturbed.add(subject);
        }
        return switch (incident.type()) {
            case CANCELLED -> cancel(snapshot, subject);
            case DELAYED ->
                Reports.apply(
                        snapshot, subject, DriverEvent.delayed(id, now, Objects.requireNonNull(incident.until())));
            case BREAKDOWN ->
                Amendments.transfer(Reports.apply(snapshot, subject, DriverEvent.breakdown(id, now)), subject);
            case AVAILABLE -> Reports.apply(snapshot, subject, DriverEvent.available(id, now));
        };
    }

    /** Goods that are on board by then are delivered all the same. */
    private Snapshot cancel(Snapshot snapshot, String request) {
        if (uncalled.removeIf(call -> call.request().id().equals(request))) {
            withdrawn.add(request);
        }
        RequestStatus status = snapshot.statuses().get(request);
        if (status != RequestStatus.OPEN && status != RequestStatus.COMMITTED) {
            return snapshot;
        }
        withdrawn.add(request);
        return Amendments.cancel(snapshot, request);
    }

    /** A request on no route whose window has closed has failed, and need not burden later runs. */
    private static Snapshot withoutLapsed(Snapshot snapshot) {
        Map<String, String> routed = snapshot.assignments();
        Map<String, RequestStatus> lapsed = new HashMap<>();
        snapshot.requests().forEach((id, request) -> {
            if (!routed.containsKey(id)
                    && request.tasks().stream().anyMatch(task -> closed(task.windows(), snapshot.now()))) {
                lapsed.put(id, RequestStatus.FAILED);
            }
        });
        return snapshot.closing(lapsed);
    }

    private static boolean closed(List<TimeWindow> windows, Instant now) {
        return !windows.isEmpty() && windows.get(windows.size() - 1).until().isBefore(now);
    }
}
