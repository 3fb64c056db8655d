package io.headway.execution.timing;

import io.headway.engine.model.Tour;
import io.headway.engine.route.Evaluator;
import io.headway.engine.route.Rules;
import io.headway.engine.route.Schedule;
import io.headway.engine.route.Verifier;
import io.headway.engine.route.Violation;
import io.headway.execution.Route;
import io.headway.execution.Snapshot;
import io.headway.execution.Stop;
import io.headway.execution.TaskRef;
import io.headway.request.Request;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * A route whose stops were put in a given order and timed by the engine, whatever rules that breaks.
 *
 * @param objective that of the stops that were not fixed
 */
public record Timing(Route route, double objective, List<Flaw> flaws, List<String> warnings) {
    /** How an order of stops fares: how many rules it breaks, by how much in all, and its objective. */
    public record Score(int flaws, long excess, double objective) {
        public static final Comparator<Score> BEST_FIRST = Comparator.comparingInt(Score::flaws)
                .thenComparingLong(Score::excess)
                .thenComparingDouble(Score::objective);
    }

    /** Scores many orders of the same tasks as the tail of a route. */
    public static Function<List<TaskRef>, Score> scorer(Snapshot snapshot, Route route, List<TaskRef> tasks) {
        Outset outset = Outset.afterHead(snapshot, route);
        Translation translation =
                new Translation(snapshot, List.of(outset), notOnBoard(snapshot, outset, tasks), Terms.NONE);
        Evaluator evaluator = new Evaluator(Rules.of(translation.problem()));
        return order -> {
            List<Flaw> flaws = new ArrayList<>();
            double objective = schedule(translation, evaluator, order, flaws).objective();
            return new Score(
                    flaws.size(), flaws.stream().mapToLong(Flaw::excess).sum(), objective);
        };
    }

    /** The pickups and deliveries among these stops, trip by trip. There is at least one trip, if only an empty one. */
    public static List<List<TaskRef>> trips(List<Stop> stops) {
        List<List<TaskRef>> trips = new ArrayList<>();
        trips.add(new ArrayList<>());
        for (Stop stop : stops) {
            if (stop.kind() == Stop.Kind.RETURN) {
                trips.add(new ArrayList<>());
            } else if (stop.task() != null) {
                trips.get(trips.size() - 1).add(stop.task());
            }
        }
        if (trips.size() > 1 && trips.get(trips.size() - 1).isEmpty()) {
            trips.remove(trips.size() - 1);
        }
        return trips;
    }

    /** The route with its head as it is, and these trips as its tail. */
    public static Timing ofTail(Snapshot snapshot, Route route, List<List<TaskRef>> trips) {
        return after(snapshot, route, route.head().size(), trips);
    }

    /** Keeps the first so many stops ahead, which become the head, and times these trips after them from now on. */
    public static Timing after(Snapshot snapshot, Route route, int fixed, List<List<TaskRef>> trips) {
        List<Stop> stops = new ArrayList<>(route.ahead().subList(0, fixed));
        List<Flaw> flaws = new ArrayList<>();
        Set<String> warnings = new LinkedHashSet<>();
        double objective = 0;
        Outset outset = new Outset(snapshot, route, fixed, snapshot.now());
        for (List<TaskRef> order : trips) {
            if (stops.size() > fixed) {
                outset = new Outset(snapshot, route.withAhead(stops, 0), stops.size(), snapshot.now());
            }
            if (order.isEmpty() && !outset.trip().underWay()) {
                continue;
            }
            List<Request> open = notOnBoard(snapshot, outset, order);
            Translation translation = new Translation(snapshot, List.of(outset), open, Terms.NONE);
            List<Flaw> found = brokenPins(snapshot, route, open);
            Schedule schedule = schedule(translation, new Evaluator(Rules.of(translation.problem())), order, found);
            stops.addAll(translation.stops(schedule, found));
            objective += schedule.objective();
            flaws.addAll(found);
            warnings.addAll(translation.warnings());
        }
        return new Timing(route.withAhead(stops, fixed), objective, flaws, List.copyOf(warnings));
    }

    /** The requests among these tasks that the vehicle does not have on board at its outset. */
    public static List<Request> notOnBoard(Snapshot snapshot, Outset outset, List<TaskRef> order) {
        return order.stream()
                .map(TaskRef::request)
                .distinct()
                .filter(id -> !outset.trip().cargo().containsKey(id))
                .map(snapshot::request)
                .toList();
    }

    private static Schedule schedule(
            Translation translation, Evaluator evaluator, List<TaskRef> order, List<Flaw> flaws) {
        Tour tour = translation.tour(0, order);
        return evaluator.schedule(tour).orElseGet(() -> {
            Schedule forced = evaluator.force(tour);
            Verifier.check(translation.problem(), forced).forEach(violation -> flaws.add(translation.flaw(violation)));
            return forced;
        });
    }

    private static List<Flaw> brokenPins(Snapshot snapshot, Route route, List<Request> requests) {
        return requests.stream()
                .filter(request -> !request.mayGoWith(route.vehicle()))
                .map(request -> new Flaw(
                        Violation.Rule.PIN, snapshot.stopId(TaskRef.all(request).get(0)), 0))
                .collect(Collectors.toCollection(ArrayList::new));
    }
}
