package io.headway.engine.route;

import io.headway.engine.model.Load;
import io.headway.engine.model.Problem;
import io.headway.engine.model.Request;
import io.headway.engine.model.Solution;
import io.headway.engine.model.Stop;
import io.headway.engine.model.Tour;
import io.headway.engine.model.Vehicle;
import io.headway.engine.route.Violation.Rule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Checks finished plans against the problem. It is short and slow, and shares no logic with the {@link Evaluator}. */
public final class Verifier {
    private Verifier() {}

    /** Every rule that one route breaks. */
    public static List<Violation> check(Problem problem, Schedule schedule) {
        List<Violation> found = new ArrayList<>();
        checkCargo(problem, schedule.tour(), found);
        found.addAll(new TimeAudit(problem, schedule).violations());
        return found;
    }

    /** Every rule that a plan breaks. The schedules are those of all vehicles that have stops or are under way. */
    public static List<Violation> check(Problem problem, Solution solution, List<Schedule> schedules) {
        List<Violation> found = new ArrayList<>();
        schedules.forEach(schedule -> found.addAll(check(problem, schedule)));
        List<Tour> tours = schedules.stream()
                .map(Schedule::tour)
                .filter(tour -> tour.size() > 0)
                .toList();
        checkCoverage(problem, solution, tours, found);
        checkFleet(problem, solution, tours, found);
        double objective = schedules.stream().mapToDouble(Schedule::objective).sum()
                + solution.unassigned().stream().mapToDouble(problem::penalty).sum()
                + solution.standby().stream()
                        .mapToDouble(v -> problem.vehicle(v).costs().fixed())
                        .sum();
        if (TimeAudit.differ(objective, solution.objective())
                || !Set.copyOf(tours).equals(Set.copyOf(solution.tours()))) {
            found.add(new Violation(Rule.ARITHMETIC, -1, -1, 0));
        }
        return found;
    }

    private static void checkCargo(Problem problem, Tour tour, List<Violation> found) {
        int v = tour.vehicle();
        Vehicle vehicle = problem.vehicle(v);
        Load load = Load.NONE;
        for (int r :
                Arrays.stream(tour.stops()).map(problem::requestOf).distinct().toArray()) {
            Request request = problem.request(r);
            int first = problem.firstStop(r);
            int[] own = Arrays.stream(tour.stops())
                    .filter(s -> problem.requestOf(s) == r)
                    .toArray();
            if (!Arrays.equals(
                    own, IntStream.rangeClosed(first, problem.lastStop(r)).toArray())) {
                found.add(new Violation(Rule.ORDER, v, own[0], 0));
            }
            if (request.pinnedTruck() != Request.ANY_TRUCK && request.pinnedTruck() != vehicle.truck()) {
                found.add(new Violation(Rule.PIN, v, first, 0));
            }
            if (!request.carried() && !vehicle.features().containsAll(request.requires())) {
                found.add(new Violation(Rule.FEATURE, v, first, 0));
            }
            if (!request.carried() && request.loadedAtStart() && vehicle.start().underWay()) {
                found.add(new Violation(Rule.DEPOT_LOAD, v, first, 0));
            }
            load = load.plus(request.startLoad());
        }
        for (int p = 0; p < tour.size(); p++) {
            Stop stop = problem.stop(tour.stop(p));
            Load after = load.plus(stop.loadChange());
            Load over = (p == 0 ? load.max(after) : after).minus(vehicle.capacity());
            long excess = IntStream.range(0, over.dimensions())
                    .mapToLong(over::get)
                    .max()
                    .orElse(0);
            if (excess > 0 && (p == 0 || !after.fitsIn(load))) {
                found.add(new Violation(Rule.CAPACITY, v, tour.stop(p), excess));
            }
            load = after;
        }
    }

    private static void checkCoverage(Problem problem, Solution solution, List<Tour> tours, List<Violation> found) {
        int[] times = new int[problem.requests().size()];
        for (Tour tour : tours) {
            Arrays.stream(tour.stops()).map(problem::requestOf).distinct().forEach(r -> times[r]++);
        }
        solution.unassigned().forEach(r -> times[r] += problem.request(r).carried() ? 2 : 1);
        for (int r = 0; r < times.length; r++) {
            if (times[r] != 1) {
                found.add(new Violation(Rule.COVERAGE, -1, problem.firstStop(r), 0));
            }
        }
    }

    private static void checkFleet(Problem problem, Solution solution, List<Tour> tours, List<Violation> found) {
        List<Integer> engaged = new ArrayList<>(solution.standby());
        tours.forEach(tour -> engaged.add(tour.vehicle()));
        Set<Integer> trucks = new HashSet<>();
        Load hired = Load.NONE;
        for (int v : engaged) {
            Vehicle vehicle = problem.vehicle(v);
            if (!trucks.add(vehicle.truck())) {
                found.add(new Violation(Rule.TRUCK, v, -1, 0));
            }
            hired = vehicle.forHire() ? hired.plus(vehicle.capacity()) : hired;
        }
        Load lacking = problem.policy().capacityWanted().minus(hired);
        for (Vehicle vehicle : problem.vehicles()) {
            boolean helps = IntStream.range(0, lacking.dimensions())
                    .anyMatch(d -> lacking.get(d) > 0 && vehicle.capacity().get(d) > 0);
            if (vehicle.forHire() && helps && !trucks.contains(vehicle.truck())) {
                found.add(new Violation(Rule.CAPACITY_WANTED, -1, -1, 0));
                break;
            }
        }
        int[] started = new int[problem.policy().maxRoutes().size()];
        for (Tour tour : tours) {
            int depot = problem.vehicle(tour.vehicle()).depot();
            if (depot != Vehicle.NO_DEPOT
                    && ++started[depot] > problem.policy().maxRoutes().get(depot)) {
                found.add(new Violation(Rule.MAX_ROUTES, tour.vehicle(), -1, 1));
            }
        }
    }
}
