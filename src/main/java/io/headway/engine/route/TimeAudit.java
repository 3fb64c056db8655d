package io.headway.engine.route;

import io.headway.engine.model.Costs;
import io.headway.engine.model.Limits;
import io.headway.engine.model.Problem;
import io.headway.engine.model.Request;
import io.headway.engine.model.Start;
import io.headway.engine.model.Stop;
import io.headway.engine.model.Travel;
import io.headway.engine.model.Vehicle;
import io.headway.engine.model.Window;
import io.headway.engine.model.WorkCalendar;
import io.headway.engine.route.Violation.Rule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The verifier's reading of one route's times and money, from its visits alone. */
final class TimeAudit {
    private static final int ANY_PLACE = Integer.MIN_VALUE;

    /** A time in which the driver neither drives nor serves. */
    private record Pause(long from, long until, int place) {}

    /** What is done on one day. */
    private record Work(long since, long until, long driving, long billed) {
        Work and(Work later) {
            return new Work(since, later.until, driving + later.driving, billed + later.billed);
        }
    }

    private final Problem problem;
    private final Schedule schedule;
    private final Vehicle vehicle;
    private final List<Visit> visits;
    private final List<Violation> found = new ArrayList<>();
    private final List<Pause> pauses = new ArrayList<>();
    private final long[] billed;

    TimeAudit(Problem problem, Schedule schedule) {
        this.problem = problem;
        this.schedule = schedule;
        vehicle = problem.vehicle(schedule.tour().vehicle());
        visits = schedule.visits();
        billed = new long[visits.size()];
    }

    static boolean differ(double one, double other) {
        return !(Math.abs(one - other) <= 1e-6 + 1e-9 * Math.abs(one));
    }

    List<Violation> violations() {
        checkLegs();
        checkStops();
        checkPauses();
        checkBreaks();
        checkMoney(checkLimits());
        return found;
    }

    private void report(Rule rule, int stop, long excess) {
        found.add(new Violation(rule, schedule.tour().vehicle(), stop, excess));
    }

    private void limit(Rule rule, int stop, long value, long most) {
        if (most != Limits.NO_LIMIT && value > most) {
            report(rule, stop, value - most);
        }
    }

    private void expect(boolean holds) {
        if (!holds) {
            report(Rule.ARITHMETIC, -1, 0);
        }
    }

    private static int stopOf(Visit visit) {
        return visit.kind() == Visit.Kind.STOP ? visit.index() : -1;
    }

    private void checkLegs() {
        Travel travel = vehicle.travel();
        int from = vehicle.start().place();
        long ready = vehicle.start().time();
        int lastStopPlace = from;
        int firstPart = 0;
        for (int i = 0; i < visits.size(); i++) {
            Visit visit = visits.get(i);
            expect(ready <= visit.leaveAt() && visit.leaveAt() <= visit.arrival());
            expect(visit.arrival() <= visit.start() && visit.start() <= visit.end());
            ready = visit.end();
            if (visit.place() == Visit.ON_THE_ROAD) {
                continue;
            }
            int time = travel.time(from, visit.place());
            boolean target = visit.kind() == Visit.Kind.STOP || visit.kind() == Visit.Kind.RETURN;
            boolean cutOff = target && travel.time(lastStopPlace, visit.place()) == Travel.NO_ROAD;
            lastStopPlace = target ? visit.place() : lastStopPlace;
            if (time == Travel.NO_ROAD || cutOff) {
                report(Rule.NO_ROAD, stopOf(visit), 0);
            }
            if (time != Travel.NO_ROAD) {
                checkParts(
                        firstPart, i, time, travel.distance(from, visit.place()), travel.billed(from, visit.place()));
            }
            from = visit.place();
            firstPart = i + 1;
        }
        if (!visits.isEmpty() || vehicle.start().underWay()) {
            expect(vehicle.end() == Vehicle.NOWHERE || (from == vehicle.end() && firstPart == visits.size()));
            limit(Rule.SHIFT, -1, ready, vehicle.until());
        }
    }

