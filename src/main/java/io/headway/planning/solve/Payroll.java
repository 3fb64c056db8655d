package io.headway.planning.solve;

import io.headway.execution.Instants;
import io.headway.execution.Route;
import io.headway.execution.Setup;
import io.headway.execution.Snapshot;
import io.headway.execution.Stop;
import io.headway.fleet.Vehicle;
import io.headway.fleet.VehicleCosts;
import io.headway.planning.Cost;
import io.headway.travel.Location;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** What stops cost. A leg and its stop count for the date on which the leg begins. */
public final class Payroll {
    private static final double SECONDS_PER_HOUR = 3600;

    private Payroll() {}

    /** The pay for some of a route's stops, date by date and without the fixed cost. */
    public static List<Cost.DayPay> days(Setup setup, Route route, List<Stop> stops) {
        Vehicle vehicle = setup.vehicle(route.vehicle());
        Location home = setup.homeOf(vehicle, route.trip().depot());
        Map<LocalDate, List<Stop>> byDate = stops.stream()
                .collect(Collectors.groupingBy(
                        stop -> LocalDate.ofInstant(stop.leaveAt(), setup.zone()), TreeMap::new, Collectors.toList()));
        List<Cost.DayPay> days = new ArrayList<>();
        byDate.forEach(
                (date, ofDate) -> day(date, ofDate, vehicle.costs(), home).ifPresent(days::add));
        return days;
    }

    private static Optional<Cost.DayPay> day(LocalDate date, List<Stop> stops, VehicleCosts costs, Location home) {
        List<Stop> work =
                stops.stream().filter(stop -> stop.moves() || stop.serves()).toList();
        long nights = stops.stream()
                .filter(stop ->
                        stop.kind() == Stop.Kind.NIGHT && !stop.location().samePlaceAs(home))
                .count();
        if (work.isEmpty() && nights == 0) {
            return Optional.empty();
        }
        double km = work.stream().mapToDouble(Stop::km).sum();
        Duration duty = Duration.ZERO;
        double guarantee = 0;
        if (!work.isEmpty()) {
            Stop last = work.get(work.size() - 1);
            duty = Duration.between(work.get(0).leaveAt(), last.serves() ? last.end() : last.arrival());
            guarantee = cents(costs.perKm() * Math.max(0, costs.minKmPerDay() - km));
        }
        double distancePay = cents(costs.perKm() * km);
        double dutyPay = cents(costs.perHour() * (double) duty.toSeconds() / SECONDS_PER_HOUR);
        double nightPay = cents(costs.nightAway() * (double) nights);
        double total = cents(distancePay + guarantee + dutyPay + nightPay);
        return Optional.of(
                new Cost.DayPay(date, thousandths(km), duty, distancePay, guarantee, dutyPay, nightPay, total));
    }

    /** One vehicle's pay from today on. A daily one's fixed cost shows until its hire has begun. */
    public static Cost.VehiclePay fromToday(Snapshot snapshot, Route route, boolean hired) {
        Instant today = Instants.startOfDay(snapshot.now(), snapshot.setup().zone());
        List<Stop> stops = Route.joined(route.doneSince(today), route.ahead());
        stops.removeIf(stop -> stop.leaveAt().isBefore(today));
        List<Cost.DayPay> days = days(snapshot.setup(), route, stops);
        Vehicle vehicle = snapshot.setup().vehicle(route.vehicle());
        boolean due = vehicle.hiring() == Vehicle.Hiring.DAILY
                ? hired || (route.hiredFrom() != null && route.hiredFrom().isAfter(snapshot.now()))
                : !days.isEmpty();
        double fixed = due ? vehicle.costs().fixed() : 0;
        return new Cost.VehiclePay(
                route.vehicle(),
                cents(fixed + days.stream().mapToDouble(Cost.DayPay::total).sum()),
                fixed,
                days);
    }

    static Cost of(Snapshot snapshot, Collection<Route> routes, Collection<String> hired) {
        List<Cost.VehiclePay> vehicles = routes.stream()
                .map(route -> fromToday(snapshot, route, hired.contains(route.vehicle())))
                .filter(pay -> pay.fixed() > 0 || !pay.days().isEmpty())
                .toList();
        return new Cost(
                cents(vehicles.stream().mapToDouble(Cost.VehiclePay::total).sum()), vehicles);
    }

    public static double cents(double money) {
        return Math.rint(money * 100) / 100 + 0.0;
    }

    public static double thousandths(double value) {
        return Math.rint(value * 1000) / 1000 + 0.0;
    }
}
