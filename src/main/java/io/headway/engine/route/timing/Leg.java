package io.headway.engine.route.timing;

/**
 * A drive and what is done at its end, as one rigid block that may slide in time. Instances are reused, and are read
 * only until the next timing.
 */
public final class Leg {
    /** The place of a break in mid-leg. */
    public static final int ON_THE_ROAD = -2;

    public Activity activity = Activity.END;

    /** The position in the sequence for a stop, and the index in the calendar, or -1, for a break. */
    public int index;

    public int place;
    public int day;
    public int distance;
    public int billed;
    public long driving;
    public long arrival;
    public long duration;

    /** The next leg cannot begin before then, however early this one is. */
    public long release;

    long clearRoadTime;
    long earliestDeparture;
    long latestArrival;

    public long departure() {
        return arrival - driving;
    }

    public long end() {
        return Math.max(arrival + duration, release);
    }

    public boolean isWork() {
        return activity == Activity.STOP || driving > 0 || distance > 0 || billed > 0;
    }

    /** How long after the arrival the driver is still at work. */
    public long workAfterArrival() {
        return activity == Activity.STOP ? duration : 0;
    }

    void describe(Activity what, int which, int where) {
        activity = what;
        index = which;
        place = where;
    }

    void lasts(long time, long until) {
        duration = time;
        release = until;
    }
}
