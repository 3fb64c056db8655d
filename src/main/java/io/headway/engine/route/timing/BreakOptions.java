package io.headway.engine.route.timing;

import io.headway.engine.model.RushHours;
import io.headway.engine.model.Start;
import io.headway.engine.model.Travel;
import io.headway.engine.model.Vehicle;
import io.headway.engine.model.Window;
import io.headway.engine.model.WorkCalendar.Break;
import io.headway.engine.model.WorkCalendar.Kind;
import org.jspecify.annotations.Nullable;

/** The places worth trying for a driver's next break, on his way to the stop at some position. */
final class BreakOptions {
    private static final int NONE = Integer.MIN_VALUE;

    private final Sequence sequence;
    private final Road road;
    private Driver driver;
    private boolean forced;
    private int position;
    private Frontier results = new Frontier();

    BreakOptions(Sequence sequence, Road road, Driver first) {
        this.sequence = sequence;
        this.road = road;
        driver = first;
    }

    void begin(Driver whose, boolean breakingRules) {
        driver = whose;
        forced = breakingRules;
    }

    /** @param mayDefer the stop can be made before the break, and making it later cannot pay in itself */
    void expand(Step from, int nextPosition, boolean mayDefer, Frontier into) {
        position = nextPosition;
        results = into;
        Break pause = driver.breaks[from.nextBreak];
        if (mayDefer && endsBefore(from, driver.due[from.nextBreak])) {
            return;
        }
        if (from.legs == 0 && takeBeforeLeaving(from, pause)) {
            return;
        }
        if (!pause.isRest() && !(mayDefer && servedBefore(from, pause))) {
            takeShort(from, pause);
        }
        int rest = driver.nextRest[from.nextBreak];
        if (rest < driver.breaks.length && from.driven == 0) {
            takeRest(from, rest);
        }
    }

    /** Whether the whole route is sure to be over by then, so that a break would only delay it. */
    private boolean endsBefore(Step from, long time) {
        if (driver.hasDailyLimits
                || driver.hasDrivingBreak
                || sequence.hasGaps
                || sequence.hasRides
                || !driver.travel.rushHours().periods().isEmpty()) {
            return false;
        }
        long arrival = from.ready + road.timeLeft(from, target());
        return Math.max(arrival + sequence.workAhead[position], sequence.earliestEnd[position]) <= time;
    }

    private boolean servedBefore(Step from, Break pause) {
        long start = Math.max(
                from.ready + road.timeLeft(from, target()),
                sequence.stop(position).opens());
        return !sequence.hasGaps
                && start + sequence.stop(position).service()
                        <= pause.starts().get(0).open();
    }

    private int target() {
        return sequence.place[position];
    }

    /** Counts a break from the time since which the driver has been free. Returns whether no other way can be better. */
    private boolean takeBeforeLeaving(Step from, Break pause) {
        Start start = driver.vehicle.start();
        long begins = firstStart(pause, start.idleSince());
        if (begins == NONE || (start.underWay() && (begins >= from.ready || pause.isRest()))) {
            return false;
        }
        Step step = road.idle(from);
        step.ready = Math.max(from.ready, Math.max(begins + pause.duration(), pause.earliestEnd()));
        step.drivingSinceBreak = pause.duration() >= driver.limits.breakDuration() ? 0 : from.drivingSinceBreak;
        offer(step, from.nextBreak + 1);
        return begins < from.ready && !pause.isRest();
    }

    private static long firstStart(Break pause, long free) {
        for (int w = 0; w < pause.starts().size(); w++) {
            if (pause.starts().get(w).close() >= free) {
                return Math.max(free, pause.starts().get(w).open());
            }
        }
        return NONE;
    }

    private void takeShort(Step from, Break pause) {
        for (int w = 0; w < pause.starts().size(); w++) {
            Window window = pause.starts().get(w);
            if (pause.kind() == Kind.ROADSIDE) {
                takeAtRoadside(from, pause, window);
            } else if (from.driven == 0) {
                takeLunch(from, pause, window);
            }
        }
    }

