package io.headway.engine.route.timing;

import io.headway.engine.model.Start;

/** The beginning of a stretch of work whose length matters, pushed as late as the windows so far allow. */
final class Span {
    /** The latest beginning that does not delay the present. */
    long since = Start.NOT_YET;

    private long latest = Start.NOT_YET;

    boolean hasBegun() {
        return since != Start.NOT_YET;
    }

    void begin(long time, long atTheLatest) {
        since = time;
        latest = atTheLatest;
    }

    void clear() {
        begin(Start.NOT_YET, Start.NOT_YET);
    }

    void copy(Span other) {
        begin(other.since, other.latest);
    }

    /** Takes in a leg that would arrive at {@code unhurried} with no waiting: a later beginning absorbs the wait. */
    void pass(Leg leg, long unhurried) {
        if (hasBegun()) {
            latest = Math.min(latest, since + leg.latestArrival - unhurried);
            since = Math.min(latest, since + leg.arrival - unhurried);
        } else if (leg.isWork()) {
            begin(leg.departure(), leg.latestArrival - leg.driving);
        }
    }

    boolean beginsNoEarlierThan(Span other) {
        return !hasBegun() || (other.hasBegun() && since >= other.since && latest >= other.latest);
    }
}
