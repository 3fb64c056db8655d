package io.headway.engine.route.timing;

import io.headway.engine.model.RushHours;
import io.headway.engine.model.Start;
import io.headway.engine.model.Travel;
import io.headway.engine.model.Window;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Makes the steps of one timing: it drives legs, and keeps the accounts of the day. Steps come from a reused store. */
final class Road {
    /** When rules may be broken, the cost of each unit of time by which a stop is late. */
    static final double LATE_STOP = 1e6;

    /** The same for a work rule: a driver's rest comes before a customer's window. */
    static final double BROKEN_WORK_RULE = 1e9;

    static final long AT_ONCE = -Window.END_OF_TIME;

    /** The next leg, which the caller describes before it calls {@link #drive}. */
    final Leg next = new Leg();

    private final Leg pause = new Leg();
    private Step[] store = new Step[0];
    private int used;
    private Driver driver;
    private boolean forced;
    private boolean overran;

    Road(Driver first) {
        driver = first;
    }

    /** Frees all steps, and returns the driver's state at the start. */
    Step begin(Driver whose, boolean breakingRules) {
        driver = whose;
        forced = breakingRules;
        used = 0;
        Start start = driver.vehicle.start();
        Start.Worked worked = start.worked();
        Step step = newStep();
        step.before = null;
        step.legs = 0;
        step.nextBreak = 0;
        step.place = start.place();
        step.driven = 0;
        step.docked = start.docked();
        step.ready = start.time();
        step.day = 0;
        step.billedToday = worked.distance();
        step.drivingToday = worked.driving();
        step.drivingSinceBreak = driver.drivingSinceBreak();
        step.duty.begin(worked.dutySince(), worked.dutySince());
        step.route.begin(worked.routeSince(), worked.routeSince());
        step.dutyToday = step.duty.hasBegun() ? Math.max(0, (long) start.idleSince() - worked.dutySince()) : 0;
        step.cost = 0;
        step.guarantee = step.duty.hasBegun() ? driver.unearned(worked.distance()) : 0;
        return step;
    }

    /** Whether the last leg went past a limit on duty or driving. */
    boolean overran() {
        return overran;
    }

    /** A copy of a step that has no leg yet, for a break taken before the first one. */
    Step idle(Step from) {
        Step step = newStep();
        step.copy(from);
        return step;
    }

    /** The clear-road time still to drive to a place. A missing road takes none: only a forced timing meets one. */
    long timeLeft(Step from, int place) {
        int time = driver.travel.time(from.place, place);
        return time == Travel.NO_ROAD ? 0 : time - from.driven;
    }

    /**
     * Drives towards a place for some clear-road time, with the driving breaks that it takes, and does what {@link
     * #next} says.
     *
     * @return null if that breaks a rule
     */
    @Nullable
    Step drive(Step from, int towards, long time, long open, long close) {
        Step at = from;
        long left = time;
        RushHours rush = driver.travel.rushHours();
        while (driver.hasDrivingBreak) {
            long allowed = Math.max(0, driver.limits.breakAfter() - at.drivingSinceBreak);
            if (rush.arrival(at.ready, left) - at.ready <= allowed) {
                break;
            }
            long piece = Math.max(at.drivingSinceBreak == 0 ? 1 : 0, rush.covered(at.ready, at.ready + allowed));
            at = drivingBreak(at, towards, Math.min(piece, left));
            if (at == null) {
                return null;
            }
            left -= at.leg.clearRoadTime;
        }
        return move(at, next, towards, left, open, close);
    }

    @Nullable
    Step drivingBreak(Step from, int towards, long after) {
        pause.describe(Activity.DRIVING_BREAK, -1, from.driven + after == 0 ? from.place : Leg.ON_THE_ROAD);
        pause.lasts(driver.limits.breakDuration(), AT_ONCE);
        return move(from, pause, towards, after, AT_ONCE, Window.END_OF_TIME);
    }

