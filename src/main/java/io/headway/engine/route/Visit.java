package io.headway.engine.route;

/**
 * A leg and what is done at its end. The vehicle waits where it was, and sets off just in time.
 *
 * @param index the stop, for {@link Kind#STOP}; the break's place in the calendar, or -1 for a driving break
 * @param place {@link #ON_THE_ROAD} for a break in mid-leg; the legs before and after it share the whole leg's length
 * @param start for a stop, when setup and then service begin
 */
public record Visit(Kind kind, int index, int place, int leaveAt, int arrival, int start, int end, int distance) {
    public static final int ON_THE_ROAD = -2;

    /** What is done at a visit. Idle breaks before the first departure and after the return are not visits. */
    public enum Kind {
        STOP,
        LUNCH,
        /** A night, days off or the time between shifts. */
        NIGHT,
        BREAK,
        RETURN
    }
}
