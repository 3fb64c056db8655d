package io.headway.engine.model;

import java.util.List;

/**
 * A driver's days and breaks, expanded to instants.
 *
 * @param dayStarts where each day after the first begins, ascending; day 0 is the one on which the vehicle starts
 * @param breaks those still to be taken, in the order in which they fall due
 * @param beds the places besides home at which a driver may sleep or stop for lunch
 */
public record WorkCalendar(List<Integer> dayStarts, List<Break> breaks, List<Integer> beds) {
    public static final WorkCalendar NONE = new WorkCalendar(List.of(), List.of(), List.of());

    /** What a break is, which settles where it can be taken. */
    public enum Kind {
        /** At a stop, or at home or a bed on the way. */
        LUNCH,
        /** At home or at a bed. The first rest in the calendar is "tonight". */
        NIGHT,
        /** At home: days off with the night before them, or the time between two shifts. */
        HOME,
        /** Anywhere, in mid-leg too. */
        ROADSIDE
    }

    /**
     * A time free of driving and service. Idle time before and after the route counts.
     *
     * @param starts when it may begin, in order and apart; a night may begin at any time up to its latest start
     * @param earliestEnd it lasts for its duration, and at least until then
     */
    public record Break(Kind kind, List<Window> starts, int duration, int earliestEnd) {
        public Break {
            starts = List.copyOf(starts);
            if (starts.isEmpty() || duration < 0) {
                throw new IllegalArgumentException("A break needs a window, and a duration of zero or more");
            }
        }

        public static Break lunch(Window start, int duration) {
            return new Break(Kind.LUNCH, List.of(start), duration, -Window.END_OF_TIME);
        }

        public static Break roadside(List<Window> starts, int duration) {
            return new Break(Kind.ROADSIDE, starts, duration, -Window.END_OF_TIME);
        }

        /** A {@link Kind#NIGHT} or {@link Kind#HOME} break. */
        public static Break rest(Kind kind, int latestStart, int duration, int earliestEnd) {
            return new Break(kind, List.of(new Window(-Window.END_OF_TIME, latestStart)), duration, earliestEnd);
        }

        public int latestStart() {
            return starts.get(starts.size() - 1).close();
        }

        public boolean isRest() {
            return kind == Kind.NIGHT || kind == Kind.HOME;
        }
    }

    public WorkCalendar {
        dayStarts = List.copyOf(dayStarts);
        breaks = List.copyOf(breaks);
        beds = List.copyOf(beds);
    }

    /** The index of the first rest among the breaks, or -1. */
    public int tonight() {
        for (int b = 0; b < breaks.size(); b++) {
            if (breaks.get(b).isRest()) {
                return b;
            }
        }
        return -1;
    }

    public int dayOf(long time) {
        int day = 0;
        while (day < dayStarts.size() && dayStarts.get(day) <= time) {
            day++;
        }
        return day;
    }
}