    private boolean hasLeft(Step from) {
        return from.legs > 0 || driver.vehicle.start().underWay();
    }

    /** The driver drives on until the break may begin. If a driving break falls due before then, one pause is both. */
    private void takeAtRoadside(Step from, Break pause, Window window) {
        RushHours rush = driver.travel.rushHours();
        long drive =
                Math.min(road.timeLeft(from, target()), rush.covered(from.ready, Math.max(from.ready, window.open())));
        pauseAfter(from, drive, pause.duration(), window);
        if (driver.hasDrivingBreak) {
            long allowed = rush.covered(
                    from.ready, from.ready + Math.max(0, driver.limits.breakAfter() - from.drivingSinceBreak));
            pauseAfter(
                    from, Math.min(drive, allowed), Math.max(pause.duration(), driver.limits.breakDuration()), window);
        }
    }

    private void pauseAfter(Step from, long drive, long duration, Window window) {
        if (drive > 0 || hasLeft(from)) {
            boolean there = drive == road.timeLeft(from, target()) && target() != Vehicle.NOWHERE;
            int place = there ? target() : from.driven + drive == 0 ? from.place : Leg.ON_THE_ROAD;
            road.next.describe(Activity.ROADSIDE_BREAK, driver.calendarIndex[from.nextBreak], place);
            road.next.lasts(duration, driver.breaks[from.nextBreak].earliestEnd());
            offer(road.drive(from, target(), drive, window.open(), window.close()), from.nextBreak + 1);
        }
    }

    /** Lunch is at the stop before, at the stop after, or on a long leg at home or a bed on the way. */
    private void takeLunch(Step from, Break pause, Window window) {
        if (hasLeft(from)) {
            lunchAt(from, from.place, pause, window);
        }
        if (from.ready >= window.open() || from.place == target()) {
            return;
        }
        if (from.ready + road.timeLeft(from, target()) > window.close()) {
            int place = placeOnTheWay(from, pause, window);
            if (place != NONE) {
                lunchAt(from, place, pause, window);
            }
        } else if (position < sequence.size) {
            lunchAt(from, target(), pause, window);
        }
    }

    private int placeOnTheWay(Step from, Break pause, Window window) {
        int best = NONE;
        long shortest = Long.MAX_VALUE;
        for (int bed : driver.beds) {
            long detour = (long) driver.travel.billed(from.place, bed) + driver.travel.billed(bed, target());
            if (detour < shortest && bed != from.place && isOnTheWay(from, bed, pause.duration())) {
                long arrival = from.ready + driver.travel.time(from.place, bed);
                if (arrival <= window.close() && leavesTime(Math.max(arrival, window.open()) + pause.duration(), bed)) {
                    best = bed;
                    shortest = detour;
                }
            }
        }
        return best;
    }

    private void lunchAt(Step from, int place, Break pause, Window window) {
        road.next.describe(Activity.LUNCH, driver.calendarIndex[from.nextBreak], place);
        road.next.lasts(pause.duration(), pause.earliestEnd());
        offer(road.drive(from, place, road.timeLeft(from, place), window.open(), window.close()), from.nextBreak + 1);
    }

    /** Ends the day. Short breaks that are still due are then idle time at the bed, if it is reached in time for them. */
    private void takeRest(Step from, int index) {
        Break rest = driver.breaks[index];
        long duration = rest.duration();
        long release = rest.earliestEnd();
        for (int b = from.nextBreak; b < index; b++) {
            duration = Math.max(duration, driver.breaks[b].duration());
            release = Math.max(release, Driver.soonestEnd(driver.breaks[b]));
        }
        if (!leavesTime(release, target())) {
            return;
        }
        long close = driver.due[from.nextBreak];
        if (from.legs == 0 && driver.vehicle.start().underWay() && maySleepAt(from.place, rest)) {
            long rested = from.ready - driver.vehicle.start().idleSince();
            if (driver.vehicle.start().idleSince() <= close) {
                road.next.lasts(Math.max(0, duration - rested), release);
                sleep(from, from.place, index, from.ready);
            }
        }
        road.next.lasts(duration, release);
        if (rest.kind() == Kind.HOME) {
            if (driver.beds.length > 0 && isOnTheWay(from, driver.beds[0], certainLength(rest))) {
                sleep(from, driver.beds[0], index, close);
            }
        } else {
            sleepAtBestBeds(from, index, close);
        }
    }

