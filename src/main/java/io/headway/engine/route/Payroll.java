package io.headway.engine.route;

import io.headway.engine.model.Costs;
import io.headway.engine.model.Problem;
import io.headway.engine.model.Start;
import io.headway.engine.model.Stop;
import io.headway.engine.model.Tour;
import io.headway.engine.model.Vehicle;
import io.headway.engine.route.timing.Activity;
import io.headway.engine.route.timing.Itinerary;
import io.headway.engine.route.timing.Leg;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Prices a timed route day by day. The objective leaves out what was earned before the start. */
final class Payroll {
    private final Problem problem;
    private final double guaranteeWeight;
    private final Itinerary none = new Itinerary();
    private long unearned;

    private int day;
    private boolean worked;
    private long distance;
    private long billed;
    private long dutySince;
    private long dutyUntil;
    private int nightsAway;

    Payroll(Problem problem) {
        this.problem = problem;
        guaranteeWeight = problem.policy().guaranteeWeight();
    }

    /** The fixed cost and the change penalties. */
    double assignmentCost(int vehicle, int[] stops, int size) {
        double cost = size == 0 ? 0 : problem.vehicle(vehicle).costs().fixed();
        for (int p = 0; p < size && problem.policy().changePenalty() > 0; p++) {
            int request = problem.requestOf(stops[p]);
            cost += stops[p] == problem.firstStop(request) ? problem.changePenalty(vehicle, request) : 0;
        }
        return cost;
    }

    double objective(int vehicle, int[] stops, int size, Itinerary route) {
        return assignmentCost(vehicle, stops, size)
                + preferencePrice(stops, route)
                + pay(problem.vehicle(vehicle), route, null);
    }

    double idleObjective(int vehicle) {
        return pay(problem.vehicle(vehicle), none, null);
    }

    long unearned() {
        return unearned;
    }

    Schedule idleSchedule(Tour tour) {
        return schedule(tour, none);
    }

    Schedule schedule(Tour tour, Itinerary route) {
        Vehicle vehicle = problem.vehicle(tour.vehicle());
        int[] stops = tour.stops();
        List<Schedule.Day> days = new ArrayList<>();
        pay(vehicle, route, days);
        List<Visit> visits = new ArrayList<>();
        for (int l = 0; l < route.size(); l++) {
            Leg leg = route.leg(l);
            if (leg.activity != Activity.END || leg.place != Vehicle.NOWHERE) {
                visits.add(visit(leg, stops));
            }
        }
        return new Schedule(
                tour,
                visits,
                days,
                tour.size() == 0 ? 0 : vehicle.costs().fixed(),
                preferencePrice(stops, route),
                objective(tour.vehicle(), stops, stops.length, route));
    }

    private static Visit visit(Leg leg, int[] stops) {
        Visit.Kind kind =
                switch (leg.activity) {
                    case STOP -> Visit.Kind.STOP;
                    case LUNCH -> Visit.Kind.LUNCH;
                    case REST -> Visit.Kind.NIGHT;
                    case ROADSIDE_BREAK, DRIVING_BREAK -> Visit.Kind.BREAK;
                    case END -> Visit.Kind.RETURN;
                };
        int index = kind == Visit.Kind.STOP ? stops[leg.index] : leg.index;
        int arrival = Math.toIntExact(leg.arrival);
        return new Visit(
                kind,
                index,
                leg.place == Leg.ON_THE_ROAD ? Visit.ON_THE_ROAD : leg.place,
                Math.toIntExact(leg.departure()),
                arrival,
                arrival,
                Math.toIntExact(leg.end()),
                leg.distance);
    }

    private double preferencePrice(int[] stops, Itinerary route) {
        double price = 0;
        for (int l = 0; l < route.size(); l++) {
            Leg leg = route.leg(l);
            Stop.Preference preference = leg.activity == Activity.STOP
                    ? problem.stop(stops[leg.index]).preference()
                    : null;
            price += preference == null ? 0 : preference.price(leg.arrival);
        }
        return price;
    }

    /** The pay that the objective counts. Adds the days to the list, if there is one. */
    private double pay(Vehicle vehicle, Itinerary route, @Nullable List<Schedule.Day> days) {
        Costs costs = vehicle.costs();
        Start.Worked before = vehicle.start().worked();
        openDay(0);
        worked = before.dutySince() != Start.NOT_YET;
        distance = before.distance();
        billed = before.distance();
        dutySince = worked ? before.dutySince() : 0;
        dutyUntil = worked ? Math.max(dutySince, vehicle.start().idleSince()) : 0;
        unearned = 0;
        double total = -dayObjective(costs);
        for (int l = 0; l < route.size(); l++) {
            Leg leg = route.leg(l);
            if (leg.day != day) {
                total += closeDay(costs, days);
                openDay(leg.day);
            }
            if (leg.isWork()) {
                book(leg);
            }
            if (leg.activity == Activity.REST && leg.place != vehicle.home()) {
                nightsAway++;
                total += leg.index == vehicle.calendar().tonight() ? costs.nightAway() : 0;
            }
        }
        return total + closeDay(costs, days);
    }

    private void openDay(int which) {
        day = which;
        worked = false;
        distance = 0;
        billed = 0;
        dutySince = 0;
        dutyUntil = 0;
        nightsAway = 0;
    }

    private void book(Leg leg) {
        dutySince = worked ? dutySince : leg.departure();
        dutyUntil = leg.arrival + leg.workAfterArrival();
        distance += leg.distance;
        billed += leg.billed;
        worked = true;
    }

    private long shortfall(Costs costs) {
        return worked ? Math.max(0, costs.minDistancePerDay() - billed) : 0;
    }

    private double dayObjective(Costs costs) {
        return costs.perDistance() * (billed + guaranteeWeight * shortfall(costs))
                + costs.perDuty() * (dutyUntil - dutySince);
    }

    private double closeDay(Costs costs, @Nullable List<Schedule.Day> days) {
        unearned += shortfall(costs);
        if (days != null && (worked || nightsAway > 0 || distance > 0)) {
            days.add(new Schedule.Day(
                    day,
                    distance,
                    (int) (dutyUntil - dutySince),
                    costs.perDistance() * billed,
                    costs.perDistance() * shortfall(costs),
                    costs.perDuty() * (dutyUntil - dutySince),
                    costs.nightAway() * nightsAway));
        }
        return dayObjective(costs);
    }
}
