package io.headway.simulation.command;

import io.headway.simulation.Script;
import io.headway.simulation.scenario.Call;
import java.io.PrintWriter;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Reports progress, and estimates the time left from the pace so far. */
final class Countdown {
    private static final long QUIET_NANOS = Duration.ofSeconds(2).toNanos();
    private static final int MOST_RUNS_COUNTED = 100_000;

    private final PrintWriter out;
    private final long expected;
    private final long began = System.nanoTime();
    private long lastLine = began - QUIET_NANOS;
    private long done;

    Countdown(PrintWriter out, List<Script> scripts) {
        this.out = out;
        this.expected = scripts.stream().mapToLong(Countdown::expectedRuns).sum();
    }

    void ran(String trial, String moment) {
        done++;
        long now = System.nanoTime();
        if (now - lastLine >= QUIET_NANOS) {
            lastLine = now;
            long total = Math.max(expected, done + 1);
            Duration left = Duration.ofNanos((now - began) / done * (total - done));
            out.printf(
                    Locale.ROOT,
                    "%3d%%  %s  %s  about %d:%02d left%n",
                    100 * done / total,
                    trial,
                    moment,
                    left.toMinutes(),
                    left.toSecondsPart());
            out.flush();
        }
    }

    /** The runs up to the opening of the last window. */
    private static long expectedRuns(Script script) {
        Instant last = script.scenario().requests().stream()
                .flatMap(Countdown::moments)
                .max(Comparator.naturalOrder())
                .orElse(script.scenario().now());
        long runs = 1;
        Optional<Instant> next = script.nextRun().apply(script.scenario().now());
        while (next.isPresent() && !next.get().isAfter(last) && runs < MOST_RUNS_COUNTED) {
            runs++;
            next = script.nextRun().apply(next.get());
        }
        return runs;
    }

    private static Stream<Instant> moments(Call call) {
        return Stream.concat(
                Stream.ofNullable(call.calledInAt()),
                call.request().tasks().stream()
                        .flatMap(task -> task.windows().stream().limit(1))
                        .map(window -> window.from()));
    }
}
