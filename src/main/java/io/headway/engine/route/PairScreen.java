package io.headway.engine.route;

import org.jspecify.annotations.Nullable;

/** The {@link Screen} unrolled for the common case: a pickup and its delivery, where no detour makes up for lost time. */
final class PairScreen {
    private static final int[] NO_ROW = {};
    private static final long UNKNOWN = Long.MIN_VALUE;

    /** One of the two stops, as the vehicles of one class see it. */
    private static final class Target {
        int place;
        int open;
        int close;
        int service;
        int[] timeTo = NO_ROW;
        int[] timeFrom = NO_ROW;
        int[] billedTo = NO_ROW;
        int[] billedFrom = NO_ROW;

        void aim(Rules rules, VehicleRules vehicle, int stop) {
            place = rules.place[stop];
            open = vehicle.open[stop];
            close = vehicle.close[stop];
            service = rules.service[stop];
            timeTo = vehicle.times.to(place);
            timeFrom = vehicle.times.from(place);
            billedTo = vehicle.billed.to(place);
            billedFrom = vehicle.billed.from(place);
        }
    }

    private final Rules rules;
    private final Shortlist shortlist;
    private final Target pickup = new Target();
    private final Target delivery = new Target();
    private int firstStop;
    /** The least distance that the delivery adds to the route in hand, unless it follows its pickup at once. */
    private long leastDetour;

    private @Nullable VehicleRules aimedFor;

    PairScreen(Rules rules, Shortlist shortlist) {
        this.rules = rules;
        this.shortlist = shortlist;
    }

    void begin(int request) {
        firstStop = rules.problem().firstStop(request);
        aimedFor = null;
    }

    /** @param shortCut the most distance that the delivery may save */
    void scan(Route route, long shortCut) {
        VehicleRules vehicle = route.rules;
        if (aimedFor == null || !vehicle.seesStopsAs(aimedFor)) {
            aimedFor = vehicle;
            pickup.aim(rules, vehicle, firstStop);
            delivery.aim(rules, vehicle, firstStop + 1);
        }
        int[] billedTo = pickup.billedTo;
        int[] billedFrom = pickup.billedFrom;
        int[] place = route.place;
        int[] leg = route.leg;
        int[] departure = route.departure;
        int close = pickup.close;
        leastDetour = UNKNOWN;
        long limit = shortlist.limit + shortCut;
        // Cost is tested first: it turns most positions down, and so its branch is well predicted.
        for (int node = route.firstNodeBefore(pickup.open); node < leg.length && departure[node] <= close; node++) {
            long added = (long) billedTo[place[node]] + billedFrom[place[node + 1]] - leg[node];
            if (added < limit) {
                pickUpAfter(route, node, added);
                limit = shortlist.limit + shortCut;
            }
        }
    }

    private void pickUpAfter(Route route, int node, long added) {
        long start = Math.max(
                (long) route.departure[node] + route.rules.travel.scaled(pickup.timeTo[route.place[node]]),
                pickup.open);
        long arrival = start + pickup.service + route.rules.travel.scaled(pickup.timeFrom[route.place[node + 1]]);
        if (start <= pickup.close && arrival <= route.latest[node + 1] && hasRoom(route, node)) {
            shortlist.after[0] = node;
            long there = added - pickup.billedFrom[route.place[node + 1]];
            long total = there + pickup.billedFrom[delivery.place] + delivery.billedFrom[route.place[node + 1]];
            if (total < shortlist.limit) {
                deliverAfter(
                        route,
                        node,
                        start + pickup.service + route.rules.travel.scaled(pickup.timeFrom[delivery.place]),
                        total);
            }
            leastDetour = leastDetour == UNKNOWN ? leastDetour(route, node + 1) : leastDetour;
            if (added + leastDetour < shortlist.limit) {
                carryOn(route, node + 1, arrival, added);
            }
        }
    }

    private long leastDetour(Route route, int firstNode) {
        int[] place = route.place;
        long least = Integer.MAX_VALUE * 2L;
        for (int node = Math.max(firstNode, route.firstNodeBefore(delivery.open));
                node < route.leg.length && route.departure[node] <= delivery.close;
                node++) {
            least = Math.min(
                    least,
                    (long) delivery.billedTo[place[node]] + delivery.billedFrom[place[node + 1]] - route.leg[node]);
        }
        return least;
    }

    private void carryOn(Route route, int firstNode, long firstArrival, long added) {
        int[] billedTo = delivery.billedTo;
        int[] billedFrom = delivery.billedFrom;
        int[] place = route.place;
        long arrival = firstArrival;
        for (int node = firstNode; node < route.leg.length; node++) {
            // A later arrival can only push the cached departure back, which already allows for waiting.
            long departure = Math.max(arrival + route.service[node], route.departure[node]);
            if (departure > delivery.close || !hasRoom(route, node)) {
                return;
            }
            long total = added + billedTo[place[node]] + billedFrom[place[node + 1]] - route.leg[node];
            if (total < shortlist.limit) {
                deliverAfter(route, node, departure + route.rules.travel.scaled(delivery.timeTo[place[node]]), total);
            }
            arrival = departure + route.drive[node];
        }
    }

    private void deliverAfter(Route route, int node, long arrival, long added) {
        long start = Math.max(arrival, delivery.open);
        if (start <= delivery.close
                && start + delivery.service + route.rules.travel.scaled(delivery.timeFrom[route.place[node + 1]])
                        <= route.latest[node + 1]) {
            shortlist.after[1] = node;
            shortlist.offer(route, added);
        }
    }

    private boolean hasRoom(Route route, int node) {
        return route.hasRoom(node, rules.ownLoad, firstStop);
    }
}
