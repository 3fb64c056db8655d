package io.headway.execution.store;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.headway.execution.Condition;
import io.headway.execution.Route;
import io.headway.execution.Snapshot;
import io.headway.execution.Stop;
import io.headway.execution.TaskRef;
import io.headway.execution.live.Whereabouts;
import io.headway.fleet.Amounts;
import io.headway.fleet.TimeWindow;
import io.headway.fleet.Vehicle;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A route as drivers and planners see it.
 *
 * @param position the last one reported since the vehicle set off, or else an estimate
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record RouteView(
        String vehicle,
        Activity state,
        Amounts capacity,
        List<String> onBoard,
        boolean locked,
        @Nullable Instant hiredFrom,
        Condition.Position position,
        List<Stop> done,
        List<UpcomingStop> head,
        List<UpcomingStop> tail) {

    /** What a vehicle is doing. */
    public enum Activity {
        @JsonProperty("idle")
        IDLE,
        @JsonProperty("waiting")
        WAITING,
        @JsonProperty("driving")
        DRIVING,
        @JsonProperty("serving")
        SERVING,
        @JsonProperty("resting")
        RESTING,
        @JsonProperty("delayed")
        DELAYED,
        @JsonProperty("brokenDown")
        BROKEN_DOWN,
        @JsonProperty("notHired")
        NOT_HIRED
    }

    /** A stop that is not done, with the windows of its task. */
    public record UpcomingStop(
            @JsonUnwrapped Stop stop,
            @JsonInclude(JsonInclude.Include.NON_EMPTY) List<TimeWindow> windows) {}

    static RouteView of(Snapshot snapshot, Route route, List<Stop> done) {
        Vehicle vehicle = snapshot.setup().vehicle(route.vehicle());
        Condition.Position reported = Whereabouts.reported(route);
        return new RouteView(
                route.vehicle(),
                activity(vehicle, route, snapshot.now()),
                vehicle.capacity(),
                List.copyOf(route.trip().cargo().keySet()),
                route.locked(),
                route.hiredFrom(),
                reported != null
                        ? reported
                        : new Condition.Position(
                                Whereabouts.at(snapshot.setup(), route, snapshot.now()), snapshot.now()),
                done,
                upcoming(snapshot, route.head()),
                upcoming(snapshot, route.tail()));
    }

    private static List<UpcomingStop> upcoming(Snapshot snapshot, List<Stop> stops) {
        return stops.stream()
                .map(stop -> {
                    TaskRef task = stop.task();
                    return new UpcomingStop(
                            stop,
                            task == null
                                    ? List.of()
                                    : task.in(snapshot.request(task.request())).windows());
                })
                .toList();
    }

    private static Activity activity(Vehicle vehicle, Route route, Instant now) {
        Stop next = route.next();
        Instant heldUntil = route.condition().heldUntil();
        if (route.condition().brokenDown()) {
            return Activity.BROKEN_DOWN;
        }
        if (heldUntil != null && heldUntil.isAfter(now)) {
            return Activity.DELAYED;
        }
        if (next == null) {
            return vehicle.hiring() == Vehicle.Hiring.DAILY && route.hiredFrom() == null
                    ? Activity.NOT_HIRED
                    : Activity.IDLE;
        }
        if (next.progress() == Stop.Progress.DEPARTED) {
            return Activity.DRIVING;
        }
        if (next.progress() == Stop.Progress.PLANNED || next.start().isAfter(now) || next.kind() == Stop.Kind.RETURN) {
            return Activity.WAITING;
        }
        return next.serves() ? Activity.SERVING : Activity.RESTING;
    }
}
