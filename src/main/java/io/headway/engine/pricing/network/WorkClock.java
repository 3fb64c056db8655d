package io.headway.engine.pricing.network;

import io.headway.engine.model.Vehicle;
import io.headway.engine.model.WorkCalendar.Break;
import java.util.ArrayList;
import java.util.List;

/**
 * A clock that stands still during a driver's breaks. On it a route needs no breaks, and every true route still fits,
 * provided that windows open at the least and close at the most that it can show. Where a break is taken is lost.
 */
final class WorkClock {
    /** A stretch that is surely free of work. */
    private record Pause(long earliestStart, long latestStart, long length) {
        boolean mayOverlap(Pause other) {
            return earliestStart < other.latestStart + other.length && other.earliestStart < latestStart + length;
        }
    }

    private final List<Pause> pauses = new ArrayList<>();

    WorkClock(Vehicle vehicle) {
        List<Break> due = vehicle.calendar().breaks();
        for (Break rest : due) {
            if (rest.isRest()) {
                count(new Pause(
                        rest.latestStart(), rest.latestStart(), (long) rest.earliestEnd() - rest.latestStart()));
            }
        }
        for (Break pause : due) {
            // One that is overdue at the start may have been excused.
            if (!pause.isRest() && pause.latestStart() >= vehicle.start().time()) {
                count(new Pause(pause.starts().get(0).open(), pause.latestStart(), pause.duration()));
            }
        }
    }

    /** One idle stretch can stand for two breaks, so only those that cannot meet are added up. */
    private void count(Pause pause) {
        if (pause.length() > 0 && pauses.stream().noneMatch(pause::mayOverlap)) {
            pauses.add(pause);
        }
    }

    /** The least that the clock can show at an instant. */
    int least(int instant) {
        long shown = instant;
        for (Pause pause : pauses) {
            shown -= Math.max(0, Math.min(pause.length(), instant - pause.earliestStart()));
        }
        return (int) shown;
    }

    int most(int instant) {
        long shown = instant;
        for (Pause pause : pauses) {
            shown -= Math.max(0, Math.min(pause.length(), instant - pause.latestStart()));
        }
        return (int) shown;
    }
}