    private boolean maySleepAt(int place, Break rest) {
        for (int bed : driver.beds) {
            if (bed == place) {
                return rest.kind() == Kind.NIGHT || place == driver.vehicle.home();
            }
        }
        return false;
    }

    private static long certainLength(Break rest) {
        return Math.max(rest.duration(), (long) rest.earliestEnd() - rest.latestStart());
    }

    /** Tries the bed that costs least, the one nearest to the next stop, and under limits the one nearest to here. */
    private void sleepAtBestBeds(Step from, int index, long close) {
        Travel travel = driver.travel;
        int cheapest = NONE;
        int farthestOn = NONE;
        int nearest = NONE;
        double leastCost = Double.POSITIVE_INFINITY;
        for (int bed : driver.beds) {
            long arrival = from.ready + travel.time(from.place, bed);
            boolean inTime =
                    arrival <= close && leavesTime(Math.max(arrival + road.next.duration, road.next.release), bed);
            if (!(inTime || forced) || !isOnTheWay(from, bed, certainLength(driver.breaks[index]))) {
                continue;
            }
            if (nearest == NONE || travel.time(from.place, bed) < travel.time(from.place, nearest)) {
                nearest = bed;
            }
            if (arrival > close || from.drivingToday + arrival - from.ready > driver.limits.drivingPerDay()) {
                continue;
            }
            double cost = nightCost(from, bed);
            if (cost < leastCost) {
                cheapest = bed;
                leastCost = cost;
            }
            if (farthestOn == NONE || travel.time(bed, target()) < travel.time(farthestOn, target())) {
                farthestOn = bed;
            }
        }
        sleep(from, cheapest, index, close);
        if (farthestOn != cheapest) {
            sleep(from, farthestOn, index, close);
        }
        boolean limited = forced || cheapest == NONE || driver.hasDailyLimits || driver.hasDrivingBreak;
        if (limited && nearest != cheapest && nearest != farthestOn) {
            sleep(from, nearest, index, close);
        }
    }

    private double nightCost(Step from, int bed) {
        long there = driver.travel.billed(from.place, bed);
        double cost = driver.costs.perDistance() * (there + driver.travel.billed(bed, target()))
                + (from.duty.hasBegun() ? driver.unearned(from.billedToday + there) : 0);
        return bed == driver.vehicle.home() ? cost : cost + driver.costs.nightAway();
    }

    private void sleep(Step from, int bed, int index, long close) {
        if (bed == NONE || (bed == from.place && !hasLeft(from))) {
            return;
        }
        road.next.describe(Activity.REST, driver.calendarIndex[index], bed);
        Step step = road.drive(from, bed, road.timeLeft(from, bed), Road.AT_ONCE, close);
        if (step != null && bed != driver.vehicle.home()) {
            step.cost += driver.costs.nightAway();
        }
        offer(step, index + 1);
    }

    /** Both roads exist, and with the pause they are no short cut: screens and bounds rely on the direct leg's time. */
    private boolean isOnTheWay(Step from, int place, long pause) {
        long there = driver.travel.time(from.place, place);
        long onward = driver.travel.time(place, target());
        return there != Travel.NO_ROAD
                && onward != Travel.NO_ROAD
                && there + pause + onward >= road.timeLeft(from, target());
    }

    private boolean leavesTime(long departure, int place) {
        return forced || driver.clock.at(departure) + driver.travel.time(place, target()) <= sequence.latest[position];
    }

    private void offer(@Nullable Step step, int nextBreak) {
        if (step != null
                && (forced
                        || driver.clock.at(step.ready) + road.timeLeft(step, target()) <= sequence.latest[position])) {
            step.nextBreak = nextBreak;
            results.add(step, driver);
        }
    }
}
