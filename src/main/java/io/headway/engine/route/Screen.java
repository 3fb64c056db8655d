package io.headway.engine.route;

import io.headway.engine.model.Travel;

/**
 * Finds where a request may go in a route, in constant time for each position. It is exact for a plain vehicle. Under
 * richer rules it lets through all that the evaluator would accept, and some more.
 */
final class Screen {
    /** A request of many stops has too many ways in to look at them all. */
    private static final int MOST_STEPS = 20_000;

    /** A hasty screen looks for short cuts only in routes of up to this many stops. */
    private static final int SHORT_ROUTE = 6;

    private final Rules rules;
    private final Shortlist shortlist;
    private final PairScreen pairs;
    private int request;
    private int firstStop;
    private int stopCount;
    private boolean loadedAtStart;
    private boolean hasty;
    private boolean detoursTakeTime;
    private long distanceShortCut;
    private int steps;

    Screen(Rules rules, Shortlist shortlist) {
        this.rules = rules;
        this.shortlist = shortlist;
        pairs = new PairScreen(rules, shortlist);
    }

    /** From now on overlooks the positions that work only because a later stop of the request is a short cut. */
    void hasten() {
        hasty = true;
    }

    void scan(Route[] routes, int count, int which) {
        request = which;
        firstStop = rules.problem().firstStop(which);
        stopCount = rules.problem().lastStop(which) - firstStop + 1;

        loadedAtStart = rules.problem().request(which).loadedAtStart();
        shortlist.begin(which);
        pairs.begin(which);
        for (int r = 0; r < count; r++) {
            scan(routes[r]);
        }
    }

    private void scan(Route route) {
        if (!route.rules.admits[request] || !shortlist.turnTo(route)) {
            return;
        }
        boolean careless = hasty && route.size() > SHORT_ROUTE;
        detoursTakeTime = careless || rules.detoursTakeTime;
        distanceShortCut = careless ? 0 : rules.distanceShortCut;
        if (rules.isPair[request] && detoursTakeTime) {
            pairs.scan(route, distanceShortCut);
        } else if (stopCount == 1 && detoursTakeTime) {
            placeAlone(route);
        } else {
            steps = 0;
            int node = detoursTakeTime && !loadedAtStart ? route.firstNodeBefore(route.rules.open[firstStop]) : 0;
            place(route, 0, node, route.place[node], route.departure[node], 0);
        }
    }

    private void placeAlone(Route route) {
        VehicleRules vehicle = route.rules;
        int here = rules.place[firstStop];
        int[] billedTo = vehicle.billed.to(here);
        int[] billedFrom = vehicle.billed.from(here);
        int close = vehicle.close[firstStop];
        for (int node = 0; node < route.leg.length && route.departure[node] <= close && fits(route, node, 0); node++) {
            long there = (long) billedTo[route.place[node]] - route.leg[node];
            if (there + billedFrom[route.place[node + 1]] < shortlist.limit) {
                long arrival = (long) route.departure[node]
                        + vehicle.travel.scaled(vehicle.times.to(here)[route.place[node]]);
                long start = Math.max(arrival, vehicle.open[firstStop]);
                if (start <= close) {
                    shortlist.after[0] = node;
                    goOn(route, 1, node, start + rules.service[firstStop], there);
                }
            }
        }
    }

    /** Whether there is room on leaving a node, beside what the request has on board after so many of its stops. */
    private boolean fits(Route route, int node, int placed) {
        return placed == 0
                ? route.hasRoom(node, rules.startLoadByStop, firstStop)
                : route.hasRoom(node, rules.ownLoad, firstStop + placed - 1);
    }

    /**
     * Places the request's stops from number {@code placed} on. The vehicle has passed {@code firstNode}, and leaves
     * {@code firstPlace} at {@code firstDeparture}. The distance added so far leaves out the way back to the route.
     */
    private void place(Route route, int placed, int firstNode, int firstPlace, long firstDeparture, long soFar) {
        VehicleRules vehicle = route.rules;
        Travel travel = vehicle.travel;
        int stop = firstStop + placed;
        int here = rules.place[stop];
        int[] timeTo = vehicle.times.to(here);
        int[] billedTo = vehicle.billed.to(here);
        int[] billedFrom = vehicle.billed.from(here);
        long mostSaved = (stopCount - placed - 1) * distanceShortCut;
        int from = firstPlace;
        long departure = firstDeparture;
        long added = soFar;
        boolean offRoute = placed > 0;
        for (int node = firstNode; departure <= vehicle.close[stop] && fits(route, node, placed); node++) {
            long there = added + billedTo[from] - (offRoute ? 0 : route.leg[node]);
            // Cost is tested first: it turns most positions down, and spares reading the times.
            if (there + billedFrom[route.place[node + 1]] - mostSaved < shortlist.limit) {
                long start = Math.max(departure + travel.scaled(timeTo[from]), vehicle.open[stop]);
                if (start <= vehicle.close[stop] && start + rules.service[stop] <= lastChance(route, node + 1)) {
                    shortlist.after[placed] = node;
                    goOn(route, placed + 1, node, start + rules.service[stop], there);
                }
            }
            if (node == route.size() || (stopCount > 2 && ++steps > MOST_STEPS)) {
                return;
            }
            int next = route.place[node + 1];
            long arrival = departure + (offRoute ? travel.scaled(vehicle.times.from(from)[next]) : route.drive[node]);
            if (arrival > lastChance(route, node + 1)) {
                return;
            }
            added += offRoute ? vehicle.billed.from(from)[next] : 0;
            departure = Math.max(arrival, vehicle.open[route.stops[node]]) + route.service[node + 1];
            from = next;
            offRoute = false;
        }
    }

    /** The latest start at a node that stops still to be placed could make up for. */
    private long lastChance(Route route, int node) {
        return detoursTakeTime || node > route.size() ? route.latest[node] : route.rules.close[route.stops[node - 1]];
    }

    private void goOn(Route route, int placed, int node, long departure, long added) {
        VehicleRules vehicle = route.rules;
        int here = rules.place[firstStop + placed - 1];
        int next = route.place[node + 1];

        boolean onTime = departure + vehicle.travel.scaled(vehicle.times.from(here)[next]) <= route.latest[node + 1];
        if (placed < stopCount) {
            if (onTime || !detoursTakeTime) {
                place(route, placed, node, here, departure, added);
            }
        } else if (onTime && fitsToTheEnd(route, node)) {
            shortlist.offer(route, added + vehicle.billed.from(here)[next]);
        }
    }

    private boolean fitsToTheEnd(Route route, int firstNode) {
        for (int node = firstNode; node <= route.size() && rules.keepsLoad[request]; node++) {
            if (!fits(route, node, stopCount)) {
                return false;
            }
        }
        return true;
    }
}
