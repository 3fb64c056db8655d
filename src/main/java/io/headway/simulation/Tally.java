package io.headway.simulation;

import static java.util.Objects.requireNonNullElse;

import io.headway.execution.Instants;
import io.headway.execution.Route;
import io.headway.execution.Setup;
import io.headway.execution.Snapshot;
import io.headway.execution.Stop;
import io.headway.fleet.TimeWindow;
import io.headway.fleet.Vehicle;
import io.headway.planning.Cost;
import io.headway.planning.Plan;
import io.headway.planning.solve.Payroll;
import io.headway.request.RequestStatus;
import io.headway.simulation.Figures.Day;
import io.headway.simulation.scenario.Call;
import io.headway.simulation.scenario.Scenario;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Adds up a replay. Work is measured by whole days, in the fleet's zone. */
final class Tally {
    private final Scenario scenario;
    private final TimeWindow measured;
    private final Map<LocalDate, Day> days = new TreeMap<>();
    private final Set<String> moved = new HashSet<>();
    private double emptyKm;
    private int lateStops;
    private Duration lateBy = Duration.ZERO;

    Tally(Scenario scenario) {
        this.scenario = scenario;
        this.measured = requireNonNullElse(scenario.replayOrDefaults().measured(), new TimeWindow(null, null));
    }

    void planned(Snapshot before, Plan plan, Snapshot after) {
        Map<String, String> now = after.assignments();
        before.assignments().forEach((request, vehicle) -> {
            if (!vehicle.equals(now.getOrDefault(request, vehicle))) {
                moved.add(request);
            }
        });
        for (String hired : plan.hire()) {
            Instant from = requireNonNullElse(after.route(hired).hiredFrom(), after.now());
            add(new Day(dateOf(from), 0, 0, after.setup().vehicle(hired).costs().fixed()));
        }
    }

    Figures figures(Snapshot end, World world, List<String> violations, int runs) {
        end.routes().values().forEach(route -> count(end.setup(), route));
        List<String> due = scenario.requests().stream()
                .filter(call -> isMeasured(dateOf(dueAt(call))))
                .map(call -> call.request().id())
                .filter(id -> !world.withdrawn().contains(id))
                .toList();
        List<Day> rounded = days.values().stream()
                .map(day -> new Day(day.date(), day.vehicles(), cents(day.distance()), cents(day.cost())))
                .toList();
        return new Figures(
                cents(days.values().stream().mapToDouble(Day::distance).sum()),
                cents(days.values().stream().mapToDouble(Day::cost).sum()),
                due.size(),
                (int) due.stream()
                        .filter(id -> end.closed().get(id) != RequestStatus.DELIVERED)
                        .count(),
                lateStops,
                lateBy,
                cents(emptyKm),
                (int) due.stream().filter(moved::contains).count(),
                runs,
                rounded,
                violations,
                world.disturbed().stream().sorted().toList());
    }

    private void count(Setup setup, Route route) {
        Vehicle vehicle = setup.vehicle(route.vehicle());
        Set<LocalDate> worked = new HashSet<>();
        Stop previous = null;
        for (Stop stop : route.done()) {
            LocalDate date = dateOf(stop.leaveAt());
            boolean setsOut = previous == null || previous.kind() == Stop.Kind.RETURN;
            if ((stop.serves() || stop.moves()) && worked.add(date)) {
                boolean fixedIsDue = setsOut && vehicle.hiring() == Vehicle.Hiring.PERMANENT;
                add(new Day(date, 1, 0, fixedIsDue ? vehicle.costs().fixed() : 0));
            }
            if (isMeasured(date)) {
                boolean empty = (setsOut || previous == null) ? carriedNothingTo(stop) : isEmpty(previous);
                emptyKm += empty ? stop.km() : 0;
                lateStops += stop.lateBy().isZero() ? 0 : 1;
                lateBy = lateBy.plus(stop.lateBy());
            }
            add(new Day(date, 0, stop.km(), 0));
            previous = stop;
        }
        for (Cost.DayPay pay : Payroll.days(setup, route, route.done())) {
            add(new Day(pay.date(), 0, 0, pay.total()));
        }
    }

    /** For the first leg of a trip, which has no stop before it. */
    private static boolean carriedNothingTo(Stop first) {
        return first.kind() == Stop.Kind.PICKUP || (first.kind() != Stop.Kind.DELIVERY && isEmpty(first));
    }

    private static boolean isEmpty(Stop after) {
        return after.load().byName().values().stream().allMatch(amount -> amount.signum() == 0);
    }

    private void add(Day part) {
        if (isMeasured(part.date()) && (part.vehicles() > 0 || part.distance() > 0 || part.cost() > 0)) {
            days.merge(
                    part.date(),
                    part,
                    (a, b) -> new Day(
                            a.date(), a.vehicles() + b.vehicles(), a.distance() + b.distance(), a.cost() + b.cost()));
        }
    }

    /** When its first stop can first be made. */
    private Instant dueAt(Call call) {
        List<TimeWindow> windows = call.request().tasks().get(0).windows();
        Instant known = Instants.later(scenario.now(), call.calledInAt());
        return windows.isEmpty() ? known : Instants.later(known, windows.get(0).from());
    }

    private boolean isMeasured(LocalDate date) {
        return !date.isBefore(dateOf(measured.from()))
                && date.atStartOfDay(scenario.fleet().timeZone()).toInstant().isBefore(measured.until());
    }

    private LocalDate dateOf(Instant time) {
        return LocalDate.ofInstant(time, scenario.fleet().timeZone());
    }

    static double cents(double amount) {
        return Math.round(amount * 100) / 100.0;
    }
}
