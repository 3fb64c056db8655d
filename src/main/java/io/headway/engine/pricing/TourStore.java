package io.headway.engine.pricing;

import io.headway.engine.model.Problem;
import io.headway.engine.model.Stop;
import io.headway.engine.model.Vehicle;
import io.headway.engine.route.Evaluator;
import io.headway.engine.route.Inserter;
import io.headway.engine.route.Route;
import io.headway.engine.search.Budget;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Jeanjean's three heuristics. Tours are listed once, before any pricing (Generate Long). A tour goes on only to the
 * requests that it can begin soonest (Cut Time), and each class stores only so many long ones (Stop Generate).
 */
public final class TourStore {
    private static final int REQUESTS_OF_A_LONG_TOUR = 3;
    private static final int NEXT_REQUESTS = 6;
    private static final int LONG_TOURS_OF_A_CLASS = 5_000;

    /** Where and when a driver is free, going by travel and windows alone. */
    private record Clock(int place, long time) {}

    private final Problem problem;
    private final Inserter inserter;
    private final Budget budget;
    private final List<Column> tours = new ArrayList<>();
    private final BitSet onTour = new BitSet();

    private TourStore(Evaluator evaluator, Budget budget) {
        this.budget = budget;
        problem = evaluator.rules().problem();
        inserter = new Inserter(evaluator);
    }

    /**
     * Lists the tours of all classes.
     *
     * @param bare for each class, the route of a vehicle that does only what it must
     */
    public static List<Column> fill(Evaluator evaluator, List<Route> bare, Budget budget) {
        TourStore store = new TourStore(evaluator, budget);
        bare.forEach(store::listFrom);
        return store.tours;
    }

    /** Every request may come first, and each gets its share of the store. */
    private void listFrom(Route bare) {
        Vehicle vehicle = problem.vehicle(bare.vehicle());
        Clock start = new Clock(vehicle.start().place(), vehicle.start().time());
        if (!bare.isEmpty()) {
            store(bare);
        }
        extend(bare, start, Integer.MAX_VALUE, LONG_TOURS_OF_A_CLASS);
    }

    /** Stores the tours that follow from a route, and returns how many of them are long. */
    private int extend(Route route, Clock clock, int choices, int room) {
        Vehicle vehicle = problem.vehicle(route.vehicle());
        boolean isLong = onTour.cardinality() + 1 >= REQUESTS_OF_A_LONG_TOUR;
        List<Integer> soonest = IntStream.range(0, problem.requests().size())
                .filter(request ->
                        !onTour.get(request) && !problem.request(request).carried())
                .boxed()
                .sorted(Comparator.comparingLong(
                        request -> start(vehicle, clock, problem.stop(problem.firstStop(request)))))
                .toList();
        int left = Math.min(choices, soonest.size());
        int stored = 0;
        for (int request : soonest) {
            if (left == 0 || (isLong && stored >= room) || budget.expired()) {
                break;
            }
            Route longer = inserter.insert(route, request);
            if (longer != null) {
                store(longer);
                int share = Math.max(1, (room - stored) / left--) - (isLong ? 1 : 0);
                onTour.set(request);
                stored += (isLong ? 1 : 0) + extend(longer, after(vehicle, clock, request), NEXT_REQUESTS, share);
                onTour.clear(request);
            }
        }
        return stored;
    }

    private void store(Route route) {
        tours.add(new Column(
                problem, problem.classOf(route.vehicle()), route.tour().stops(), route.cost(), true));
    }

    private Clock after(Vehicle vehicle, Clock before, int request) {
        Clock clock = before;
        for (Stop stop : problem.request(request).stops()) {
            clock = new Clock(stop.place(), start(vehicle, clock, stop) + stop.service());
        }
        return clock;
    }

    private static long start(Vehicle vehicle, Clock clock, Stop stop) {
        return Math.max(stop.opens(), clock.time() + vehicle.travel().time(clock.place(), stop.place()));
    }
}
