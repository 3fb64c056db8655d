package io.headway.planning.edit;

import io.headway.engine.Hints;
import io.headway.engine.Solver;
import io.headway.execution.Route;
import io.headway.execution.Snapshot;
import io.headway.execution.TaskRef;
import io.headway.execution.timing.Outset;
import io.headway.execution.timing.Terms;
import io.headway.execution.timing.Timing;
import io.headway.execution.timing.Translation;
import io.headway.request.Request;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A place for one request in one vehicle's tail.
 *
 * @param route the vehicle's, with the depot that it would use
 * @param added what the request adds to the objective
 */
record Insertion(Route route, List<TaskRef> order, double added) {
    /** In a long tail, the search among places that break a rule tries only so many for the pickup and the deliveries. */
    private static final int MOST_PLACES = 12;

    /** The cheapest place that breaks no further rule, for a request that the vehicle does not yet have. */
    static Optional<Insertion> cheapest(Snapshot snapshot, Route route, List<TaskRef> tail, Request request) {
        List<Outset> outsets = tail.isEmpty()
                ? Outset.choices(snapshot, route, snapshot.now())
                : List.of(Outset.afterHead(snapshot, route));
        return cheapest(snapshot, outsets, tail, request);
    }

    static Optional<Insertion> cheapest(Snapshot snapshot, List<Outset> outsets, List<TaskRef> tail, Request request) {
        List<Request> open = new ArrayList<>(Timing.notOnBoard(snapshot, outsets.get(0), tail));
        open.add(request);
        Translation translation = new Translation(snapshot, outsets, open, Terms.NONE);
        Hints standing = tail.isEmpty() ? Hints.NONE : new Hints(List.of(translation.tour(0, tail)), List.of());
        return Solver.quote(translation.problem(), standing, translation.jobs().size() - 1, 1).stream()
                .map(offer -> new Insertion(
                        outsets.get(offer.tour().vehicle()).route(),
                        Arrays.stream(offer.tour().stops())
                                .mapToObj(translation::task)
                                .toList(),
                        offer.added()))
                // The engine mends a tail that breaks a rule, and a planner's other stops must stay as they are.
                .filter(found -> found.order.stream()
                        .filter(task -> !task.request().equals(request.id()))
                        .toList()
                        .equals(tail))
                .findFirst();
    }

    /** The cheapest place, or failing that the one that breaks least. */
    static Insertion leastBad(Snapshot snapshot, Route route, List<TaskRef> tail, List<TaskRef> tasks) {
        Request request = snapshot.request(tasks.get(0).request());
        Optional<Insertion> clean = route.tied(snapshot.requests()).contains(request.id())
                ? Optional.empty()
                : cheapest(snapshot, route, tail, request);
        return clean.orElseGet(() -> forced(snapshot, route, tail, tasks));
    }

    private static Insertion forced(Snapshot snapshot, Route route, List<TaskRef> tail, List<TaskRef> tasks) {
        record Trial(int first, int rest, List<TaskRef> order, Timing.Score score) {}
        Function<List<TaskRef>, Timing.Score> scorer = Timing.scorer(
                snapshot, route, Stream.concat(tail.stream(), tasks.stream()).toList());
        BiFunction<Integer, Integer, Trial> trial = (first, rest) -> {
            List<TaskRef> order = new ArrayList<>(tail);
            order.addAll(rest, tasks.subList(1, tasks.size()));
            order.add(first, tasks.get(0));
            return new Trial(first, rest, order, scorer.apply(order));
        };
        Comparator<Trial> bestFirst = Comparator.comparing(Trial::score, Timing.Score.BEST_FIRST);
        int step = 1 + tail.size() / MOST_PLACES;
        List<Integer> places = Stream.iterate(tail.size(), place -> place >= 0, place -> place - step)
                .toList();
        // Timing a broken route is slow, so the stops are placed together first, and then drawn apart from there.
        Trial together = places.stream()
                .map(place -> trial.apply(place, place))
                .min(bestFirst)
                .orElseThrow();
        Trial best = places.stream()
                .map(place -> place == together.first
                        ? together
                        : trial.apply(Math.min(place, together.first), Math.max(place, together.rest)))
                .min(bestFirst)
                .orElseThrow();

        return new Insertion(
                route,
                best.order(),
                best.score().objective() - scorer.apply(tail).objective());
    }
}
