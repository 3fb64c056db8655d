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
        if (periods.isEmpty()) {
            return departure + bestTime;
        }
        double now = (double) departure;
        double left = (double) bestTime;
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

    /** How much clear-road time can be driven from one instant up to another. */
    public long covered(long departure, long until) {
        double covered = (double) (until - departure);
        for (int p = 0; p < periods.size(); p++) {
            Period period = periods.get(p);
            long overlap = Math.min(until, period.until()) - Math.max(departure, period.from());
            covered -= Math.max(0, overlap) * (1 - period.speed());
        }
        return (long) (covered + 1e-9);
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
