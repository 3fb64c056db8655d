package io.headway.execution.live;

import io.headway.execution.Condition;
import io.headway.execution.Route;
import io.headway.execution.Setup;
import io.headway.execution.Stop;
import io.headway.fleet.Vehicle;
import io.headway.travel.Location;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Where a vehicle is. */
public final class Whereabouts {
    private Whereabouts() {}

    /** Where its next leg begins. */
    static Location origin(Setup setup, Route route) {
        Vehicle vehicle = setup.vehicle(route.vehicle());
        Stop last = route.lastDone();
        boolean cameHome = last != null && last.kind() == Stop.Kind.RETURN && vehicle.endsAtHome();
        return last == null || cameHome ? setup.homeOf(vehicle, route.trip().depot()) : last.location();
    }

    /** An estimate: on the straight line from where it was last known to be to its next stop. */
    public static Location at(Setup setup, Route route, Instant time) {
        Stop next = route.next();
        if (next == null || next.progress() == Stop.Progress.PLANNED) {
            return origin(setup, route);
        }
        if (next.progress() == Stop.Progress.ARRIVED || !time.isBefore(next.arrival())) {
            return next.location();
        }
        Condition.Position known = reported(route);
        Condition.Position from = known == null ? new Condition.Position(origin(setup, route), next.leaveAt()) : known;
        return from.location().towards(next.location(), share(from.at(), time, next.arrival()));
    }

    /** The last reported position, unless the vehicle has been at a stop since. */
    public static Condition.@Nullable Position reported(Route route) {
        Condition.Position position = route.condition().position();
        Stop last = route.lastDone();
        Stop next = route.next();
        if (position == null || (last != null && position.at().isBefore(last.end()))) {
            return null;
        }
        boolean moved = next != null
                && next.progress() != Stop.Progress.PLANNED
                && position.at().isBefore(next.progress() == Stop.Progress.ARRIVED ? next.arrival() : next.leaveAt());
        return moved ? null : position;
    }

    /** How far a time lies from one moment to another, from 0 to 1. */
    static double share(Instant from, Instant time, Instant until) {
        double whole = Duration.between(from, until).toSeconds();
        return whole <= 0
                ? 1
                : Math.max(0, Math.min(1, Duration.between(from, time).toSeconds() / whole));
    }
}
