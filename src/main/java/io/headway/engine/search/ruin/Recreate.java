package io.headway.engine.search.ruin;

import io.headway.engine.model.Problem;
import io.headway.engine.route.Inserter;
import io.headway.engine.route.Route;
import io.headway.engine.search.draft.Choices;
import io.headway.engine.search.draft.Draft;
import io.headway.engine.search.draft.IntSet;
import io.headway.engine.search.ruin.Geography.Order;
import java.util.SplittableRandom;

/** Puts absent requests back one by one, each where it is cheapest, in an order that is drawn anew each time. */
final class Recreate {
    private static final int BLINK_PERIOD = 50;

    /** How many of the requests that were absent before a ruin get another chance after it. */
    private static final int MOST_RETRIED = 12;

    /** Most trials look only at the routes near a request: so many beside those just changed. */
    private static final int NEAR_ROUTES = 2;

    private static final int NEAR_VEHICLES = 5;
    /** A request that finds no place in those tries so many more. */
    private static final int FARTHER_ROUTES = 12;

    private static final int FEW_ROUTES = 8;
    private static final double THOROUGH_RATE = 0.02;

    private static final Order[] ORDERS = {
        Order.LARGEST,
        Order.LARGEST,
        Order.FARTHEST,
        Order.FARTHEST,
        Order.NEAREST,
        Order.TIGHTEST,
        Order.TIGHTEST,
        Order.EARLIEST_PICKUP,
        Order.LATEST_DELIVERY
    };

    private final Draft draft;
    private final Problem problem;
    private final Choices choices;
    private final Geography geography;
    private final SplittableRandom random;
    private final Inserter inserter;
    private final IntSet queued;
    private final int[] queue;
    private final int[] carrier;
    private final Route[] few;
    private final IntSet gathered;
    private boolean thorough;
    private int size;

    Recreate(Draft draft, Choices choices, Geography geography, SplittableRandom random) {
        this.draft = draft;
        this.choices = choices;
        this.geography = geography;
        this.random = random;
        problem = draft.problem;
        inserter = new Inserter(draft.evaluator);
        inserter.blink(BLINK_PERIOD, random.nextLong());
        inserter.hasten();
        queued = new IntSet(problem.requests().size());
        queue = new int[problem.requests().size()];
        few = new Route[problem.vehicles().size()];
        gathered = new IntSet(few.length);
        carrier = new int[problem.requests().size()];
        for (int r = 0; r < carrier.length; r++) {
            carrier[r] = problem.request(r).carried() ? problem.carrier(r) : Draft.UNASSIGNED;
        }
    }

    /** Lines up what was just removed, and some of what was waiting: for certain {@code favourite}, unless it is -1. */
    void lineUp(IntSet removed, IntSet waiting, int favourite) {
        thorough = random.nextDouble() < THOROUGH_RATE;
        queued.clear();
        for (int r = 0; r < removed.size(); r++) {
            queued.add(removed.get(r));
        }
        if (favourite >= 0) {
            queued.add(favourite);
        }
        for (int w = 0; w < Math.min(waiting.size(), MOST_RETRIED); w++) {
            queued.add(waiting.get(waiting.size() > MOST_RETRIED ? random.nextInt(waiting.size()) : w));
        }
        size = queued.size();
        for (int q = 0; q < size; q++) {
            int other = random.nextInt(q + 1);
            queue[q] = queue[other];
            queue[other] = queued.get(q);
        }
    }

    void sortAtRandom() {
        int drawn = random.nextInt(ORDERS.length + 4);
        if (drawn < ORDERS.length) {
            sortBy(geography.keys(ORDERS[drawn]));
        }
    }

    /** A stable sort, smallest key first. */
    void sortBy(double[] keys) {
        for (int q = 1; q < size; q++) {
            int request = queue[q];
            int slot = q;
            for (; slot > 0 && keys[queue[slot - 1]] > keys[request]; slot--) {
                queue[slot] = queue[slot - 1];
            }
            queue[slot] = request;
        }
    }

    void putFirst(int request) {
        for (int q = size - 1; q > 0; q--) {
            if (queue[q] == request) {
                queue[q] = queue[q - 1];
                queue[q - 1] = request;
            }
        }
    }

