package io.headway.engine;

import io.headway.engine.model.Limits;
import io.headway.engine.model.Load;
import io.headway.engine.model.Problem;
import io.headway.engine.model.Request;
import io.headway.engine.model.Start;
import io.headway.engine.model.Stop;
import io.headway.engine.model.Tour;
import io.headway.engine.model.Vehicle;
import io.headway.engine.model.Window;
import io.headway.engine.model.WorkCalendar;
import io.headway.engine.model.WorkCalendar.Break;
import io.headway.engine.route.Evaluator;
import io.headway.engine.route.Rules;
import io.headway.engine.route.Schedule;
import io.headway.engine.route.Verifier;
import io.headway.engine.route.Violation;
import io.headway.engine.route.Visit;
import io.headway.engine.search.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What vehicles must finish, whatever it takes. Where that breaks a rule, the rule is eased by just enough and for that
 * vehicle alone, so that it can go on getting work. One that no easing helps is taken out of the problem.
 *
 * @param rules of the eased problem, whose indices are those of the original
 * @param tours a feasible tour in the eased problem for each vehicle that must finish something
 * @param stranded the schedules of the vehicles that were taken out
 */
record Commitments(Rules rules, List<Tour> tours, List<Schedule> stranded) {
    static Commitments of(Problem problem, List<Tour> standing, Budget budget) {
        Rules rules = Rules.of(problem);
        Evaluator evaluator = new Evaluator(rules);
        List<Tour> tours = new ArrayList<>();
        List<Schedule> breaking = new ArrayList<>();
        for (int v = 0; v < problem.vehicles().size(); v++) {
            if (problem.vehicle(v).start().underWay() || !problem.carriedBy(v).isEmpty()) {
                Tour tour = new CarriedOrder(evaluator, v).best(standing, budget);
                if (evaluator.route(tour) == null) {
                    breaking.add(evaluator.force(tour));
                } else {
                    tours.add(tour);
                }
            }
        }
        return breaking.isEmpty() ? new Commitments(rules, tours, List.of()) : ease(problem, tours, breaking);
    }

    private static Commitments ease(Problem problem, List<Tour> tours, List<Schedule> breaking) {
        List<Vehicle> vehicles = new ArrayList<>(problem.vehicles());
        List<Request> requests = new ArrayList<>(problem.requests());
        for (Schedule schedule : breaking) {
            vehicles.set(schedule.tour().vehicle(), eased(problem, schedule));
            schedule.visits().forEach(visit -> widenWindow(problem, visit, requests));
        }
        Rules rules = Rules.of(new Problem(vehicles, requests, problem.policy()));
        Evaluator evaluator = new Evaluator(rules);
        List<Schedule> stranded = new ArrayList<>();
        for (Schedule schedule : breaking) {
            int v = schedule.tour().vehicle();
            if (evaluator.route(schedule.tour()) != null) {
                tours.add(schedule.tour());
                continue;
            }
            stranded.add(schedule);
            Vehicle vehicle = vehicles.get(v);
            vehicles.set(
                    v,
                    vehicle.toBuilder()
                            .start(Start.fresh(vehicle.home(), 1))
                            .until(0)
                            .build());
            for (int r : problem.carriedBy(v)) {
                requests.set(
                        r,
                        Request.of(requests.get(r).stops())
                                .startLoad(requests.get(r).startLoad())
                                .pinnedTo(vehicle.truck())
                                .penalty(0.0)
                                .build());
            }
        }
        return new Commitments(
                stranded.isEmpty() ? rules : Rules.of(new Problem(vehicles, requests, problem.policy())),
                tours,
                stranded);
    }

    private static void widenWindow(Problem problem, Visit visit, List<Request> requests) {
        if (visit.kind() != Visit.Kind.STOP || visit.start() > Window.END_OF_TIME) {
            return;
        }
        int r = problem.requestOf(visit.index());
        List<Stop> stops = new ArrayList<>(requests.get(r).stops());
        Stop stop = problem.stop(visit.index());
        stops.set(visit.index() - problem.firstStop(r), stop.withWindows(reaching(stop.windows(), visit.start())));
        requests.set(r, requests.get(r).withStops(stops));
    }

    /** The windows, with the last one open at least until then. */
    private static List<Window> reaching(List<Window> windows, int time) {
        List<Window> wider = new ArrayList<>(windows);
        Window last = wider.remove(wider.size() - 1);
        wider.add(new Window(last.open(), Math.max(last.close(), Math.min(time, Window.END_OF_TIME))));
        return wider;
    }

    private static Vehicle eased(Problem problem, Schedule schedule) {
        Vehicle vehicle = problem.vehicle(schedule.tour().vehicle());
        List<Visit> visits = schedule.visits();
        int ends = visits.isEmpty()
                ? vehicle.start().time()
                : visits.get(visits.size() - 1).end();
        List<Break> breaks = new ArrayList<>();
        for (int b = 0; b < vehicle.calendar().breaks().size(); b++) {
            breaks.add(eased(vehicle, b, visits, ends));
        }
        Load carried = problem.carriedBy(schedule.tour().vehicle()).stream()
                .map(r -> problem.request(r).peakLoad())
                .reduce(Load.NONE, Load::plus);
        return vehicle.toBuilder()
                .until(Math.min(Window.END_OF_TIME, Math.max(vehicle.until(), ends)))
                .capacity(vehicle.capacity().max(carried))
                .limits(eased(vehicle.limits(), Verifier.check(problem, schedule)))
                .calendar(new WorkCalendar(
                        vehicle.calendar().dayStarts(),
                        breaks,
                        vehicle.calendar().beds()))
                .build();
    }

    /** A break may begin as late as the first pause from which the schedule counts it. */
    private static Break eased(Vehicle vehicle, int index, List<Visit> visits, int ends) {
        Break pause = vehicle.calendar().breaks().get(index);
        int begins = visits.stream()
                .filter(visit -> visit.kind() != Visit.Kind.STOP && visit.index() >= index)
                .mapToInt(Visit::start)
                .findFirst()
                .orElse(ends);
        boolean behindHim =
                !pause.isRest() && pause.latestStart() < vehicle.start().time();
        boolean covered = visits.stream()
                .anyMatch(visit -> visit.kind() == Visit.Kind.NIGHT
                        && visit.index() < index
                        && visit.end() >= pause.latestStart());
        return behindHim || covered
                ? pause
                : new Break(pause.kind(), reaching(pause.starts(), begins), pause.duration(), pause.earliestEnd());
    }

    private static Limits eased(Limits limits, List<Violation> broken) {
        return limits.withDaily(
                        eased(limits.dutyPerDay(), broken, Violation.Rule.DUTY),
                        eased(limits.drivingPerDay(), broken, Violation.Rule.DRIVING))
                .withRouteDuration(eased(limits.routeDuration(), broken, Violation.Rule.DURATION));
    }

    private static int eased(int limit, List<Violation> broken, Violation.Rule rule) {
        long excess = broken.stream()
                .filter(violation -> violation.rule() == rule)
                .mapToLong(Violation::excess)
                .max()
                .orElse(0);
        return (int) Math.min(Limits.NO_LIMIT, limit + excess);
    }

    /** The requests on stranded vehicles, which the eased problem leaves out for nothing. */
    Set<Integer> strandedRequests() {
        return stranded.stream()
                .flatMap(schedule -> Arrays.stream(schedule.tour().stops()).mapToObj(rules.problem()::requestOf))
                .collect(Collectors.toSet());
    }
}
