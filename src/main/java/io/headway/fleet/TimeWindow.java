package io.headway.fleet;

import static java.util.Objects.requireNonNullElse;

import io.headway.api.Checks;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A stretch of time, both ends included. An end that is not given is the first or last instant that Headway knows. */
public record TimeWindow(Instant from, Instant until) {

    public TimeWindow(@Nullable Instant from, @Nullable Instant until) {
        this.from = requireNonNullElse(from, Checks.FIRST_INSTANT);
        this.until = requireNonNullElse(until, Checks.LAST_INSTANT);
        Checks checks = new Checks();
        checks.instant("from", from);
        checks.instant("until", until);
        if (this.until.isBefore(this.from)) {
            checks.fail("until", until, "is before from, " + from, "Swap them, or correct the date.");
        }
        checks.done();
    }

    /** In order, with those that overlap or touch joined. */
    public static List<TimeWindow> merged(List<TimeWindow> windows) {
        List<TimeWindow> merged = new ArrayList<>();
        for (TimeWindow next :
                windows.stream().sorted(Comparator.comparing(TimeWindow::from)).toList()) {
            int last = merged.size() - 1;
            if (last < 0 || next.from.isAfter(merged.get(last).until)) {
                merged.add(next);
            } else if (next.until.isAfter(merged.get(last).until)) {
                merged.set(last, new TimeWindow(merged.get(last).from, next.until));
            }
        }
        return List.copyOf(merged);
    }
}