    /** The parts of a leg that breaks have split must cover its time and its length. */
    private void checkParts(int first, int last, int time, int distance, long price) {
        long covered = 0;
        long length = 0;
        long priced = 0;
        for (int i = first; i <= last; i++) {
            Visit part = visits.get(i);
            covered += vehicle.travel().rushHours().covered(part.leaveAt(), part.arrival());
            length += part.distance();
            long share = price == distance ? length : price * Math.min(covered, time) / Math.max(1, time);
            billed[i] = (i == last ? price : share) - priced;
            priced += billed[i];
        }
        expect(covered >= time && length == distance);
    }

    private void checkStops() {
        int[] made = visits.stream()
                .mapToInt(TimeAudit::stopOf)
                .filter(stop -> stop >= 0)
                .toArray();
        expect(Arrays.equals(made, schedule.tour().stops()));
        limit(Rule.STOP_COUNT, -1, made.length, vehicle.limits().totals().stops());
        int dock = vehicle.start().docked() ? vehicle.start().place() : ANY_PLACE;
        Map<Integer, Integer> loadedAt = new HashMap<>();
        for (Visit visit : visits) {
            if (visit.kind() != Visit.Kind.STOP) {
                dock = visit.place() == dock ? dock : ANY_PLACE;
                continue;
            }
            Stop stop = problem.stop(visit.index());
            expect(visit.place() == stop.place());
            expect(visit.end() - visit.start() >= stop.service() + (dock == stop.place() ? 0 : stop.setup()));
            dock = stop.place();
            if (stop.windows().stream().noneMatch(window -> window.contains(visit.start()))) {
                report(Rule.WINDOW, visit.index(), Math.max(0, visit.start() - stop.closes()));
            }
            int r = problem.requestOf(visit.index());
            Request request = problem.request(r);
            loadedAt.putIfAbsent(r, request.loadedAtStart() ? visits.get(0).leaveAt() : visit.end());
            if (visit.index() == problem.lastStop(r) && !request.carried()) {
                limit(Rule.RIDE, visit.index(), visit.start() - loadedAt.getOrDefault(r, 0), request.maxRide());
            }
        }
    }

    private static boolean isWork(Visit visit) {
        return visit.kind() == Visit.Kind.STOP || visit.arrival() > visit.leaveAt() || visit.distance() > 0;
    }

    private void checkPauses() {
        Start start = vehicle.start();
        long free = start.idleSince();
        int place = start.underWay() ? start.place() : ANY_PLACE;
        long driving = start.worked().drivingSinceBreak();
        for (Visit visit : visits) {
            if (!isWork(visit) && (visit.place() == place || place == ANY_PLACE)) {
                continue;
            }
            pauses.add(new Pause(free, visit.leaveAt(), place));
            driving = visit.leaveAt() - free >= vehicle.limits().breakDuration() ? 0 : driving;
            if (visit.arrival() > visit.leaveAt()) {
                driving += visit.arrival() - visit.leaveAt();
                limit(
                        Rule.DRIVING_BREAK,
                        stopOf(visit),
                        driving,
                        vehicle.limits().breakAfter());
            }
            free = visit.kind() == Visit.Kind.STOP ? visit.end() : visit.arrival();
            place = visit.place();
        }
        pauses.add(new Pause(free, Long.MAX_VALUE, ANY_PLACE));
    }

    private void checkBreaks() {
        for (WorkCalendar.Break rule : vehicle.calendar().breaks()) {
            long leastLate = Long.MAX_VALUE;
            for (Pause pause : pauses) {
                for (Window window : rule.starts()) {
                    long begins = Math.max(pause.from(), window.open());
                    if (mayBeAt(rule, pause.place())
                            && pause.until() >= Math.max(begins + rule.duration(), rule.earliestEnd())) {
                        leastLate = Math.min(leastLate, begins - window.close());
                    }
                }
            }
            boolean past = rule.latestStart() < vehicle.start().idleSince()
                    && (!rule.isRest() || rule.earliestEnd() <= vehicle.start().idleSince());
            if (leastLate > 0 && !past && !(visits.isEmpty() && !vehicle.start().underWay())) {
                Rule broken =
                        switch (rule.kind()) {
                            case LUNCH -> Rule.LUNCH;
                            case NIGHT -> Rule.NIGHT;
                            case HOME -> Rule.TIME_OFF;
                            case ROADSIDE -> Rule.BREAK;
                        };
                report(broken, -1, leastLate);
            }
        }
    }

