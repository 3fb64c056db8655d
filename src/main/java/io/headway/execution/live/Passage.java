package io.headway.execution.live;

import io.headway.execution.Instants;
import io.headway.execution.Route;
import io.headway.execution.Snapshot;
import io.headway.execution.Stop;
import io.headway.fleet.FleetSettings;
import io.headway.request.RequestStatus;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the passing of time does to routes. */
public final class Passage {
    /** On a real clock, reports take a moment to come in. */
    private static final Duration GRACE = Duration.ofMinutes(2);

    private Passage() {}

    /** The snapshot at a later time. An earlier time is taken as the snapshot's own. */
    public static Snapshot advance(Snapshot snapshot, Instant time) {
        Snapshot later = snapshot.at(Instants.later(snapshot.now(), time));
        List<Route> moved = new ArrayList<>();
        Map<String, RequestStatus> endings = new HashMap<>();
        for (Route route : later.routes().values()) {
            if (isBehind(later.settings(), route, later.now()) || (route.trip().underWay() && route.next() == null)) {
                Journey journey = new Journey(later, route);
                catchUp(journey);
                moved.add(journey.route());
                endings.putAll(journey.endings());
            }
        }
        return moved.isEmpty() ? later : later.withRoutes(moved).closing(endings);
    }

    /** Whether the clock has anything to do to a route. */
    public static boolean isBehind(FleetSettings settings, Route route, Instant now) {
        Instant due = nextChange(settings, route);
        return due != null && !due.isAfter(now);
    }

    /** The first time at which the clock will change a route, if it ever will. */
    public static @Nullable Instant nextChange(FleetSettings settings, Route route) {
        Stop next = route.next();
        if (next == null || route.condition().brokenDown()) {
            return null;
        }
        boolean planned = next.progress() == Stop.Progress.PLANNED;
        Instant due =
                planned ? next.leaveAt() : next.progress() == Stop.Progress.DEPARTED ? next.arrival() : next.end();
        if (followsClock(settings, next)) {
            // A vehicle that is to leave this very second has not left, so a run can still change its mind.
            return planned ? due.plusSeconds(1) : due;
        }
        return due.plus(settings.clock() == FleetSettings.ClockMode.REAL ? GRACE : Duration.ofSeconds(1));
    }

    /** Drivers need not report their breaks. */
    private static boolean followsClock(FleetSettings settings, Stop stop) {
        return settings.execution() == FleetSettings.ExecutionMode.ASSUMED || stop.rests();
    }

    static void catchUp(Journey journey) {
        FleetSettings settings = journey.snapshot().settings();
        Instant now = journey.snapshot().now();
        while (isBehind(settings, journey.route(), now)) {
            Stop next = journey.next();
            if (!followsClock(settings, next)) {
                pushBack(journey, next.markedOverdue(), now);
            } else if (!next.end().isAfter(now)) {
                journey.finish(next.withProgress(Stop.Progress.PRESUMED));
            } else {
                journey.setNext(next.withProgress(
                        next.arrival().isAfter(now) ? Stop.Progress.DEPARTED : Stop.Progress.ARRIVED));
            }
        }
        journey.endTripIfOver();
    }

    /** What has not been reported has not happened, so it happens now at the earliest. */
    private static void pushBack(Journey journey, Stop stop, Instant now) {
        journey.setNext(
                switch (stop.progress()) {
                    case DEPARTED -> journey.arriving(stop, stop.leaveAt(), now);
                    case ARRIVED -> stop.withTimes(new Stop.Times(stop.leaveAt(), stop.arrival(), stop.start(), now));
                    default -> stop;
                });
        journey.retime();
    }
}
