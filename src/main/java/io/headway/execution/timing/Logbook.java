package io.headway.execution.timing;

import io.headway.execution.Stop;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** A driver's recent stops, read for what they leave him: breaks taken, and time and distance worked. */
final class Logbook {
    private record Pause(Instant from, Instant until) {}

    private final List<Stop> stops;
    private final List<Pause> pauses = new ArrayList<>();
    private final Instant idleSince;

    /** The driver does nothing after the last of these stops until {@code ready}. */
    Logbook(List<Stop> stops, Instant ready) {
        this.stops = stops;
        Instant free = Instant.EPOCH;
        for (Stop stop : stops) {
            if (stop.moves()) {
                pauses.add(new Pause(free, stop.leaveAt()));
                free = stop.arrival();
            }
            if (stop.serves()) {
                pauses.add(new Pause(free, stop.start()));
                free = stop.end();
            }
        }
        pauses.add(new Pause(free, ready));
        idleSince = free;
    }

    Instant idleSince() {
        return idleSince;
    }

    /** Idle time counts, so a break can have been taken with no stop to show for it. */
    boolean hasTaken(DueBreak due, String stopId) {
        return pauses.stream().anyMatch(pause -> due.fitsIn(pause.from(), pause.until()))
                || stops.stream().anyMatch(stop -> stop.id().equals(stopId));
    }

    /** The driving and serving that began at or after a time. */
    List<Stop> workSince(Instant time) {
        return stops.stream()
                .filter(stop -> !stop.leaveAt().isBefore(time) && (stop.moves() || stop.serves()))
                .toList();
    }

    Duration drivingSincePauseOf(Duration length) {
        Instant rested = Instant.EPOCH;
        for (Pause pause : pauses) {
            if (!pause.from().plus(length).isAfter(pause.until())) {
                rested = pause.until();
            }
        }
        return driving(workSince(rested));
    }

    static Duration driving(List<Stop> stops) {
        return stops.stream().map(stop -> stop.times().driving()).reduce(Duration.ZERO, Duration::plus);
    }

    /** Whether the last work was a pickup or delivery where the vehicle still is. */
    boolean docked() {
        for (int i = stops.size() - 1; i >= 0; i--) {
            Stop stop = stops.get(i);
            if (stop.serves() || stop.moves() || stop.kind() == Stop.Kind.RETURN) {
                return stop.serves();
            }
        }
        return false;
    }
}
