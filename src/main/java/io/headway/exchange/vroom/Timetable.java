package io.headway.exchange.vroom;

import io.headway.exchange.vroom.Input.Pause;
import io.headway.exchange.vroom.Input.Span;
import io.headway.exchange.vroom.Input.Task;
import io.headway.exchange.vroom.Input.Timing;
import io.headway.exchange.vroom.Input.Truck;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Times a route by VROOM's conventions, which are not a Headway plan's: it ends as early as it can, starts as late as
 * that allows, waits on arrival, and holds every break. Times are in hundredths of a second.
 */
final class Timetable {
    /**
     * A task, a break, or the end of the route, which is neither.
     *
     * @param leg the position of the task that it is, or that it comes before
     */
    record Step(
            @Nullable Step previous,
            int leg,
            @Nullable Pause pause,
            long arrival,
            long begin,
            long setup,
            long end,
            long drivingLeft) {}

    private static final long NEVER = -1;

    private final Truck truck;
    private final List<Task> tasks;
    private final int[] places;
    private final Network.Legs legs;

    /** The places are those of the start, the tasks and the end. */
    Timetable(Truck truck, List<Task> tasks, int[] places, Network.Legs legs) {
        this.truck = truck;
        this.tasks = tasks;
        this.places = places.clone();
        this.legs = legs;
    }

    /** The steps from the start to the end. */
    List<Step> steps() {
        long early = truck.shift().hours().from();
        Step best = drive(early);
        if (best == null) {
            throw new VroomException(
                    VroomException.Code.INTERNAL, "The route of vehicle " + truck.id() + " could not be timed.");
        }
        long end = best.end;
        long late = end / Clock.PER_SECOND;
        while (early < late) {
            long middle = early + (late - early + 1) / 2;
            Step delayed = drive(middle);
            if (delayed != null && delayed.end == end) {
                early = middle;
                best = delayed;
            } else {
                late = middle - 1;
            }
        }
        List<Step> steps = new ArrayList<>();
        for (Step step = best; step != null; step = step.previous) {
            steps.add(0, step);
        }
        return steps;
    }

    /** Being earlier never hurts, so it is enough to keep the earliest way to each task for each count of breaks taken. */
    private @Nullable Step drive(long departureSecond) {
        List<Pause> pauses = truck.shift().pauses();
        long departure = departureSecond * Clock.PER_SECOND;
        @Nullable Step[] byBreaksTaken = new Step[pauses.size() + 1];
        byBreaksTaken[0] = new Step(null, 0, null, departure, departure, 0, departure, 0);
        for (int leg = 0; leg <= tasks.size(); leg++) {
            long driving = (long) legs.seconds().get(places[leg], places[leg + 1])
                    * truck.driving().pace();
            @Nullable Step[] next = new Step[byBreaksTaken.length];
            for (int before = 0; before < byBreaksTaken.length; before++) {
                Step step = byBreaksTaken[before];
                long left = driving;
                for (int taken = before; step != null; taken++) {
                    Step reached = reach(step, leg, left);
                    Step rival = next[taken];
                    if (reached != null && (rival == null || reached.end <= rival.end)) {
                        next[taken] = reached;
                    }
                    step = taken < pauses.size() ? rest(step, leg, left, pauses.get(taken)) : null;
                    left = step == null ? 0 : step.drivingLeft;
                }
            }
            byBreaksTaken = next;
        }
        return byBreaksTaken[pauses.size()];
    }

    /** The driver drives on until the break may begin. */
    private static @Nullable Step rest(Step from, int leg, long drivingLeft, Pause pause) {
        long begin = begin(pause.timing().windows(), from.end);
        long driven = Math.min(drivingLeft, begin - from.end);
        long end = begin + pause.timing().service() * Clock.PER_SECOND;
        return begin == NEVER
                ? null
                : new Step(from, leg, pause, from.end + driven, begin, 0, end, drivingLeft - driven);
    }

    private @Nullable Step reach(Step from, int leg, long drivingLeft) {
        Timing timing = leg < tasks.size()
                ? tasks.get(leg).timing()
                : new Timing(0, 0, List.of(truck.shift().hours()));
        long arrival = from.end + drivingLeft;
        long begin = begin(timing.windows(), arrival);
        long setup = places[leg] == places[leg + 1] ? 0 : timing.setup() * Clock.PER_SECOND;
        long end = begin + setup + timing.service() * Clock.PER_SECOND;
        return begin == NEVER ? null : new Step(from, leg, null, arrival, begin, setup, end, 0);
    }

    private static long begin(List<Span> windows, long ready) {
        for (Span window : windows) {
            if (ready <= window.until() * Clock.PER_SECOND) {
                return Math.max(ready, window.from() * Clock.PER_SECOND);
            }
        }
        return NEVER;
    }
}
