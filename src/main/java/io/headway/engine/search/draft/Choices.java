package io.headway.engine.search.draft;

import io.headway.engine.model.Problem;
import io.headway.engine.route.Route;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The routes of a draft that a request may go into: those in use, and one idle vehicle of each class. */
public final class Choices {
    private final Draft draft;
    private final Route[] routes;
    private final int[] vehicles;
    private final int[] slot;
    private final IntSet classesSeen;
    private final IntSet scope;
    private long version = -1;
    private int usedCount;
    private int count;

    public Choices(Draft draft) {
        this.draft = draft;
        Problem problem = draft.problem;
        routes = new Route[problem.vehicles().size()];
        vehicles = new int[routes.length];
        slot = new int[routes.length];
        Arrays.fill(slot, -1);
        classesSeen = new IntSet(problem.classes());
        scope = new IntSet(routes.length);
        limitTo(IntStream.range(0, routes.length).toArray());
    }

    /** From now on only these vehicles take part. */
    public void limitTo(int[] members) {
        scope.clear();
        for (int vehicle : members) {
            scope.add(vehicle);
        }
        version = -1;
        refresh();
    }

    public boolean includes(int vehicle) {
        return scope.contains(vehicle);
    }

    /** Whether a vehicle takes part and could be given a request now. */
    public boolean offers(int vehicle, boolean mayOpen) {
        return includes(vehicle) && (draft.used.contains(vehicle) || (mayOpen && isIdle(vehicle)));
    }

    private boolean isIdle(int vehicle) {
        return draft.mayOpen(vehicle) && draft.routeOrNull(vehicle) != null;
    }

    /** The present routes, those in use first. The array is reused, and filled as far as {@link #count}. */
    public Route[] routes() {
        refresh();
        for (int s = 0; s < draft.stale.size(); s++) {
            if (slot[draft.stale.get(s)] >= 0) {
                put(slot[draft.stale.get(s)], draft.stale.get(s));
            }
        }
        draft.stale.clear();
        // What a trial has changed goes first: a request most often fits best there, which bounds the rest.
        int front = 0;
        for (int c = 0; c < draft.changed.size(); c++) {
            int vehicle = draft.changed.get(c);
            if (slot[vehicle] >= 0 && slot[vehicle] < usedCount) {
                swap(front++, slot[vehicle]);
            }
        }
        return routes;
    }

    private void swap(int one, int other) {
        int vehicle = vehicles[one];
        put(one, vehicles[other]);
        put(other, vehicle);
    }

    private void put(int choice, int vehicle) {
        vehicles[choice] = vehicle;
        routes[choice] = draft.route(vehicle);
        slot[vehicle] = choice;
    }

    public int count() {
        refresh();
        return count;
    }

    /** What {@link #count} was when last asked: a good guess, which is free however many vehicles there are. */
    public int lastCount() {
        return count;
    }

    public int usedCount() {
        refresh();
        return usedCount;
    }

    public int vehicle(int choice) {
        refresh();
        return vehicles[choice];
    }

    private void refresh() {
        if (version == draft.fleetVersion()) {
            return;
        }
        version = draft.fleetVersion();
        while (count > 0) {
            slot[vehicles[--count]] = -1;
        }
        IntSet fewer = scope.size() < draft.used.size() ? scope : draft.used;
        for (int u = 0; u < fewer.size(); u++) {
            if (scope.contains(fewer.get(u)) && draft.used.contains(fewer.get(u))) {
                put(count++, fewer.get(u));
            }
        }
        usedCount = count;
        classesSeen.clear();
        for (int s = 0; s < scope.size() && classesSeen.size() < draft.problem.classes(); s++) {
            int vehicle = scope.get(s);
            if (isIdle(vehicle) && classesSeen.add(draft.problem.classOf(vehicle))) {

                put(count++, vehicle);
            }
        }
    }
}
