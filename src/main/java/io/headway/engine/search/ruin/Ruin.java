package io.headway.engine.search.ruin;

import io.headway.engine.route.Route;
import io.headway.engine.search.draft.Choices;
import io.headway.engine.search.draft.Draft;
import io.headway.engine.search.draft.IntSet;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Removes adjacent strings of stops, with the rest of their requests (Christiaens and Vanden Berghe). */
final class Ruin {
    private static final double MEAN_STOPS = 9;
    private static final double LONGEST_STRING = 10;

    /** Emptying half a route drags in work that lies far from the centre, so most strings are a small part of one. */
    private static final double SHALLOW_RATE = 0.75;

    private static final double SHALLOW_SHARE = 0.25;
    private static final double SHORTEST_LIMIT = 2;

    /** With fewer routes to take from, short strings remove too little to leave a poor shape. */
    private static final int FEWEST_ROUTES_FOR_SHALLOW = 10;

    private static final double SPLIT_RATE = 0.5;
    private static final double SPLIT_DEPTH = 0.1;
    /** A route that does not fit its new vehicle loses a request at a time, up to so many. */
    private static final int MOST_SHED = 3;

    private static final int FEW_CLASSES = 8;

    /** The requests that the last ruin took out. */
    final IntSet removed;

    private final Draft draft;
    private final Choices choices;
    private final Geography geography;
    private final SplittableRandom random;
    private final IntSet visited;
    private final boolean[] marked;
    private int[] focus = {};

    Ruin(Draft draft, Choices choices, Geography geography, SplittableRandom random) {
        this.draft = draft;
        this.choices = choices;
        this.geography = geography;
        this.random = random;
        removed = new IntSet(draft.problem.requests().size());
        visited = new IntSet(draft.problem.vehicles().size());
        marked = new boolean[draft.problem.requests().size()];
    }

    /** From now on ruins begin at these stops. */
    void focusOn(int[] stops) {
        focus = stops;
    }

    void focusOnAll() {
        focus = new int[0];
    }

    /** A stop of a route in use, or -1 if there is none. */
    int anyStop() {
        for (int attempt = 0; attempt < 8; attempt++) {
            int stop =
                    focus.length == 0 ? random.nextInt(draft.problem.stopCount()) : focus[random.nextInt(focus.length)];
            int vehicle = draft.vehicleOf(draft.requestOf(stop));
            if (vehicle != Draft.UNASSIGNED && choices.includes(vehicle)) {
                return stop;
            }
        }
        if (choices.usedCount() == 0) {
            return -1;
        }
        Route route = draft.route(choices.vehicle(random.nextInt(choices.usedCount())));
        return route.stop(random.nextInt(route.size()));
    }

    int anyStopOf(int request) {
        return random.nextInt(draft.problem.firstStop(request), draft.problem.lastStop(request) + 1);
    }

    void around(int centre) {
        removed.clear();
        visited.clear();
        if (centre < 0 || draft.used.size() == 0) {
            return;
        }
        double meanRoute = (double) draft.stops() / draft.used.size();
        boolean shallow = draft.used.size() >= FEWEST_ROUTES_FOR_SHALLOW && random.nextDouble() < SHALLOW_RATE;
        double longest = Math.min(
                Math.min(LONGEST_STRING, meanRoute),
                shallow ? Math.max(SHORTEST_LIMIT, SHALLOW_SHARE * meanRoute) : meanRoute);
        double meanStops = shallow ? MEAN_STOPS * Math.sqrt(longest / LONGEST_STRING) : MEAN_STOPS;
        int strings = (int) (1 + random.nextDouble() * (4 * meanStops / (1 + longest) - 1));
        for (int stop : geography.neighbours(centre)) {
            int vehicle = draft.vehicleOf(draft.requestOf(stop));
            if (vehicle != Draft.UNASSIGNED && choices.includes(vehicle) && visited.add(vehicle)) {
                removeString(draft.route(vehicle), stop, longest);
                if (visited.size() == strings) {
                    return;
                }
            }
        }
    }

    private void removeString(Route route, int stop, double longest) {
        int length = (int) (1 + random.nextDouble() * Math.min(route.size(), longest));
        int spared = 0;
        if (length > 1 && length < route.size() && random.nextDouble() < SPLIT_RATE) {
            do {
                spared++;
            } while (length + spared < route.size() && random.nextDouble() > SPLIT_DEPTH);
        }
        int position = 0;
        while (route.stop(position) != stop) {
            position++;
        }
        int span = length + spared;
        int first = random.nextInt(Math.max(0, position - span + 1), Math.min(position, route.size() - span) + 1);
        int gap = spared == 0 ? length : random.nextInt(1, length);
        for (int k = 0; k < length; k++) {
            marked[draft.requestOf(route.stop(first + (k < gap ? k : k + spared)))] = true;
        }
        Route rest = draft.evaluator.without(route, marked);
        for (int p = first; p < first + span; p++) {
            int request = draft.requestOf(route.stop(p));
            if (marked[request] && rest != null) {
                removed.add(request);
            }
            marked[request] = false;
        }
        if (rest != null) {
            draft.replace(route.vehicle(), rest);
        }
    }

    /** Hands a route to a vehicle of another class, which gives its own in return if it has one. */
    boolean swapRoutes() {
        int stop = anyStop();
        if (stop < 0) {
            return false;
        }
        int one = draft.vehicleOf(draft.requestOf(stop));
        int other = rival(draft.route(one));
        if (other == Draft.UNASSIGNED
                || draft.problem.classOf(one) == draft.problem.classOf(other)
                || carriesGoods(one)
                || carriesGoods(other)) {
            return false;
        }
        removed.clear();
        Route given = handOver(draft.route(one), other);
        Route taken = given == null ? null : handOver(draft.route(other), one);
        if (taken == null) {
            return false;
        }
        draft.replace(one, null);
        draft.replace(other, given);
        draft.replace(one, taken);
        return true;
    }

    /** A vehicle to hand a route to: any if there are few classes, and else one that starts near it. */
    private int rival(Route route) {
        if (draft.problem.classes() <= FEW_CLASSES) {
            return choices.vehicle(random.nextInt(choices.count()));
        }
        int[] near = geography.vehiclesNear(draft.requestOf(route.stop(random.nextInt(route.size()))));
        int vehicle = near[random.nextInt(near.length)];
        return choices.offers(vehicle, true) ? vehicle : Draft.UNASSIGNED;
    }

    private boolean carriesGoods(int vehicle) {
        Route route = draft.route(vehicle);
        for (int p = 0; p < route.size(); p++) {
            if (draft.problem.request(draft.requestOf(route.stop(p))).carried()) {
                return true;
            }
        }
        return false;
    }

    /** As much of a route as another vehicle can drive. The rest joins {@link #removed}. */
    private @Nullable Route handOver(Route route, int vehicle) {
        int[] kept = new int[route.size()];
        for (int shed = 0; ; shed++) {
            int size = 0;
            for (int p = 0; p < route.size(); p++) {
                int request = draft.requestOf(route.stop(p));
                if (!draft.evaluator.rules().admits(vehicle, request)) {
                    removed.add(request);
                } else if (!removed.contains(request)) {
                    kept[size++] = route.stop(p);
                }
            }
            Route moved = draft.evaluator.route(vehicle, kept, size);
            if (moved != null || size == 0 || shed == MOST_SHED) {
                return moved;
            }
            removed.add(draft.requestOf(kept[random.nextInt(size)]));
        }
    }
}
