package io.headway.engine.route.timing;

import io.headway.engine.model.Stop;
import org.jspecify.annotations.Nullable;

/**
 * Slides the legs of an itinerary, which come as early as can be, to their best times. All constraints are differences
 * of two times and all prices are convex, so from the earliest feasible times it is enough to keep putting off the set
 * of legs that gains most (Murota's descent for L-convex functions).
 */
final class StartTimes {
    private final Sequence sequence;
    private final Itinerary route;
    private final Spans spans;
    private final Closure closure = new Closure();

    StartTimes(Sequence sequence, Itinerary route, Spans spans) {
        this.sequence = sequence;
        this.route = route;
        this.spans = spans;
    }

    /** Puts off the beginnings of spans until all hold. Returns the leg that would be too late, or -1. */
    int shortenSpans() {
        // As in Bellman and Ford: a round that still moves something after one round for each span proves a cycle.
        for (int round = 0; round <= spans.size + 1; round++) {
            boolean moved = false;
            for (int span = spans.size - 1; span >= 0; span--) {
                long excess = -spans.slack(span, route);
                if (excess > 0) {
                    int first = spans.first[span];
                    int late = first == Spans.ORIGIN ? spans.last[span] : putOff(first, excess);
                    if (late >= 0) {
                        return late;
                    }
                    moved = true;
                }
            }
            if (!moved) {
                return -1;
            }
        }
        return route.size() - 1;
    }

    private int putOff(int first, long delay) {
        route.leg(first).arrival += delay;
        for (int l = first; route.leg(l).arrival <= route.leg(l).latestArrival; l++) {
            if (l + 1 == route.size() || gapAfter(l) >= 0) {
                return -1;
            }
            route.leg(l + 1).arrival -= gapAfter(l);
        }
        return first;
    }

    private long gapAfter(int l) {
        return route.leg(l + 1).departure() - route.leg(l).arrival - route.leg(l).duration;
    }

    void minimisePrices() {
        while (findGainingSet()) {
            long delay = longestUsefulDelay();
            for (int l = 0; l < route.size(); l++) {
                route.leg(l).arrival += closure.contains(l) ? delay : 0;
            }
        }
    }

    private boolean findGainingSet() {
        closure.reset(route.size());
        for (int l = 0; l < route.size(); l++) {
            Leg leg = route.leg(l);
            closure.weigh(l, leg.arrival >= leg.latestArrival ? Double.POSITIVE_INFINITY : slope(l));
            if (l + 1 < route.size() && gapAfter(l) == 0) {
                closure.require(l, l + 1);
            }
        }
        for (int span = 0; span < spans.size; span++) {
            if (spans.slack(span, route) == 0 && spans.first[span] == Spans.ORIGIN) {
                closure.weigh(spans.last[span], Double.POSITIVE_INFINITY);
            } else if (spans.slack(span, route) == 0) {
                closure.require(spans.last[span], spans.first[span]);
            }
        }
        return closure.solve();
    }

    private double slope(int l) {
        Stop.Preference preference = preference(l);
        long arrival = route.leg(l).arrival;
        if (preference != null && arrival < preference.window().open()) {
            return spans.dutySlope[l] - preference.earlyPrice();
        }
        if (preference != null && arrival >= preference.window().close()) {
            return spans.dutySlope[l] + preference.latePrice();
        }
        return spans.dutySlope[l];
    }

    private Stop.@Nullable Preference preference(int l) {
        Leg leg = route.leg(l);
        return leg.activity == Activity.STOP ? sequence.stop(leg.index).preference() : null;
    }

    /** How far the set can move before a constraint binds or a price changes. */
    private long longestUsefulDelay() {
        long delay = Long.MAX_VALUE;
        for (int l = 0; l < route.size(); l++) {
            if (!closure.contains(l)) {
                continue;
            }
            Leg leg = route.leg(l);
            delay = Math.min(delay, leg.latestArrival - leg.arrival);
            if (l + 1 < route.size() && !closure.contains(l + 1)) {
                delay = Math.min(delay, gapAfter(l));
            }
            Stop.Preference preference = preference(l);
            if (preference != null && leg.arrival < preference.window().close()) {
                int open = preference.window().open();
                delay = Math.min(
                        delay, (leg.arrival < open ? open : preference.window().close()) - leg.arrival);
            }
        }
        for (int span = 0; span < spans.size; span++) {
            int first = spans.first[span];
            if (closure.contains(spans.last[span]) && (first == Spans.ORIGIN || !closure.contains(first))) {
                delay = Math.min(delay, spans.slack(span, route));
            }
        }
        return delay;
    }

    /**
     * Lets the driver wait at his last stop, and not at the roadside or at a bed, so that no leg is promised earlier than
     * it must be. A day that is paid or limited by the hour still ends as soon as it can.
     */
    void setOffJustInTime(Driver driver) {
        for (int l = route.size() - 2; l >= 0; l--) {
            Leg leg = route.leg(l);
            Leg next = route.leg(l + 1);
            boolean slides = leg.activity == Activity.DRIVING_BREAK || leg.activity == Activity.REST;
            boolean endsDay = next.day != leg.day || !next.isWork();
            if (slides && leg.isWork() && !(driver.dutyMatters && endsDay)) {
                leg.arrival += Math.min(gapAfter(l), leg.latestArrival - leg.arrival);
            }
        }
    }

    /** Keeps the driver where the day's work ended, in case more is called in nearby. It never changes what is paid. */
    void putOffReturn(Driver driver) {
        int last = route.size() - 1;
        Leg home = route.leg(last);
        boolean atWork = last == 0
                || route.leg(last - 1).activity == Activity.STOP
                || route.leg(last - 1).activity == Activity.LUNCH;
        if (!atWork
                || home.driving == 0
                || driver.costs.perDuty() > 0
                || !driver.travel.rushHours().periods().isEmpty()) {
            return;
        }
        long free = last == 0
                ? driver.vehicle.start().idleSince()
                : route.leg(last - 1).end();
        long delay = Math.min(
                free + driver.vehicle.waitBeforeReturn() - home.departure(), home.latestArrival - home.arrival);
        for (int span = 0; span < spans.size; span++) {
            delay = spans.last[span] == last ? Math.min(delay, spans.slack(span, route)) : delay;
        }
        home.arrival += Math.max(0, delay);
    }
}
