package io.headway.engine.model;

/**
 * Caps on a vehicle's work. A visit, with the leg that leads to it, counts for the day on which that leg begins.
 *
 * @param dutyPerDay from the first departure of a day to the end of its last work, lunch and waiting included
 * @param breakAfter driving time after which the driver pauses for {@code breakDuration}, in mid-leg if need be
 * @param routeDuration from the first departure, which may be delayed, to the end of the route
 */
public record Limits(
        int dutyPerDay, int drivingPerDay, int breakAfter, int breakDuration, int routeDuration, Totals totals) {

    public static final int NO_LIMIT = Integer.MAX_VALUE;
    public static final Limits NONE = new Limits(NO_LIMIT, NO_LIMIT, NO_LIMIT, 0, NO_LIMIT, Totals.NONE);

    /** Caps on sums over the whole route. */
    public record Totals(int stops, int driving, int distance) {
        public static final Totals NONE = new Totals(NO_LIMIT, NO_LIMIT, NO_LIMIT);
    }

    public Limits {
        if (breakAfter <= 0) {
            throw new IllegalArgumentException("A break must follow some driving, not " + breakAfter);
        }
    }

    public Limits withDaily(int duty, int driving) {
        return new Limits(duty, driving, breakAfter, breakDuration, routeDuration, totals);
    }

    public Limits withDrivingBreak(int after, int duration) {
        return new Limits(dutyPerDay, drivingPerDay, after, duration, routeDuration, totals);
    }

    public Limits withRouteDuration(int duration) {
        return new Limits(dutyPerDay, drivingPerDay, breakAfter, breakDuration, duration, totals);
    }

    public Limits withTotals(Totals others) {
        return new Limits(dutyPerDay, drivingPerDay, breakAfter, breakDuration, routeDuration, others);
    }
}