    private @Nullable Step move(Step from, Leg what, int towards, long time, long open, long close) {
        RushHours rush = driver.travel.rushHours();
        long arrival = Math.max(open, rush.arrival(from.ready, time));
        if (arrival > close && !forced) {
            return null;
        }
        Step step = newStep();
        step.copy(from);
        step.before = from;
        step.legs++;
        Leg leg = step.leg;
        leg.describe(what.activity, what.index, what.place);
        leg.lasts(what.duration, what.release);
        leg.arrival = arrival;
        leg.clearRoadTime = time;
        leg.earliestDeparture = from.ready;
        leg.driving = time == 0 ? 0 : arrival - rush.latestDeparture(from.ready, time, arrival);
        leg.day = driver.dayOf(leg.departure(), from.day);
        leg.latestArrival = Math.max(arrival, close);
        if (driver.daysMatter) {
            leg.latestArrival = Math.min(leg.latestArrival, driver.endOf(leg.day) + leg.driving);
        }
        measure(step, towards);
        step.ready = leg.end();
        long excess = account(step, from.blockEnd() + leg.driving);
        overran = excess > 0;
        if (overran && !forced) {
            used--;
            return null;
        }
        double lateness = leg.activity == Activity.STOP || leg.activity == Activity.END ? LATE_STOP : BROKEN_WORK_RULE;
        step.cost += BROKEN_WORK_RULE * excess + lateness * Math.max(0, arrival - close);
        return step;
    }

    /** Gives the leg its share of the way, so that the parts of a split leg add up exactly. */
    private void measure(Step step, int towards) {
        Leg leg = step.leg;
        boolean arrives = leg.place == towards;
        int whole = driver.travel.time(step.place, towards);
        boolean road = whole != Travel.NO_ROAD;
        long distance = road ? driver.travel.distance(step.place, towards) : 0;
        long billed = road ? driver.travel.billed(step.place, towards) : 0;
        long reached = step.driven + leg.clearRoadTime;
        leg.distance =
                (int) ((arrives ? distance : share(distance, reached, whole)) - share(distance, step.driven, whole));
        leg.billed = (int) ((arrives ? billed : share(billed, reached, whole)) - share(billed, step.driven, whole));
        step.docked = leg.activity == Activity.STOP || (step.docked && leg.place == step.place);
        step.driven = arrives ? 0 : reached;
        step.place = arrives ? towards : step.place;
    }

    private static long share(long length, long time, long wholeTime) {
        return time == 0 ? 0 : length * time / wholeTime;
    }

    /** Books a leg on its day, and returns by how much it overruns the limits. */
    private long account(Step step, long unhurried) {
        Leg leg = step.leg;
        if (leg.day != step.day) {
            step.cost += step.guarantee;
            step.guarantee = 0;
            step.day = leg.day;
            step.billedToday = 0;
            step.drivingToday = 0;
            step.dutyToday = 0;
            step.duty.clear();
        }
        step.duty.pass(leg, unhurried);
        step.route.pass(leg, unhurried);
        boolean rests = driver.restsAt(leg);
        step.drivingSinceBreak = rests ? 0 : step.drivingSinceBreak + leg.driving;
        if (!leg.isWork()) {
            return 0;
        }
        long workEnd = leg.arrival + leg.workAfterArrival();
        long duty = workEnd - step.duty.since;
        step.cost += driver.costs.perDistance() * leg.billed + driver.costs.perDuty() * (duty - step.dutyToday);
        step.dutyToday = duty;
        step.billedToday += leg.billed;
        step.drivingToday += leg.driving;
        step.guarantee = driver.unearned(step.billedToday);
        return Math.max(0, duty - driver.limits.dutyPerDay())
                + (leg.driving > 0 ? Math.max(0, step.drivingToday - driver.limits.drivingPerDay()) : 0)
                + (forced ? 0 : Math.max(0, workEnd - step.route.since - driver.limits.routeDuration()));
    }

    private Step newStep() {
        if (used == store.length) {
            store = Arrays.copyOf(store, 2 * used + 16);
            for (int s = used; s < store.length; s++) {
                store[s] = new Step();
            }
        }
        return store[used++];
    }
}