    private boolean mayBeAt(WorkCalendar.Break rule, int place) {
        boolean home = place == ANY_PLACE || place == vehicle.home();
        return switch (rule.kind()) {
            case HOME -> home;
            case NIGHT -> home || vehicle.calendar().beds().contains(place);
            case LUNCH, ROADSIDE -> true;
        };
    }

    private Work workBefore() {
        Start.Worked worked = vehicle.start().worked();
        long until = Math.max(worked.dutySince(), vehicle.start().idleSince());
        return new Work(worked.dutySince(), until, worked.driving(), worked.distance());
    }

    private Map<Integer, Work> checkLimits() {
        Limits limits = vehicle.limits();
        Start.Worked before = vehicle.start().worked();
        Map<Integer, Work> days = new TreeMap<>();
        if (before.dutySince() != Start.NOT_YET) {
            days.put(0, workBefore());
        }
        Map<Integer, Work> added = new TreeMap<>();
        for (int i = 0; i < visits.size(); i++) {
            Visit visit = visits.get(i);
            if (isWork(visit) || billed[i] > 0) {
                long until = visit.kind() == Visit.Kind.STOP ? visit.end() : visit.arrival();
                Work work = new Work(visit.leaveAt(), until, visit.arrival() - visit.leaveAt(), billed[i]);
                added.merge(vehicle.calendar().dayOf(visit.leaveAt()), work, Work::and);
            }
        }
        added.forEach((day, work) -> {
            Work whole = days.merge(day, work, Work::and);
            limit(Rule.DUTY, -1, whole.until() - whole.since(), limits.dutyPerDay());
            limit(Rule.DRIVING, -1, work.driving() > 0 ? whole.driving() : 0, limits.drivingPerDay());
        });
        added.values().stream().reduce(Work::and).ifPresent(all -> {
            long since = before.routeSince() == Start.NOT_YET ? all.since() : before.routeSince();
            limit(Rule.DURATION, -1, all.until() - since, limits.routeDuration());
            limit(Rule.DRIVING, -1, all.driving(), limits.totals().driving());
        });
        limit(Rule.DISTANCE, -1, schedule.distance(), limits.totals().distance());
        return days;
    }

    private double pay(Work day, double guaranteeWeight) {
        Costs costs = vehicle.costs();
        double guaranteed = Math.max(day.billed(), costs.minDistancePerDay());
        return costs.perDistance() * (guaranteeWeight * guaranteed + (1 - guaranteeWeight) * day.billed())
                + costs.perDuty() * (day.until() - day.since());
    }

    private void checkMoney(Map<Integer, Work> days) {
        int[] stops = schedule.tour().stops();
        double weight = problem.policy().guaranteeWeight();
        double pay = stops.length == 0 ? 0 : vehicle.costs().fixed();
        double objective =
                pay - (vehicle.start().worked().dutySince() == Start.NOT_YET ? 0 : pay(workBefore(), weight));
        for (Work day : days.values()) {
            pay += pay(day, 1);
            objective += pay(day, weight);
        }
        for (Visit visit : visits) {
            if (visit.kind() == Visit.Kind.NIGHT && visit.place() != vehicle.home()) {
                pay += vehicle.costs().nightAway();
                objective += visit.index() == vehicle.calendar().tonight()
                        ? vehicle.costs().nightAway()
                        : 0;
            }
            Stop.Preference preference =
                    stopOf(visit) < 0 ? null : problem.stop(visit.index()).preference();
            objective += preference == null ? 0 : preference.price(visit.start());
        }
        objective += Arrays.stream(stops)
                .map(problem::requestOf)
                .distinct()
                .mapToDouble(r -> problem.changePenalty(schedule.tour().vehicle(), r))
                .sum();
        expect(!differ(pay, schedule.pay()) && !differ(objective, schedule.objective()));
    }
}
