package io.headway.planning;

import static org.assertj.core.api.Assertions.assertThat;

import io.headway.execution.Line;
import io.headway.execution.Route;
import io.headway.execution.Snapshot;
import io.headway.execution.Stop;
import io.headway.execution.TaskRef;
import io.headway.execution.Trip;
import io.headway.execution.timing.Timing;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** What must hold from one state of a fleet to the next, whatever was called. */
final class Promises {
    private Promises() {}

    static void check(Snapshot before, Snapshot after, Predicate<String> headMayChange) {
        List<String> held = after.routes().values().stream()
                .flatMap(route -> route.requests().stream())
                .toList();
        assertThat(held).as("requests in routes").doesNotHaveDuplicates().allMatch(after.requests()::containsKey);
        for (Route route : after.routes().values()) {
            Route was = before.route(route.vehicle());
            checkWhole(after, route);
            checkTimes(route);
            if (!headMayChange.test(route.vehicle())) {
                List<String> kept = promised(was, before);
                assertThat(promised(route, before).stream().limit(kept.size()).toList())
                        .as("the head of %s", route.vehicle())
                        .isEqualTo(kept);
            }
            for (String request : was.trip().cargo().keySet()) {
                assertThat(after.assignments().getOrDefault(request, route.vehicle()))
                        .as("carrier of %s", request)
                        .isEqualTo(route.vehicle());
            }
        }
    }

    private static List<String> promised(Route route, Snapshot before) {
        Set<String> old = Set.copyOf(Line.ids(before.route(route.vehicle()).done()));
        return Line.ids(Route.joined(route.done(), route.head()).stream()
                .filter(stop -> stop.serves() && !old.contains(stop.id()))
                .toList());
    }

    /** Each request has just the stops that are left of it, in order, and is not carried past a return. */
    private static void checkWhole(Snapshot state, Route route) {
        for (String id : route.requests()) {
            Trip.Cargo cargo = route.trip().cargo().get(id);
            List<TaskRef> left = cargo == null
                    ? TaskRef.all(state.request(id))
                    : TaskRef.deliveries(state.request(id), cargo.delivered());
            List<List<TaskRef>> trips = Timing.trips(route.ahead()).stream()
                    .map(trip -> trip.stream()
                            .filter(task -> task.request().equals(id))
                            .toList())
                    .toList();
            assertThat(trips.stream().flatMap(List::stream))
                    .as("stops of %s", id)
                    .isEqualTo(left);
            assertThat(cargo == null ? trips : trips.subList(0, 1))
                    .as("one trip for %s", id)
                    .contains(left);
        }
    }

    private static void checkTimes(Route route) {
        List<Stop> stops = Route.joined(route.done(), route.condition().brokenDown() ? List.of() : route.ahead());
        for (int i = 1; i < stops.size(); i++) {
            assertThat(stops.get(i).leaveAt())
                    .as(stops.get(i)::toString)
                    .isAfterOrEqualTo(stops.get(i - 1).end());
        }
        assertThat(route.tail()).as("tail").allMatch(stop -> stop.progress() == Stop.Progress.PLANNED);
        assertThat(Line.ids(route.ahead())).doesNotHaveDuplicates();
    }
}
