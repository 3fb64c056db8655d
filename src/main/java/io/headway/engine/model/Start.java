package io.headway.engine.model;

/**
 * Where and when a vehicle can next set off, and what its driver has behind him.
 *
 * @param place {@link Vehicle#NOWHERE} starts the route at its first stop
 * @param idleSince the driver has been free, at this place, since then: a break may be counted from it
 * @param underWay it is out on a route: it goes on to its end even with no stops, and takes no goods from the depot
 * @param docked its last stop was served at this place, so that the next one there needs no setup
 */
public record Start(int place, int time, int idleSince, boolean underWay, boolean docked, Worked worked) {
    /** Stands for a time of something that has not begun. */
    public static final int NOT_YET = Integer.MIN_VALUE;

    /**
     * The work done before the start. The first three are those of day 0.
     *
     * @param dutySince the day's first departure, or {@link #NOT_YET}
     * @param routeSince the route's first departure, or {@link #NOT_YET}
     */
    public record Worked(long distance, int driving, int dutySince, int drivingSinceBreak, int routeSince) {
        public static final Worked NOTHING = new Worked(0, 0, NOT_YET, 0, NOT_YET);
    }

    public Start {
        if (idleSince > time) {
            throw new IllegalArgumentException("Idle since " + idleSince + ", which is after the start at " + time);
        }
    }

    /** A driver who has been off duty until then. */
    public static Start fresh(int place, int time) {
        return new Start(place, time, -Window.END_OF_TIME, false, false, Worked.NOTHING);
    }
}
