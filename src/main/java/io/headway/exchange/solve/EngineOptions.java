package io.headway.exchange.solve;

import io.headway.engine.Settings;
import io.headway.engine.Strategy;
import java.lang.management.ManagementFactory;
import java.time.DateTimeException;
import java.time.Duration;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options that steer the engine. The time limit runs from the start of the process. */
final class EngineOptions {
    private static final Duration DEFAULT_LIMIT = Duration.ofSeconds(10);
    private static final Duration LONGEST_LIMIT = Duration.ofDays(7);
    private static final int MOST_THREADS = 256;

    /** A short limit that starting has used up may be overrun by this much, so that the engine gets some time. */
    private static final Duration GRACE = Duration.ofMillis(500);

    /** A JVM that is older than this did other work before, and was not started for this command. */
    private static final long LONGEST_START_MILLIS = 5_000;

    private final long startedNanos = System.nanoTime() - startUpMillis() * 1_000_000;

    @Option(
            names = "--time-limit",
            converter = TimeLimit.class,
            paramLabel = "TIME",
            description = "Such as 500ms, 10s or 2m. Default: 10s, or what VROOM options ask for.")
    private @Nullable Duration timeLimit;

    @Option(
            names = "--threads",
            converter = Threads.class,
            paramLabel = "N",
            description = "Default: one for each core.")
    private @Nullable Integer threads;

    @Option(names = "--seed", paramLabel = "N", description = "Default: 0.")
    private long seed;

    @Option(
            names = "--strategy",
            converter = StrategyName.class,
            paramLabel = "NAME",
            description =
                    "auto (the default), exact, root-exact, heuristic, restricted-master, dive, preloaded, insertion or search.")
    private Strategy strategy = Strategy.AUTO;

    @Option(
            names = "--iterations",
            converter = Count.class,
            paramLabel = "N",
            description = "Ends the search after so many steps. With one thread, such a run repeats exactly.")
    private long iterations = Settings.UNLIMITED;

    Settings settings() {
        return settings(Settings.of(DEFAULT_LIMIT));
    }

    /** What the file asks for, overruled by the options, with the time that is left. */
    Settings settings(Settings asked) {
        Duration limit = Objects.requireNonNullElse(timeLimit, asked.timeLimit());
        long left = limit.minus(elapsed()).toMillis();
        long stretched = Math.min(limit.toMillis() / 2, left + GRACE.toMillis());
        return new Settings(
                Duration.ofMillis(Math.max(0, Math.max(left, stretched))),
                Objects.requireNonNullElse(threads, asked.threads()),
                seed,
                strategy,
                iterations);
    }

    Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - startedNanos);
    }

    private static long startUpMillis() {
        long uptime = ManagementFactory.getRuntimeMXBean().getUptime();
        return uptime > LONGEST_START_MILLIS ? 0 : uptime;
    }

    static final class TimeLimit implements ITypeConverter<Duration> {
        private static final Pattern WITH_UNIT = Pattern.compile("(\\d{1,9}(?:\\.\\d+)?) ?(ms|s|m|min|h|)");

        @Override
        public Duration convert(String text) {
            Duration limit = parse(text.toLowerCase(Locale.ROOT));
            if (limit == null || limit.isNegative() || limit.compareTo(LONGEST_LIMIT) > 0) {
                throw new TypeConversionException(
                        "'" + text + "' is not a time such as 500ms, 10s or 2m, up to a week");
            }
            return limit;
        }

        private static @Nullable Duration parse(String text) {
            Matcher parts = WITH_UNIT.matcher(text);
            if (parts.matches()) {
                int unitMillis =
                        switch (parts.group(2)) {
                            case "ms" -> 1;
                            case "m", "min" -> 60_000;
                            case "h" -> 3_600_000;
                            default -> 1000;
                        };
                return Duration.ofMillis(Math.round(Double.parseDouble(parts.group(1)) * unitMillis));
            }
            try {
                return Duration.parse(text);
            } catch (DateTimeException e) {
                return null;
            }
        }
    }

    static final class Threads implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            if (!text.matches("[1-9]\\d{0,2}") || Integer.parseInt(text) > MOST_THREADS) {
                throw new TypeConversionException("'" + text + "' is not a number from 1 to " + MOST_THREADS);
            }
            return Integer.valueOf(text);
        }
    }

    static final class Count implements ITypeConverter<Long> {
        @Override
        public Long convert(String text) {
            if (!text.matches("\\d{1,18}")) {
                throw new TypeConversionException("'" + text + "' is not a whole number from 0");
            }
            return Long.valueOf(text);
        }
    }

    static final class StrategyName implements ITypeConverter<Strategy> {
        @Override
        public Strategy convert(String text) {
            try {
                return Strategy.named(text);
            } catch (IllegalArgumentException e) {
                throw new TypeConversionException(e.getMessage());
            }
        }
    }
}
