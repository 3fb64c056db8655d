package io.headway.engine.master;

import io.headway.engine.model.Problem;
import io.headway.engine.model.Solution;
import io.headway.engine.pricing.Column;
import io.headway.engine.route.Evaluator;
import io.headway.engine.route.Inserter;
import io.headway.engine.route.Route;
import io.headway.engine.search.Incumbent;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Makes plans of a master's solutions, whole or not, and offers them to the incumbent. */
public final class Plans {
    private final Fleet fleet;
    private final Problem problem;
    private final Evaluator evaluator;
    private final Inserter inserter;
    private final Incumbent incumbent;

    public Plans(Fleet fleet, Incumbent incumbent) {
        this.fleet = fleet;
        this.incumbent = incumbent;
        problem = fleet.problem();
        evaluator = fleet.evaluator();
        inserter = new Inserter(evaluator);
    }

    /** Says whether the master's solution, rounded, made a better plan. */
    public boolean offer(Master master) {
        return round(master).filter(incumbent::offer).isPresent();
    }

    /** Takes the solution's routes by falling value while vehicles last, strikes out what is served twice, and inserts what is missing. */
    public Optional<Solution> round(Master master) {

        Blend blend = master.blend();
        List<Column> chosen = new ArrayList<>();
        blend.shares().stream()
                .sorted(Comparator.comparingDouble(share -> -share.value()))
                .forEach(share -> {
                    if (share.value() > 0.5 || isMostlyNew(share.column(), chosen)) {
                        chosen.add(share.column());
                    }
                });
        List<Route> routes = routes(chosen);
        BitSet served = new BitSet();
        for (int r = 0; r < routes.size(); r++) {
            for (int request : requestsOf(routes.get(r))) {
                if (served.get(request) && !strikeOut(routes, request)) {
                    return Optional.empty();
                }
                served.set(request);
            }
        }
        if (!blend.isWhole() || blend.artificial()) {
            for (int r = served.nextClearBit(0); r < problem.requests().size(); r = served.nextClearBit(r + 1)) {
                insert(routes, r);
            }
        }
        List<Column> columns = routes.stream()
                .filter(route -> !route.isEmpty())
                .map(route -> new Column(
                        problem, problem.classOf(route.vehicle()), route.tour().stops(), route.cost(), true))
                .toList();
        return fleet.plan(columns, blend.standingBy());
    }

    private static boolean isMostlyNew(Column column, List<Column> chosen) {
        int shared = 0;
        for (Column other : chosen) {
            for (int request : column.requests()) {
                shared += other.serves(request) ? 1 : 0;
            }
        }
        return 2 * shared < column.requests().length;
    }

    private List<Route> routes(List<Column> columns) {
        int[] used = new int[problem.classes()];
        List<Route> routes = new ArrayList<>();
        for (Column column : columns) {
            int c = column.vehicleClass();
            Route route = used[c] < fleet.size(c)
                    ? evaluator.route(fleet.vehicles(c).get(used[c]), column.stops(), column.stops().length)
                    : null;
            if (route != null) {
                used[c]++;
                routes.add(route);
            }
        }
        return routes;
    }

    private List<Integer> requestsOf(Route route) {
        List<Integer> requests = new ArrayList<>();
        for (int position = 0; position < route.size(); position++) {
            int request = problem.requestOf(route.stop(position));
            if (problem.firstStop(request) == route.stop(position)) {
                requests.add(request);
            }
        }
        return requests;
    }

    /** Takes a request out of the route that gains most by it. */
    private boolean strikeOut(List<Route> routes, int request) {
        int best = -1;
        Route shortened = null;
        for (int r = 0; r < routes.size(); r++) {
            Route rest = requestsOf(routes.get(r)).contains(request) ? evaluator.without(routes.get(r), request) : null;
            if (rest != null
                    && (shortened == null
                            || rest.cost() - routes.get(r).cost()
                                    < shortened.cost() - routes.get(best).cost())) {
                best = r;
                shortened = rest;
            }
        }
        if (shortened != null) {
            routes.set(best, shortened);
        }
        return shortened != null;
    }

    private void insert(List<Route> routes, int request) {
        double worth = problem.tier(request) == Problem.PRICED
                        && !problem.request(request).carried()
                ? problem.penalty(request)
                : Double.POSITIVE_INFINITY;
        if (Double.isFinite(inserter.find(routes.toArray(Route[]::new), routes.size(), request, worth))) {
            Route longer = inserter.found();
            routes.replaceAll(route -> route.vehicle() == longer.vehicle() ? longer : route);
        }
    }
}
