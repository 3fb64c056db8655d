package io.headway.engine.route.timing;

import io.headway.engine.model.Limits;
import io.headway.engine.model.Stop;
import io.headway.engine.model.Window;
import org.jspecify.annotations.Nullable;

/**
 * Decides between which stops each break falls, and which window each stop uses. It is a dynamic programme over stops
 * made and breaks taken, that keeps the ways which are early or cheap.
 */
final class BreakPlanner {
    private final Sequence sequence;
    private final Road road;
    private final BreakOptions options;
    private Frontier current = new Frontier();
    private Frontier next = new Frontier();
    private Driver driver;
    private boolean forced;
    /** Whether the position in hand has been reached with no work rule broken on the way, if perhaps late. */
    private boolean reachedRested;

    private @Nullable Step best;

    BreakPlanner(Sequence sequence, Driver first) {
        this.sequence = sequence;
        driver = first;
        road = new Road(first);
        options = new BreakOptions(sequence, road, first);
    }

    /** The last step of the best way, or null. A forced plan breaks as little as it can, and is never null. */
    @Nullable
    Step plan(Driver whose, boolean breakingRules) {
        driver = whose;
        forced = breakingRules;
        best = null;
        options.begin(driver, forced);
        current.clear(driver.breaks.length);
        current.add(road.begin(driver, forced), driver);
        for (int position = 0; position <= sequence.size && !current.isEmpty(); position++) {
            next.clear(driver.breaks.length);
            advance(position);
            Frontier swap = current;
            current = next;
            next = swap;
        }
        return best;
    }

    /** Whether serving later than need be can pay, or can be the only way. */
    private boolean laterMayPay() {
        return forced || laterMayBeCheaper();
    }

    private boolean laterMayBeCheaper() {
        return sequence.seeksPreferences || driver.limits.routeDuration() != Limits.NO_LIMIT;
    }

    private void advance(int position) {
        int lastGroup = driver.breaks.length;
        reachedRested = false;
        for (int group = current.firstGroup(); group <= Math.min(lastGroup, current.lastGroup()); group++) {
            for (int s = 0; s < current.size(group); s++) {
                Step from = current.get(group, s);
                boolean reached = position == sequence.size ? finish(from) : serve(from, position);
                if (group < driver.breaks.length && !(reached && position == sequence.size && !forced)) {
                    options.expand(from, position, reached && !laterMayPay(), current);
                }
            }
            if (lastGroup == driver.breaks.length && reachedRested && !laterMayBeCheaper()) {
                // Once the stop can be made, putting it off by more than one night gains nothing.
                lastGroup = driver.nextRest[Math.min(lastGroup, driver.nextRest[group] + 1)];
            }
        }
    }

    private boolean serve(Step from, int position) {
        boolean served = serveInWindows(from, position, sequence.notBefore[position]);
        long drive = road.timeLeft(from, sequence.place[position]);
        if (driver.hasDrivingBreak
                && from.drivingSinceBreak > 0
                && from.ready + drive < sequence.stop(position).opens()) {
            Step rested = road.drivingBreak(from, sequence.place[position], 0);
            served |= rested != null && serveInWindows(rested, position, sequence.notBefore[position]);
        }
        if (mayWaitForMidnight(from) && (!served || forced)) {
            long tomorrow = driver.travel.rushHours().arrival(driver.endOf(from.day) + 1L, drive);
            served |= serveInWindows(from, position, Math.max(tomorrow, sequence.notBefore[position]));
        }
        return served;
    }

    /** With daily limits and no night to end the day, the driver waits where he is for the next one. */
    private boolean mayWaitForMidnight(Step from) {
        return driver.hasDailyLimits && driver.endOf(from.day) < driver.due[from.nextBreak];
    }

    private boolean serveInWindows(Step from, int position, long notBefore) {
        Stop stop = sequence.stop(position);
        long drive = road.timeLeft(from, stop.place());
        long duration = (long) stop.service() + (from.docked && from.place == stop.place() ? 0 : stop.setup());
        long pauseBy = forced ? Window.END_OF_TIME : driver.due[from.nextBreak] - duration;
        boolean served = false;
        for (int w = 0; w < stop.windows().size(); w++) {
            Window window = stop.windows().get(w);
            boolean last = w == stop.windows().size() - 1;
            if (from.ready + drive > window.close() && !(forced && last)) {
                continue;
            }
            road.next.describe(Activity.STOP, position, stop.place());
            road.next.lasts(duration, Road.AT_ONCE);
            long open = Math.max(window.open(), notBefore);
            Step step = road.drive(from, stop.place(), drive, open, Math.min(window.close(), pauseBy));
            if (step != null && (forced || driver.clock.at(step.leg.arrival) <= sequence.latest[position])) {
                step.cost += sequence.seeksPreferences ? leastPrice(stop.preference(), step.leg) : 0;
                next.add(step, driver);
                reachedRested |= isRested(step);
                served = true;
                if (!laterMayPay() && !driver.daysMatter) {
                    break;
                }
            }
        }
        return served;
    }

    private boolean isRested(Step step) {
        return !forced || (step.ready <= driver.due[step.nextBreak] && !road.overran());
    }

    private static double leastPrice(Stop.@Nullable Preference preference, Leg leg) {
        return preference == null
                ? 0
                : preference.price(
                        Math.max(leg.arrival, Math.min(preference.window().open(), leg.latestArrival)));
    }

    private boolean finish(Step from) {
        int end = sequence.place[sequence.size];
        long drive = road.timeLeft(from, end);
        boolean finished = finish(from, drive, Road.AT_ONCE);
        if (mayWaitForMidnight(from) && (!finished || forced)) {
            finished |= finish(from, drive, driver.travel.rushHours().arrival(driver.endOf(from.day) + 1L, drive));
        }
        return finished;
    }

    private boolean finish(Step from, long drive, long notBefore) {
        int end = sequence.place[sequence.size];
        int due = driver.due[from.nextBreak];
        road.next.describe(Activity.END, -1, end);
        road.next.lasts(0, Road.AT_ONCE);
        Step step = road.drive(from, end, drive, notBefore, Math.min(driver.vehicle.until(), due));
        if (step == null) {
            return false;
        }
        for (int b = from.nextBreak; b < driver.breaks.length && driver.due[b] < step.ready; b++) {
            step.cost += Road.BROKEN_WORK_RULE * Math.max(0, step.ready - driver.breaks[b].latestStart());
        }
        reachedRested |= isRested(step);
        if (best == null || step.endsBetterThan(best)) {
            best = step;
        }
        return true;
    }
}
