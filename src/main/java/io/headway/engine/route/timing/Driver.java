package io.headway.engine.route.timing;

import io.headway.engine.model.Costs;
import io.headway.engine.model.Limits;
import io.headway.engine.model.Start;
import io.headway.engine.model.Travel;
import io.headway.engine.model.Vehicle;
import io.headway.engine.model.Window;
import io.headway.engine.model.WorkCalendar.Break;
import io.headway.engine.model.WorkCalendar.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A vehicle's rules about time, in the form that the planning of breaks reads. */
public final class Driver {
    final Vehicle vehicle;
    final Travel travel;
    final Costs costs;
    final Limits limits;
    final WorkClock clock;
    final double guaranteeWeight;

    /** Those that can still be taken. Breaks that fall inside a rest are folded into it. */
    final Break[] breaks;

    /** For each break, where it stands in the calendar. */
    final int[] calendarIndex;

    /** For each break, and for none left, the time by which work must pause for it or for a later one. */
    final int[] due;

    /** For each break, the first rest at or after it, or the number of breaks. */
    final int[] nextRest;

    /** Home first. */
    final int[] beds;

    final boolean hasDailyLimits;
    final boolean hasDrivingBreak;
    final boolean dutyMatters;
    final boolean daysMatter;
    private final int[] dayStarts;

    public Driver(Vehicle vehicle, WorkClock clock, double guaranteeWeight) {
        this.vehicle = vehicle;
        this.clock = clock;
        this.guaranteeWeight = guaranteeWeight;
        travel = vehicle.travel();
        costs = vehicle.costs();
        limits = vehicle.limits();
        List<Integer> origins = new ArrayList<>();
        breaks = fold(vehicle.calendar().breaks(), vehicle.start(), origins).toArray(Break[]::new);
        calendarIndex = origins.stream().mapToInt(Integer::intValue).toArray();
        due = new int[breaks.length + 1];
        nextRest = new int[breaks.length + 1];
        due[breaks.length] = Window.END_OF_TIME;
        nextRest[breaks.length] = breaks.length;
        for (int b = breaks.length - 1; b >= 0; b--) {
            due[b] = Math.min(due[b + 1], breaks[b].latestStart());
            nextRest[b] = breaks[b].isRest() ? b : nextRest[b + 1];
        }
        beds = IntStream.concat(
                        IntStream.of(vehicle.home()),
                        vehicle.calendar().beds().stream().mapToInt(Integer::intValue))
                .filter(place -> place != Vehicle.NOWHERE)
                .distinct()
                .toArray();
        dayStarts = vehicle.calendar().dayStarts().stream()
                .mapToInt(Integer::intValue)
                .toArray();
        hasDailyLimits = limits.dutyPerDay() != Limits.NO_LIMIT || limits.drivingPerDay() != Limits.NO_LIMIT;
        hasDrivingBreak = limits.breakAfter() != Limits.NO_LIMIT;
        dutyMatters = limits.dutyPerDay() != Limits.NO_LIMIT || costs.perDuty() > 0;
        daysMatter = hasDailyLimits || dutyMatters || costs.minDistancePerDay() > 0;
    }

    private static List<Break> fold(List<Break> all, Start start, List<Integer> origins) {
        List<Break> folded = new ArrayList<>();
        for (int b = 0; b < all.size(); b++) {
            Break next = all.get(b);
            if (next.latestStart() < start.idleSince() && (!next.isRest() || next.earliestEnd() <= start.idleSince())) {
                continue; // Missed or taken before the start: no plan can change that.
            }
            int last = folded.size() - 1;
            if (last >= 0 && folded.get(last).isRest() && liesIn(next, folded.get(last))) {
                folded.set(last, merge(folded.get(last), next));
            } else {
                folded.add(next);
                origins.add(b);
            }
        }
        return folded;
    }

    private static boolean liesIn(Break next, Break rest) {
        return next.latestStart() <= rest.earliestEnd() || (!next.isRest() && soonestEnd(next) <= rest.earliestEnd());
    }

    private static Break merge(Break rest, Break next) {
        return Break.rest(
                next.kind() == Kind.HOME ? Kind.HOME : rest.kind(),
                Math.min(rest.latestStart(), next.latestStart()),
                Math.max(rest.duration(), next.duration()),
                Math.max(rest.earliestEnd(), soonestEnd(next)));
    }

    /** When a break ends for a driver who is free early enough, whichever of its windows he then meets. */
    static int soonestEnd(Break pause) {
        Window last = pause.starts().get(pause.starts().size() - 1);
        return Math.max(pause.earliestEnd(), last.open() + pause.duration());
    }

    int dayOf(long time, int atLeast) {
        int day = atLeast;
        while (day < dayStarts.length && dayStarts[day] <= time) {
            day++;
        }
        return day;
    }

    /** The last instant of a day. */
    int endOf(int day) {
        return day < dayStarts.length ? dayStarts[day] - 1 : Window.END_OF_TIME;
    }

    /** What the objective counts of the guarantee that a day's distance leaves unearned. */
    double unearned(long billed) {
        return guaranteeWeight * costs.perDistance() * Math.max(0, costs.minDistancePerDay() - billed);
    }

    /** Whether a leg ends in a pause that counts as a driving break, wherever in its window it slides. */
    boolean restsAt(Leg leg) {
        return leg.activity != Activity.STOP
                && Math.max(leg.duration, leg.release - leg.latestArrival) >= limits.breakDuration();
    }

    int drivingSinceBreak() {
        Start start = vehicle.start();
        boolean rested = (long) start.time() - start.idleSince() >= limits.breakDuration();
        return rested ? 0 : start.worked().drivingSinceBreak();
    }
}
