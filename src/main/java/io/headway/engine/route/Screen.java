package io.headway.engine.route;

import io.headway.engine.model.Costs;
import io.headway.engine.model.Problem;
import io.headway.engine.model.Travel;

/**
 * Finds where a request may go in a route, in constant time for each position. It is exact for a plain vehicle. Under
 * richer rules it lets through all that the evaluator would accept, and some more.
 */
final class Screen {
    /** A request of many stops has too many ways in to look at them all. */
    private static final int MOST_STEPS = 20_000;

    private final Rules rules;
    private final Problem problem;
    private final Candidates candidates;
    private final int[] after;
    private int blinkPeriod;
    private long blinkState = 0x9E3779B97F4A7C15L;

    private int firstStop;
    private int stopCount;
    private int steps;

    /** The estimate is {@code opening + rate * added}, less {@code rebate} for each unit up to {@code unearned}. */
    private double opening;

    private double rate;
    private double rebate;
    private long unearned;

    /** No insertion that adds this much distance is of interest. */
    private long limit;

    Screen(Rules rules, Candidates candidates) {
        this.rules = rules;
        this.candidates = candidates;
        problem = rules.problem();
        after = new int[problem.requests().stream()
                .mapToInt(request -> request.stops().size())
                .max()
                .orElse(0)];
    }

    /** Overlooks one in {@code period} of the positions that would be kept; none for zero. */
    void blink(int period, long seed) {
        blinkPeriod = period;
        blinkState = seed | 1;
    }

    void scan(Route route, int request) {
        if (!route.rules.admits[request]) {
            return;
        }
        firstStop = problem.firstStop(request);
        stopCount = problem.lastStop(request) - firstStop + 1;
        price(route, request);
        if (limit == Long.MIN_VALUE) {
            return;
        }
        if (rules.isPair[request] && rules.detoursTakeTime && route.rules.travel.speedFactor() == 1) {
            scanPair(route);
        } else {
            steps = 0;
            place(route, 0, 0, route.place[0], route.departure[0], 0);
        }
    }

    private void price(Route route, int request) {
        VehicleRules vehicle = route.rules;
        rate = vehicle.perDistance;
        opening = rules.hasChangePenalty ? problem.changePenalty(route.vehicle(), request) : 0;
        rebate = 0;
        unearned = route.unearned;
        if (route.isEmpty() || !vehicle.plain) {
            Costs costs = vehicle.vehicle.costs();
            opening += route.isEmpty() ? costs.fixed() : 0;
            rebate = vehicle.plain ? 0 : rate * problem.policy().guaranteeWeight();
            if (route.isEmpty() && vehicle.hasDayOff()) {
                unearned = costs.minDistancePerDay();
                opening += rebate * unearned;
            }
        }
        setLimit();
    }

    private void setLimit() {
        double room = candidates.cutoff() - opening;
        double guaranteed = (rate - rebate) * unearned;
        if (rate == 0 || (rebate == rate && room <= 0)) {
            limit = room > 0 ? Long.MAX_VALUE / 2 : Long.MIN_VALUE;
        } else {
            double distance = room < guaranteed ? room / (rate - rebate) : unearned + (room - guaranteed) / rate;
            limit = (long) Math.min(Math.ceil(distance), (double) (Long.MAX_VALUE / 2));
        }
    }

    private void offer(Route route, long added) {
        if (blinkPeriod > 0) {
            blinkState = blinkState * 6364136223846793005L + 1442695040888963407L;
            if ((blinkState >>> 33) % blinkPeriod == 0) {
                return;
            }
        }
        double estimate = opening + rate * added - rebate * Math.min(added, unearned);
        candidates.add(route, estimate, after, stopCount);
        setLimit();
    }

    /** The common case, unrolled: a pickup and its delivery, where a vehicle that is late cannot catch up. */
    private void scanPair(Route route) {
        VehicleRules vehicle = route.rules;
        int pickup = firstStop;
        int here = rules.place[pickup];
        int[] timeTo = vehicle.times.to(here);
        int[] timeFrom = vehicle.times.from(here);
        int[] billedTo = vehicle.billed.to(here);
        int[] billedFrom = vehicle.billed.from(here);
        int[] place = route.place;
        int open = vehicle.open[pickup];
        int close = vehicle.close[pickup];
        int service = rules.service[pickup];
        long room = vehicle.capacity[0] - rules.ownLoad[0][pickup];
        for (int node = 0; node < route.departure.length && route.departure[node] <= close; node++) {
            if (route.latest[node + 1] < open || route.load[node] > room) {
                continue;
            }
            long start = Math.max((long) route.departure[node] + timeTo[place[node]], open);
            long arrival = start + service + timeFrom[place[node + 1]];
            if (start > close || arrival > route.latest[node + 1]) {
                continue;
            }
            long there = (long) billedTo[place[node]] - route.leg[node];
            long added = there + billedFrom[place[node + 1]];
            if (added - rules.distanceShortCut < limit && (rules.dimensions == 1 || fits(route, node, 1))) {
                after[0] = node;
                deliverAtOnce(route, node, start + service, there);
                deliverLater(route, node + 1, arrival, added, room);
            }
        }
    }