    /** After a trial that is kept: of those lined up, the ones still absent are now waiting, and the others are not. */
    void sortOut(IntSet waiting) {
        for (int q = 0; q < size; q++) {
            if (draft.isServed(queue[q])) {
                waiting.remove(queue[q]);
            } else {
                waiting.add(queue[q]);
            }
        }
    }

    int size() {
        return size;
    }

    int request(int index) {
        return queue[index];
    }

    /** Inserts into any route, or into an idle vehicle if {@code mayOpen}, for less than the ceiling. */
    boolean insert(int request, double ceiling, boolean mayOpen) {
        if (carrier[request] != Draft.UNASSIGNED) {
            return insertInto(carrier[request], request, ceiling);
        }
        if (thorough || choices.lastCount() <= FEW_ROUTES) {
            return insert(choices.routes(), mayOpen ? choices.count() : choices.usedCount(), request, ceiling);
        }
        return insert(few, gatherNear(request, mayOpen), request, ceiling)
                || (ceiling > 0 && insert(few, gatherFarther(request), request, ceiling));
    }

    /** Puts into {@link #few} the next routes after those that were just gathered. */
    private int gatherFarther(int request) {
        int near = gathered.size();
        int[] companions = geography.companions(request);
        for (int c = 0; c < companions.length && gathered.size() < near + FARTHER_ROUTES; c++) {
            if (draft.isServed(companions[c])) {
                gather(draft.vehicleOf(companions[c]), false);
            }
        }
        System.arraycopy(few, near, few, 0, gathered.size() - near);
        return gathered.size() - near;
    }

    boolean insertAnywhere(int request, boolean mayOpen) {
        return insert(
                choices.routes(), mayOpen ? choices.count() : choices.usedCount(), request, Double.POSITIVE_INFINITY);
    }

    Route gathered(int index) {
        return few[index];
    }

    /** Puts into {@link #few} the routes that have changed, those that serve the request's companions, and idle ones. */
    int gatherNear(int request, boolean mayOpen) {
        gathered.clear();
        for (int c = 0; c < draft.changed.size(); c++) {
            gather(draft.changed.get(c), mayOpen);
        }
        int enough = gathered.size() + NEAR_ROUTES;
        int[] companions = geography.companions(request);
        for (int c = 0; c < companions.length && gathered.size() < enough; c++) {
            if (draft.isServed(companions[c])) {
                gather(draft.vehicleOf(companions[c]), false);
            }
        }
        if (problem.classes() > FEW_ROUTES) {
            int[] vehicles = geography.vehiclesNear(request);
            enough = gathered.size() + NEAR_VEHICLES;
            for (int v = 0; v < vehicles.length && gathered.size() < enough; v++) {
                gather(vehicles[v], mayOpen);
            }
        } else {
            for (int c = choices.usedCount(); mayOpen && c < choices.count(); c++) {
                gather(choices.vehicle(c), true);
            }
        }
        return gathered.size();
    }

    private void gather(int vehicle, boolean mayOpen) {
        if (!gathered.contains(vehicle) && choices.offers(vehicle, mayOpen)) {
            few[gathered.size()] = draft.route(vehicle);
            gathered.add(vehicle);
        }
    }

    /** For a request that fitted nowhere before: only a route that has changed can have room for it now. */
    boolean insertIntoChanged(int request, boolean mayOpen) {
        gathered.clear();
        for (int c = 0; c < draft.changed.size(); c++) {
            gather(draft.changed.get(c), mayOpen);
        }
        return insert(few, gathered.size(), request, Double.POSITIVE_INFINITY);
    }

    boolean insertInto(int vehicle, int request, double ceiling) {
        Route route = draft.routeOrNull(vehicle);
        if (route == null) {
            return false;
        }
        few[0] = route;
        return insert(few, 1, request, ceiling);
    }

    private boolean insert(Route[] routes, int count, int request, double ceiling) {
        if (inserter.find(routes, count, request, ceiling) == Double.POSITIVE_INFINITY) {
            return false;
        }
        draft.insert(request, inserter.found());
        return true;
    }
}
