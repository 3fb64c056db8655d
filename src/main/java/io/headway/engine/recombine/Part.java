package io.headway.engine.recombine;

import io.headway.engine.model.Load;
import io.headway.engine.model.Policy;
import io.headway.engine.model.Problem;
import io.headway.engine.model.Solution;
import io.headway.engine.model.Tour;
import io.headway.engine.model.Vehicle;
import io.headway.engine.pricing.Column;
import io.headway.engine.route.Rules;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Some routes of a plan, with a few idle vehicles and absent requests, as a problem of their own. */
final class Part {
    private static final int OUTSIDE = -1;

    final Rules rules;

    private final Problem whole;
    private final List<Tour> tours;
    private final List<Integer> vehicles;
    private final int[] wholeStop;
    private final int[] ownStop;
    private final int[] ownClass;
    private final int[] wholeClass;

    /** Hiring is left to the whole plan, where every answer is scored again. */
    Part(Problem whole, Solution plan, List<Tour> tours, List<Integer> idle, List<Integer> absent) {
        this.whole = whole;
        this.tours = tours;
        vehicles =
                Stream.concat(tours.stream().map(Tour::vehicle), idle.stream()).toList();
        List<Integer> requests = Stream.concat(
                        tours.stream()
                                .flatMapToInt(tour -> Arrays.stream(tour.stops()))
                                .map(whole::requestOf)
                                .distinct()
                                .boxed(),
                        absent.stream())
                .toList();
        List<Integer> roomAtDepots = new ArrayList<>(whole.policy().maxRoutes());
        for (Tour tour : plan.tours()) {
            int depot = whole.vehicle(tour.vehicle()).depot();
            if (depot != Vehicle.NO_DEPOT && !tours.contains(tour)) {
                roomAtDepots.set(depot, roomAtDepots.get(depot) - 1);
            }
        }
        Problem own = new Problem(
                vehicles.stream().map(whole::vehicle).toList(),
                requests.stream().map(whole::request).toList(),
                new Policy(whole.policy().guaranteeWeight(), whole.policy().changePenalty(), roomAtDepots, Load.NONE));
        rules = Rules.of(own);
        wholeStop = requests.stream()
                .flatMapToInt(r -> IntStream.rangeClosed(whole.firstStop(r), whole.lastStop(r)))
                .toArray();
        ownStop = new int[whole.stopCount()];
        Arrays.fill(ownStop, OUTSIDE);
        for (int stop = 0; stop < wholeStop.length; stop++) {
            ownStop[wholeStop[stop]] = stop;
        }
        ownClass = new int[whole.classes()];
        Arrays.fill(ownClass, OUTSIDE);
        wholeClass = new int[own.classes()];
        for (int v = 0; v < vehicles.size(); v++) {
            ownClass[whole.classOf(vehicles.get(v))] = own.classOf(v);
            wholeClass[own.classOf(v)] = whole.classOf(vehicles.get(v));
        }
    }

    /** The routes that it was cut out with, in its own numbers. */
    List<Tour> standing() {
        return IntStream.range(0, tours.size())
                .mapToObj(v -> new Tour(v, renumbered(tours.get(v).stops(), ownStop)))
                .toList();
    }

    /** Those of the whole problem's columns that lie inside it, in its own numbers. */
    List<Column> narrow(List<Column> columns) {
        return columns.stream()
                .filter(this::holds)
                .map(column -> new Column(
                        rules.problem(),
                        ownClass[column.vehicleClass()],
                        renumbered(column.stops(), ownStop),
                        column.cost(),
                        true))
                .toList();
    }

    private boolean holds(Column column) {
        for (int stop : column.stops()) {
            if (ownStop[stop] == OUTSIDE) {
                return false;
            }
        }
        return ownClass[column.vehicleClass()] != OUTSIDE;
    }

    List<Column> widen(List<Column> columns) {
        return columns.stream()
                .map(column -> new Column(
                        whole,
                        wholeClass[column.vehicleClass()],
                        renumbered(column.stops(), wholeStop),
                        column.cost(),
                        true))
                .toList();
    }

    /** A whole plan's tours, with an answer in place of the routes that were cut out. */
    List<Tour> putInto(Solution plan, Solution answer) {
        return Stream.concat(
                        plan.tours().stream().filter(tour -> !tours.contains(tour)),
                        answer.tours().stream()
                                .map(tour ->
                                        new Tour(vehicles.get(tour.vehicle()), renumbered(tour.stops(), wholeStop))))
                .toList();
    }

    private static int[] renumbered(int[] stops, int[] numbers) {
        int[] result = new int[stops.length];
        Arrays.setAll(result, position -> numbers[stops[position]]);
        return result;
    }
}
