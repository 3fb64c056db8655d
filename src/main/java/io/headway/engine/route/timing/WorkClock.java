package io.headway.engine.route.timing;

import io.headway.engine.model.Problem;
import io.headway.engine.model.Window;
import io.headway.engine.model.WorkCalendar;
import java.util.ArrayList;
import java.util.List;

/**
 * A clock that stands still while a driver is certain to rest. Timing a route on it with no breaks at all is optimistic,
 * yet knows the hours of the working day.
 */
public final class WorkClock {
    /** For each stop, the reading at which its first window opens. Not to be written to. */
    public final int[] open;

    /** For each stop, the reading at which its last window closes. Not to be written to. */
    public final int[] close;

    private final int[] pauseFrom;
    private final int[] pauseUntil;

    public WorkClock(Problem problem, List<Window> pauses) {
        pauseFrom = pauses.stream().mapToInt(Window::open).toArray();
        pauseUntil = pauses.stream().mapToInt(Window::close).toArray();
        open = new int[problem.stopCount()];
        close = new int[problem.stopCount()];
        for (int stop = 0; stop < open.length; stop++) {
            open[stop] = (int) at(problem.stop(stop).opens());
            close[stop] = (int) at(problem.stop(stop).closes());
        }
    }

    /** The times in which no schedule can have work, in order and apart. */
    public static List<Window> pausesOf(WorkCalendar calendar) {
        List<Window> pauses = new ArrayList<>();
        int covered = -Window.END_OF_TIME;
        for (WorkCalendar.Break pause : calendar.breaks()) {
            int from = Math.max(covered, pause.latestStart());
            if (pause.isRest() && pause.earliestEnd() > from) {
                pauses.add(new Window(from, pause.earliestEnd()));
                covered = pause.earliestEnd();
            }
        }
        return pauses;
    }

    public long at(long time) {
        long reading = time;
        for (int p = 0; p < pauseFrom.length && pauseFrom[p] < time; p++) {
            reading -= Math.min(time, pauseUntil[p]) - pauseFrom[p];
        }
        return reading;
    }
}
