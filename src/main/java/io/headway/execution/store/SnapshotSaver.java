package io.headway.execution.store;

import io.headway.execution.Route;
import io.headway.execution.RouteEvents;
import io.headway.execution.Snapshot;
import io.headway.execution.Stop;
import io.headway.request.RequestStatus;
import io.headway.request.Requests;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Component;

/** Stores how a snapshot differs from the one that was loaded, and publishes that. The caller holds the fleet's lock. */
@Component
class SnapshotSaver {
    private final RouteTables routes;
    private final Requests requests;
    private final ApplicationEventPublisher events;

    SnapshotSaver(RouteTables routes, Requests requests, ApplicationEventPublisher events) {
        this.routes = routes;
        this.requests = requests;
        this.events = events;
    }

    void save(String fleet, Stored stored, Snapshot after) {
        Snapshot before = stored.snapshot();
        List<String> changed = after.routes().keySet().stream()
                .filter(vehicle -> !after.route(vehicle).equals(before.route(vehicle)))
                .toList();
        after.requests().values().stream()
                .filter(request -> !request.equals(before.requests().get(request.id())))
                .forEach(request -> requests.replaceQuietly(fleet, request));
        routes.write(fleet, stored.routes(), after, changed);
        routes.writeFailedAttempts(fleet, before, after);
        Map<String, RequestStatus> were = before.statuses();
        Map<String, RequestStatus> statuses = new HashMap<>(after.statuses());
        // A cancellation is stored before the routes hear of it.
        statuses.entrySet()
                .removeIf(now -> now.getValue() == were.get(now.getKey()) || now.getValue() == RequestStatus.CANCELLED);
        requests.setStatuses(fleet, statuses);
        if (!changed.isEmpty()) {
            publishMoves(fleet, before.assignments(), after);
            changed.forEach(vehicle -> publish(fleet, before.route(vehicle), after.route(vehicle)));
            events.publishEvent(new RouteEvents.RoutesChanged(fleet, changed));
        }
    }

    private void publishMoves(String fleet, Map<String, String> from, Snapshot after) {
        Map<String, String> to = after.assignments();
        after.requests().keySet().stream()
                .filter(request -> !Objects.equals(from.get(request), to.get(request)))
                .forEach(request -> events.publishEvent(
                        new RouteEvents.RequestMoved(fleet, request, from.get(request), to.get(request))));
    }

    private void publish(String fleet, Route before, Route after) {
        String vehicle = after.vehicle();
        if (after.condition().brokenDown() && !before.condition().brokenDown()) {
            events.publishEvent(new RouteEvents.VehicleBrokeDown(
                    fleet, vehicle, List.copyOf(after.trip().cargo().keySet())));
        }
        List<String> stillPromised = new ArrayList<>(ids(before.head()));
        stillPromised.removeAll(
                ids(after.done().subList(before.done().size(), after.done().size())));
        if (!stillPromised.equals(ids(after.head()))) {
            events.publishEvent(new RouteEvents.HeadChanged(fleet, vehicle, after.head()));
        }
        List<String> known = ids(
                before.ahead().stream().filter(stop -> stop.state().atRisk()).toList());
        after.ahead().stream()
                .filter(stop -> stop.state().atRisk() && !known.contains(stop.id()))
                .forEach(stop -> events.publishEvent(new RouteEvents.StopAtRisk(fleet, vehicle, stop)));
    }

    private static List<String> ids(List<Stop> stops) {
        return stops.stream().map(Stop::id).toList();
    }
}
