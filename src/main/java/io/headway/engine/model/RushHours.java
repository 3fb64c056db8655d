package io.headway.engine.model;

import java.util.List;

/**
 * Periods in which traffic is slower than at its best. A leg is driven at the speed of each period that it passes
 * through, so leaving later never means arriving earlier (Ichoua, Gendreau and Potvin).
 *
 * @param periods in order, and not overlapping
 */
public record RushHours(List<Period> periods) {
    public static final RushHours NONE = new RushHours(List.of());

    /** From one instant up to another, traffic moves at this share of its best speed. */
    public record Period(int from, int until, double speed) {
        public Period {
            if (from >= until || !(speed > 0 && speed <= 1)) {
                throw new IllegalArgumentException("A rush hour must run forward, at a speed above 0 and up to 1");
            }
        }
    }

    public RushHours {
        periods = List.copyOf(periods);
    }

    /** When a leg that takes {@code bestTime} on clear roads ends. */
    public long arrival(long departure, long bestTime) {
        double now = departure;
        double left = bestTime;
        for (int p = 0; p < periods.size() && now + left > periods.get(p).from(); p++) {
            Period period = periods.get(p);
            if (period.until() <= now) {
                continue;
            }
            left -= Math.max(0, period.from() - now);
            now = Math.max(now, period.from());
            double covered = Math.min(left, (period.until() - now) * period.speed());
            now += covered / period.speed();
            left -= covered;
        }
        return (long) Math.ceil(now + left - 1e-6);
    }

    /** The latest departure, from {@code earliest} on, that arrives by the given time. */
    public long latestDeparture(long earliest, long bestTime, long arrival) {
        long late = arrival - bestTime;
        if (periods.isEmpty()) {
            return late;
        }
        long early = earliest;
        while (early < late) {
            long middle = early + (late - early + 1) / 2;
            if (arrival(middle, bestTime) <= arrival) {
                early = middle;
            } else {
                late = middle - 1;
            }
        }
        return early;
    }
}
