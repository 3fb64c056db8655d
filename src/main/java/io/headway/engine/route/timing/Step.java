package io.headway.engine.route.timing;

import io.headway.engine.model.Limits;
import org.jspecify.annotations.Nullable;

/** A driver's state after one way of making the first stops and breaks: a label of the dynamic programme. */
final class Step {
    private static final double SAME_COST = 1e-9;

    final Leg leg = new Leg();
    final Span duty = new Span();
    final Span route = new Span();

    /** The state before {@link #leg}; null at the start, which has no leg. */
    @Nullable
    Step before;

    int legs;
    int nextBreak;

    /** In mid-leg, the place that the leg began at. */
    int place;

    /** The clear-road time that is behind the driver on this leg. */
    long driven;

    boolean docked;
    long ready;
    int day;
    long billedToday;
    long drivingToday;
    long dutyToday;
    long drivingSinceBreak;

    /** Pay and prices so far, but for today's guarantee. */
    double cost;

    /** Today's unearned guarantee, which further driving may still earn. */
    double guarantee;

    void copy(Step other) {
        duty.copy(other.duty);
        route.copy(other.route);
        before = other.before;
        legs = other.legs;
        nextBreak = other.nextBreak;
        place = other.place;
        driven = other.driven;
        docked = other.docked;
        ready = other.ready;
        day = other.day;
        billedToday = other.billedToday;
        drivingToday = other.drivingToday;
        dutyToday = other.dutyToday;
        drivingSinceBreak = other.drivingSinceBreak;
        cost = other.cost;
        guarantee = other.guarantee;
    }

    /** The end of the last leg's rigid block, which may be before the driver is released. */
    long blockEnd() {
        return legs == 0 ? ready : leg.arrival + leg.duration;
    }

    double total() {
        return cost + guarantee;
    }

    /** Whether whatever can follow the other step, which has the same next break, can follow this one for no more. */
    boolean dominates(Step other, Driver driver) {
        if (ready > other.ready
                || place != other.place
                || driven != other.driven
                || cost > other.cost + SAME_COST
                || total() > other.total() + SAME_COST
                || (other.docked && !docked)) {
            return false;
        }
        if (driver.daysMatter && day != other.day) {
            return false;
        }
        return (!driver.hasDailyLimits || drivingToday <= other.drivingToday)
                && (!driver.hasDrivingBreak || drivingSinceBreak <= other.drivingSinceBreak)
                && (!driver.dutyMatters || duty.beginsNoEarlierThan(other.duty))
                && (driver.limits.routeDuration() == Limits.NO_LIMIT || route.beginsNoEarlierThan(other.route));
    }

    boolean endsBetterThan(Step other) {
        if (Math.abs(total() - other.total()) > SAME_COST * Math.max(1, total())) {
            return total() < other.total();
        }
        return ready != other.ready ? ready < other.ready : legs < other.legs;
    }
}