    private void deliverAtOnce(Route route, int node, long departure, long added) {
        VehicleRules vehicle = route.rules;
        int delivery = firstStop + 1;
        int from = rules.place[firstStop];
        int here = rules.place[delivery];
        int next = route.place[node + 1];
        long total = added + vehicle.billed.from(from)[here] + vehicle.billed.from(here)[next];
        long start = Math.max(departure + vehicle.times.from(from)[here], vehicle.open[delivery]);
        if (total < limit
                && start <= vehicle.close[delivery]
                && start + rules.service[delivery] + vehicle.times.from(here)[next] <= route.latest[node + 1]) {
            after[1] = node;
            offer(route, total);
        }
    }

    private void deliverLater(Route route, int firstNode, long firstArrival, long added, long room) {
        VehicleRules vehicle = route.rules;
        int delivery = firstStop + 1;
        int here = rules.place[delivery];
        int[] timeTo = vehicle.times.to(here);
        int[] timeFrom = vehicle.times.from(here);
        int[] billedTo = vehicle.billed.to(here);
        int[] billedFrom = vehicle.billed.from(here);
        int[] place = route.place;
        int open = vehicle.open[delivery];
        int close = vehicle.close[delivery];
        long arrival = firstArrival;
        for (int node = firstNode; node < route.departure.length; node++) {
            // A later arrival can only push the cached departure back, which already allows for waiting.
            long departure = Math.max(arrival + route.service[node], route.departure[node]);
            if (departure > close || route.load[node] > room || (rules.dimensions > 1 && !fits(route, node, 1))) {
                return;
            }
            long total = added + billedTo[place[node]] + billedFrom[place[node + 1]] - route.leg[node];
            if (total < limit) {
                long start = Math.max(departure + timeTo[place[node]], open);
                if (start <= close
                        && start + rules.service[delivery] + timeFrom[place[node + 1]] <= route.latest[node + 1]) {
                    after[1] = node;
                    offer(route, total);
                }
            }
            arrival = departure + route.drive[node];
        }
    }

    /** Whether there is room on leaving a node, beside what the request has on board after so many of its stops. */
    private boolean fits(Route route, int node, int placed) {
        for (int d = 0; d < rules.dimensions; d++) {
            long own = placed == 0 ? rules.startLoadByStop[d][firstStop] : rules.ownLoad[d][firstStop + placed - 1];
            if (route.load[d * route.departure.length + node] + own > route.rules.capacity[d]) {
                return false;
            }
        }
        return true;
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
        int from = firstPlace;
        long departure = firstDeparture;
        long added = soFar;
        boolean offRoute = placed > 0;
        for (int node = firstNode; departure <= vehicle.close[stop] && fits(route, node, placed); node++) {
            long start = Math.max(departure + travel.scaled(timeTo[from]), vehicle.open[stop]);
            if (start <= vehicle.close[stop] && start + rules.service[stop] <= lastChance(route, node + 1)) {
                after[placed] = node;
                long there = added + billedTo[from] - (offRoute ? 0 : route.leg[node]);
                goOn(route, placed + 1, node, start + rules.service[stop], there);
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
        return rules.detoursTakeTime || node > route.size() ? route.latest[node] : route.rules.close[route.stops[node - 1]];
    }

    private void goOn(Route route, int placed, int node, long departure, long added) {
        VehicleRules vehicle = route.rules;
        int here = rules.place[firstStop + placed - 1];
        int next = route.place[node + 1];
        long total = added + vehicle.billed.from(here)[next];
        if (total - (stopCount - placed) * rules.distanceShortCut >= limit) {
            return;
        }
        boolean onTime = departure + vehicle.travel.scaled(vehicle.times.from(here)[next]) <= route.latest[node + 1];
        if (placed < stopCount) {
            if (onTime || !rules.detoursTakeTime) {
                place(route, placed, node, here, departure, added);
            }
        } else if (onTime && fitsToTheEnd(route, node)) {
            offer(route, total);
        }
    }

    private boolean fitsToTheEnd(Route route, int firstNode) {
        for (int node = firstNode; node <= route.size() && rules.keepsLoad[rules.requestOf[firstStop]]; node++) {
            if (!fits(route, node, stopCount)) {
                return false;
            }
        }
        return true;
    }
}
