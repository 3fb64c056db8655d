package io.headway.execution.timing;

import io.headway.engine.model.Limits;
import io.headway.engine.model.Load;
import io.headway.engine.model.Window;
import io.headway.execution.Instants;
import io.headway.fleet.Amounts;
import io.headway.fleet.TimeWindow;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The engine's units: seconds from an origin, and thousandths in numbered dimensions. */
public record Units(Instant origin, List<String> dimensions) {
    /** Longer than any trip or ride, so that no time that matters is negative. */
    private static final Duration LOOK_BACK = Duration.ofDays(62);

    static Units at(Instant now, Collection<String> dimensions) {
        return new Units(now.minus(LOOK_BACK), List.copyOf(new TreeSet<>(dimensions)));
    }

    public int seconds(Instant time) {
        return (int) Math.max(0, Math.min(Window.END_OF_TIME, time.getEpochSecond() - origin.getEpochSecond()));
    }

    static int seconds(Duration duration) {
        return (int) duration.plusNanos(999_999_999).toSeconds();
    }

    static int limit(@Nullable Duration duration) {
        return duration == null ? Limits.NO_LIMIT : (int) duration.toSeconds();
    }

    public Instant instant(int seconds) {
        return origin.plusSeconds(seconds);
    }

    Window window(Instant from, Instant until) {
        int open = seconds(Instants.roundedUp(from));
        return new Window(open, Math.max(open, seconds(until)));
    }

    /** Windows that rounding has brought together are joined. */
    List<Window> windows(List<TimeWindow> windows) {
        List<Window> result = new ArrayList<>();
        for (TimeWindow given : windows) {
            Window next = window(given.from(), given.until());
            int last = result.size() - 1;
            if (last >= 0 && next.open() <= result.get(last).close()) {
                result.set(last, new Window(result.get(last).open(), next.close()));
            } else {
                result.add(next);
            }
        }
        return result.isEmpty() ? List.of(Window.ALWAYS) : result;
    }

    Load load(Amounts amounts) {
        return Load.of(dimensions.stream().mapToLong(amounts::thousandths).toArray());
    }
}
