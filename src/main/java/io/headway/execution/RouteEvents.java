package io.headway.execution;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What has happened to routes. Each is published inside the transaction that stores the change. */
public final class RouteEvents {
    private RouteEvents() {}

    /** Anything about these vehicles' routes, times included. */
    public record RoutesChanged(String fleet, List<String> vehicles) {}

    /** Stops joined the head, or left it other than by being done. */
    public record HeadChanged(String fleet, String vehicle, List<Stop> head) {}

    /** A stop that was safe will now break a rule; see {@link Stop.State#risk}. */
    public record StopAtRisk(String fleet, String vehicle, Stop stop) {}

    /** A request that is not closed came onto a route, left one, or changed vehicle. */
    public record RequestMoved(
            String fleet,
            String request,
            @Nullable String from,
            @Nullable String to) {}

    /** An event was received for the first time. The request is that of its stop. */
    public record DriverReported(
            String fleet,
            String vehicle,
            DriverEvent event,
            @Nullable String request) {}

    /** A vehicle that could drive no longer can. */
    public record VehicleBrokeDown(String fleet, String vehicle, List<String> onBoard) {}
}
