package io.headway.engine;

import io.headway.engine.model.Limits;
import io.headway.engine.model.Policy;
import io.headway.engine.model.Problem;
import io.headway.engine.model.Request;
import io.headway.engine.model.Tour;
import io.headway.engine.model.Vehicle;
import io.headway.engine.model.Window;
import io.headway.engine.model.WorkCalendar;
import io.headway.engine.model.WorkCalendar.Kind;
import io.headway.engine.route.Evaluator;
import io.headway.engine.route.Inserter;
import io.headway.engine.route.Route;
import io.headway.engine.route.Rules;
import io.headway.engine.route.Verifier;
import io.headway.engine.route.Violation;
import io.headway.engine.route.Violation.Rule;
import io.headway.engine.search.Budget;
import io.headway.engine.search.Construction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Says why a request is left out of a plan. */
final class Diagnosis {
    /** How many of the nearest suitable vehicles are timed to find the rule in the way. */
    private static final int VEHICLES_TIMED = 3;

    private static final List<Rule> OF_THE_CARGO = List.of(Rule.CAPACITY, Rule.DEPOT_LOAD, Rule.FEATURE, Rule.PIN);

    /** Lifted one at a time, in this order, to see which one is in the way. */
    private static final List<Rule> OF_THE_DRIVER = List.of(
            Rule.LUNCH,
            Rule.BREAK,
            Rule.DRIVING_BREAK,
            Rule.DUTY,
            Rule.DRIVING,
            Rule.DURATION,
            Rule.NIGHT,
            Rule.TIME_OFF,
            Rule.SHIFT);

    private final Evaluator evaluator;
    private final Problem problem;
    private final Inserter inserter;
    private final Route[] bare;
    private final Route[] planned;
    private final Budget budget;

    /** @param budget when it has run out, a cause is named without being narrowed down */
    Diagnosis(Commitments commitments, List<Tour> plan, Budget budget) {
        this.budget = budget;
        evaluator = new Evaluator(commitments.rules());
        problem = commitments.rules().problem();
        inserter = new Inserter(evaluator);
        Construction construction = new Construction(evaluator, commitments.tours());
        bare = construction.openRoutes().toArray(Route[]::new);
        construction.adopt(plan);
        planned = construction.openRoutes().toArray(Route[]::new);
    }

    Reason whyNot(int request) {
        if (problem.vehicles().isEmpty()) {
            return new Reason(Reason.Kind.NO_VEHICLE, null, 0);
        }
        if (Double.isInfinite(inserter.find(bare, bare.length, request, Double.POSITIVE_INFINITY))) {
            return new Reason(Reason.Kind.IMPOSSIBLE, obstacle(request), 0);
        }
        double price = problem.tier(request) == Problem.PRICED && !budget.expired()
                ? inserter.find(planned, planned.length, request, Double.POSITIVE_INFINITY)
                : Double.POSITIVE_INFINITY;
        return Double.isInfinite(price)
                ? new Reason(Reason.Kind.CROWDED_OUT, null, 0)
                : new Reason(Reason.Kind.NOT_WORTH_IT, null, price);
    }

    private Violation obstacle(int request) {
        int first = problem.firstStop(request);
        int[] own = IntStream.rangeClosed(first, problem.lastStop(request)).toArray();
        List<Route> suitable = Arrays.stream(bare)
                .filter(route -> evaluator.rules().admits(route.vehicle(), request))
                .sorted(Comparator.comparingLong(route -> arrival(route.vehicle(), first)))
                .limit(budget.expired() ? 1 : VEHICLES_TIMED)
                .toList();
        if (suitable.isEmpty()) {
            return mismatch(request, own);
        }
        List<Violation> found = new ArrayList<>();
        for (Route route : suitable) {
            int[] carried = route.tour().stops();
            worst(new Tour(route.vehicle(), concat(carried, own))).ifPresent(found::add);
            worst(new Tour(route.vehicle(), concat(own, carried))).ifPresent(found::add);
        }
        found.sort(Comparator.comparing((Violation v) -> v.rule() == Rule.NO_ROAD || v.rule() == Rule.CAPACITY)
                .thenComparingLong(Violation::excess));
        Violation closest =
                found.isEmpty() ? new Violation(Rule.WINDOW, suitable.get(0).vehicle(), first, 0) : found.get(0);
        for (Rule rule : OF_THE_DRIVER) {
            for (Route route : suitable) {
                if (!budget.expired() && fitsWithout(rule, route, request)) {
                    return new Violation(rule, route.vehicle(), closest.stop(), closest.excess());
                }
            }
        }
        return closest;
    }

