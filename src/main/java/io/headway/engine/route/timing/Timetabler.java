package io.headway.engine.route.timing;

import io.headway.engine.model.Limits;
import io.headway.engine.model.Problem;
import io.headway.engine.model.RushHours;
import java.util.Objects;

/** Times sequences of stops: it plans the breaks, and then slides the legs to their best times. One for each thread. */
public final class Timetabler {
    /** How often a pickup is moved to a later window or day for the sake of its ride. */
    private static final int RIDE_RETRIES = 4;

    private final Sequence sequence;
    private final BreakPlanner planner;
    private final Itinerary route = new Itinerary();
    private final Spans spans;
    private final StartTimes startTimes;

    /** @param anyDriver one of the problem's drivers, which stands in until the first timing */
    public Timetabler(Problem problem, Driver anyDriver) {
        sequence = new Sequence(problem);
        planner = new BreakPlanner(sequence, anyDriver);
        spans = new Spans(problem);
        startTimes = new StartTimes(sequence, route, spans);
    }

    /** The outcome of the last timing that succeeded, until the next one begins. */
    public Itinerary itinerary() {
        return route;
    }

    /** Returns whether the stops can be made within all rules about time and distance. */
    public boolean time(Driver driver, int[] stops, int size) {
        if (!sequence.load(driver, stops, size) || size > driver.limits.totals().stops()) {
            return false;
        }
        if (planAndSlide(driver)) {
            return true;
        }
        // The plan of breaks does not see rides, and may have put a delivery off too far for its preferred window.
        if (!sequence.hasRides || !sequence.hasPreferences) {
            return false;
        }
        sequence.load(driver, stops, size);
        sequence.seeksPreferences = false;
        return planAndSlide(driver);
    }

    private boolean planAndSlide(Driver driver) {
        for (int attempt = 0; attempt <= RIDE_RETRIES; attempt++) {
            Step last = planner.plan(driver, false);
            if (last == null) {
                return false;
            }
            route.follow(last);
            spans.collect(driver, sequence, route);
            int late = startTimes.shortenSpans();
            if (late < 0) {
                return settle(driver) || keepEarliest(driver);
            }
            if (!sequence.hasRides || !putOff(late)) {
                return false;
            }
        }
        return false;
    }

    /** Times the stops whatever rules that breaks: stops are late before a driver misses a rest. */
    public void force(Driver driver, int[] stops, int size) {
        if (time(driver, stops, size)) {
            startTimes.putOffReturn(driver);
            return;
        }
        sequence.load(driver, stops, size);
        route.follow(Objects.requireNonNull(planner.plan(driver, true)));
        spans.collect(driver, sequence, route);
        if (!isTimeDependent(driver) && startTimes.shortenSpans() < 0) {
            settle(driver);
        } else {
            route.follow(Objects.requireNonNull(planner.plan(driver, true)));
        }
    }

    /** Asks the next attempt to make the first stop from this leg on as late as its span needs. */
    private boolean putOff(int late) {
        long arrival = route.leg(late).arrival;
        int l = late;
        for (; l + 1 < route.size() && route.leg(l).activity != Activity.STOP; l++) {
            arrival += route.leg(l + 1).driving;
        }
        Leg leg = route.leg(l);
        if (leg.activity != Activity.STOP || arrival <= sequence.notBefore[leg.index]) {
            return false;
        }
        sequence.notBefore[leg.index] = arrival;
        return true;
    }

    private static boolean isTimeDependent(Driver driver) {
        return !driver.travel.rushHours().periods().isEmpty();
    }

    private boolean settle(Driver driver) {
        if (sequence.hasPreferences || driver.costs.perDuty() > 0) {
            startTimes.minimisePrices();
        }
        if (isTimeDependent(driver)) {
            return driveAgain(driver);
        }
        startTimes.setOffJustInTime(driver);
        return withinTotals(driver.limits.totals());
    }

    /** Sliding took a leg into traffic in which a rule breaks, so the earliest times stand, if they can. */
    private boolean keepEarliest(Driver driver) {
        if (!isTimeDependent(driver)) {
            return false;
        }
        route.follow(Objects.requireNonNull(planner.plan(driver, false)));
        return driveAgain(driver);
    }

    /** Legs slid at their old lengths. Gives each the length that it has at its new time, and checks all again. */
    private boolean driveAgain(Driver driver) {
        RushHours rush = driver.travel.rushHours();
        long ready = driver.vehicle.start().time();
        long today = driver.vehicle.start().worked().driving();
        long sinceBreak = driver.drivingSinceBreak();
        for (int l = 0; l < route.size(); l++) {
            Leg leg = route.leg(l);
            ready = Math.max(ready, leg.earliestDeparture);
            leg.arrival = Math.max(leg.arrival, rush.arrival(ready, leg.clearRoadTime));
            if (leg.clearRoadTime > 0) {
                leg.driving = leg.arrival - rush.latestDeparture(ready, leg.clearRoadTime, leg.arrival);
            }
            today = leg.driving + (leg.day == (l == 0 ? 0 : route.leg(l - 1).day) ? today : 0);
            sinceBreak += leg.driving;
            boolean overdriven = today > driver.limits.drivingPerDay() || sinceBreak > driver.limits.breakAfter();
            if (leg.arrival > leg.latestArrival
                    || (leg.driving > 0 && overdriven)
                    || (driver.daysMatter && driver.dayOf(leg.departure(), 0) != leg.day)) {
                return false;
            }
            if (driver.restsAt(leg)) {
                sinceBreak = 0;
            }
            ready = leg.end();
        }
        spans.collect(driver, sequence, route);
        return spans.hold(route) && withinTotals(driver.limits.totals());
    }

    private boolean withinTotals(Limits.Totals totals) {
        long driving = 0;
        long distance = 0;
        for (int l = 0; l < route.size(); l++) {
            driving += route.leg(l).driving;
            distance += route.leg(l).distance;
        }
        return (totals.driving() == Limits.NO_LIMIT || driving <= totals.driving())
                && (totals.distance() == Limits.NO_LIMIT || distance <= totals.distance());
    }
}
