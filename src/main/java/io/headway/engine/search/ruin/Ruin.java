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
    private static final double SPLIT_RATE = 0.5;
    private static final double SPLIT_DEPTH = 0.1;
    /** A route that does not fit its new vehicle loses a request at a time, up to so many. */
    private static final int MOST_SHED = 3;

    /** The requests that the last ruin took out. */
    final IntSet removed;

    private final Draft draft;
    private final Choices choices;
    private final Geography geography;
    private final SplittableRandom random;
    private final IntSet visited;
    private final boolean[] marked;

    Ruin(Draft draft, Choices choices, Geography geography, SplittableRandom random) {
        this.draft = draft;
        this.choices = choices;
        this.geography = geography;
        this.random = random;
        removed = new IntSet(draft.problem.requests().size());
        visited = new IntSet(draft.problem.vehicles().size());
        marked = new boolean[draft.problem.requests().size()];
    }

    /** A stop of a route in use, or -1 if there is none. */
    int anyStop() {
        int routes = choices.usedCount();
        if (routes == 0) {
            return -1;
        }
        for (int attempt = 0; attempt < 8; attempt++) {
            int stop = random.nextInt(draft.problem.stopCount());
            int vehicle = draft.vehicleOf(draft.requestOf(stop));
            if (vehicle != Draft.UNASSIGNED && choices.includes(vehicle)) {
                return stop;
            }
        }
        Route route = draft.route(choices.vehicle(random.nextInt(routes)));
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
        double longest = Math.min(LONGEST_STRING, (double) draft.stops() / draft.used.size());
        int strings = (int) (1 + random.nextDouble() * (4 * MEAN_STOPS / (1 + longest) - 1));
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
        if (choices.usedCount() == 0) {
            return false;
        }
        int one = choices.vehicle(random.nextInt(choices.usedCount()));
        int other = choices.vehicle(random.nextInt(choices.count()));
        if (draft.problem.classOf(one) == draft.problem.classOf(other) || carriesGoods(one) || carriesGoods(other)) {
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