    private long arrival(int v, int stop) {
        Vehicle vehicle = problem.vehicle(v);
        return (long) vehicle.start().time()
                + vehicle.travel()
                        .time(vehicle.start().place(), problem.stop(stop).place());
    }

    private static int[] concat(int[] one, int[] other) {
        return IntStream.concat(Arrays.stream(one), Arrays.stream(other)).toArray();
    }

    private Optional<Violation> worst(Tour tour) {
        return Verifier.check(problem, evaluator.force(tour)).stream().min(Comparator.comparing(Violation::rule));
    }

    /** No vehicle that could start admits the request: names what the one that comes closest lacks. */
    private Violation mismatch(int r, int[] own) {
        Request request = problem.request(r);
        Violation closest = new Violation(Rule.PIN, -1, own[0], 0);
        for (int v = 0; v < problem.vehicles().size(); v++) {
            Vehicle vehicle = problem.vehicle(v);
            Violation found;
            if (evaluator.rules().admits(v, r)) {
                return new Violation(vehicle.depot() == Vehicle.NO_DEPOT ? Rule.SHIFT : Rule.MAX_ROUTES, v, own[0], 0);
            } else if (problem.allows(v, r)) {
                long excess = IntStream.range(0, problem.dimensions())
                        .mapToLong(d ->
                                request.peakLoad().get(d) - vehicle.capacity().get(d))
                        .max()
                        .orElse(0);
                found = new Violation(Rule.CAPACITY, v, own[0], excess);
            } else if (request.pinnedTruck() != Request.ANY_TRUCK && request.pinnedTruck() != vehicle.truck()) {
                continue;
            } else {
                found = new Violation(
                        vehicle.features().containsAll(request.requires()) ? Rule.DEPOT_LOAD : Rule.FEATURE,
                        v,
                        own[0],
                        0);
            }
            int order = OF_THE_CARGO.indexOf(found.rule()) - OF_THE_CARGO.indexOf(closest.rule());
            closest = order < 0 || (order == 0 && found.excess() < closest.excess()) ? found : closest;
        }
        return closest;
    }

    private boolean fitsWithout(Rule rule, Route route, int request) {
        Vehicle vehicle = problem.vehicle(route.vehicle());
        Vehicle freed = without(rule, vehicle);
        if (freed.equals(vehicle)) {
            return false;
        }
        List<Integer> members = new ArrayList<>(problem.carriedBy(route.vehicle()));
        members.add(request);
        Problem alone = new Problem(
                List.of(freed), members.stream().map(problem::request).toList(), Policy.NONE);
        int[] carried = Arrays.stream(route.tour().stops())
                .map(stop -> alone.firstStop(members.indexOf(problem.requestOf(stop)))
                        + stop
                        - problem.firstStop(problem.requestOf(stop)))
                .toArray();
        Evaluator small = new Evaluator(Rules.of(alone));
        Route start = small.route(0, carried, carried.length);
        return start != null && new Inserter(small).insert(start, members.size() - 1) != null;
    }

    private static Vehicle without(Rule rule, Vehicle vehicle) {
        Limits limits = vehicle.limits();
        Vehicle.Builder freed = vehicle.toBuilder();
        return (switch (rule) {
                    case LUNCH -> freed.calendar(without(Kind.LUNCH, vehicle.calendar()));
                    case BREAK -> freed.calendar(without(Kind.ROADSIDE, vehicle.calendar()));
                    case NIGHT -> freed.calendar(without(Kind.NIGHT, vehicle.calendar()));
                    case TIME_OFF -> freed.calendar(without(Kind.HOME, vehicle.calendar()));
                    case DRIVING_BREAK ->
                        freed.limits(limits.withDrivingBreak(Limits.NO_LIMIT, limits.breakDuration()));
                    case DUTY -> freed.limits(limits.withDaily(Limits.NO_LIMIT, limits.drivingPerDay()));
                    case DRIVING -> freed.limits(limits.withDaily(limits.dutyPerDay(), Limits.NO_LIMIT));
                    case DURATION -> freed.limits(limits.withRouteDuration(Limits.NO_LIMIT));
                    default -> freed.until(Window.END_OF_TIME);
                })
                .build();
    }

    private static WorkCalendar without(Kind kind, WorkCalendar calendar) {
        return new WorkCalendar(
                calendar.dayStarts(),
                calendar.breaks().stream().filter(pause -> pause.kind() != kind).toList(),
                calendar.beds());
    }
}
