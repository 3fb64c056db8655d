package io.headway.execution.timing;

import io.headway.execution.Instants;
import io.headway.execution.Trip;
import io.headway.fleet.TimeWindow;
import io.headway.request.Request;
import io.headway.request.Task;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;

/** What a task's windows mean for a given time. */
public final class Windows {
    private Windows() {}

    /** When the first window that is not over by then opens; that time itself if one is open or none is left. */
    public static Instant earliestStart(Task task, Instant arrival) {
        return task.windows().stream()
                .filter(window -> !window.until().isBefore(arrival))
                .findFirst()
                .map(window -> Instants.later(arrival, Instants.roundedUp(window.from())))
                .orElse(arrival);
    }

    /** How long after the window before it a start lies; zero inside a window or before the first. */
    public static Duration lateBy(Task task, Instant start) {
        Duration late = Duration.ZERO;
        for (TimeWindow window : task.windows()) {
            if (!window.from().isAfter(start)) {
                Duration past = Duration.between(window.until(), start).truncatedTo(ChronoUnit.SECONDS);
                late = past.isNegative() ? Duration.ZERO : past;
            }
        }
        return late;
    }

    /** The deliveries that are left of a request on board, with its longest ride turned into windows. */
    public static List<Task> remaining(Request request, Trip.Cargo cargo) {
        List<Task> tasks = new ArrayList<>(request.deliveries());
        Duration maxRide = request.maxRide();
        if (maxRide != null && !tasks.isEmpty()) {
            int last = tasks.size() - 1;
            tasks.set(last, closedBy(tasks.get(last), cargo.since().plus(maxRide)));
        }
        return tasks.subList(cargo.delivered(), tasks.size());
    }

    private static Task closedBy(Task task, Instant limit) {
        List<TimeWindow> all = task.windows().isEmpty() ? List.of(new TimeWindow(null, null)) : task.windows();
        List<TimeWindow> cut = all.stream()
                .filter(window -> !window.from().isAfter(limit))
                .map(window -> new TimeWindow(window.from(), Instants.earlier(window.until(), limit)))
                .toList();
        Instant opens = all.get(0).from();
        return cut.isEmpty() ? task.withWindow(opens, opens) : task.withWindows(cut);
    }
}
