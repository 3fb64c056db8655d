package io.headway.engine.route;

import io.headway.engine.model.Tour;
import org.jspecify.annotations.Nullable;

/**
 * A feasible sequence for one vehicle, with the slack and load that let insertions be screened in constant time. It is
 * immutable. In the cached arrays node 0 is the start, node {@code i + 1} is stop {@code i}, and the last is the end.
 */
public final class Route {
    final VehicleRules rules;
    final int[] stops;
    final int[] place;

    /** The earliest departure from each node, with no breaks, on the vehicle's work clock. */
    final int[] departure;

    /** The latest start at each node that keeps the rest on time, likewise. */
    final int[] latest;

    /** The billed distance from each node to the next; zero for a vehicle that stays at home. */
    final int[] leg;

    /** The time from each node to the next. */
    final int[] drive;

    final int[] service;

    /** The load on leaving each node but the last, dimension after dimension. */
    final long[] load;

    double cost;

    /** The distance that the guarantee pays for and that is not driven. */
    long unearned;

    /** The sums over all legs, kept only for a vehicle that is {@link VehicleRules#capped}. */
    long driving;

    long distance;

    private final int vehicle;

    Route(int vehicle, VehicleRules rules, int[] stops) {
        this.vehicle = vehicle;
        this.rules = rules;
        this.stops = stops;
        place = new int[stops.length + 2];
        departure = new int[stops.length + 1];
        latest = new int[stops.length + 2];
        leg = new int[stops.length + 1];
        drive = new int[stops.length + 1];
        service = new int[stops.length + 1];
        load = new long[rules.capacity.length * (stops.length + 1)];
    }

    public int vehicle() {
        return vehicle;
    }

    public int size() {
        return stops.length;
    }

    public boolean isEmpty() {
        return stops.length == 0;
    }

    /** Whether the vehicle stays at home, and so does not even drive from its start to its end. */
    boolean isUnused() {
        return isEmpty() && !rules.vehicle.start().underWay();
    }

    public int stop(int position) {
        return stops[position];
    }

    /** What the route adds to the objective. */
    public double cost() {
        return cost;
    }

    /** Copies the leg from a node if the model has it at {@code inModel}. Returns where to look for the next one. */
    int fillLeg(int node, @Nullable Route model, int inModel) {
        int from = place[node];
        int to = place[node + 1];
        if (model != null && model.place[inModel] == from && model.place[inModel + 1] == to) {
            drive[node] = model.drive[inModel];
            leg[node] = model.leg[inModel];
            return Math.min(inModel + 1, model.size());
        }
        drive[node] = rules.travel.scaled(rules.times.from(from)[to]);
        leg[node] = rules.billed.from(from)[to];
        return model == null ? 0 : model.legFrom(to, inModel, model.size() > size());
    }

    private int legFrom(int origin, int passed, boolean maySkip) {
        int node = passed + 1;
        while (maySkip && node < size() && place[node] != origin) {
            node++;
        }
        return node <= size() && place[node] == origin ? node : passed;
    }

    /** The first node after which a stop that opens then could go: the nodes before it must be left too early. */
    int firstNodeBefore(int open) {
        int low = 0;
        for (int span = leg.length; span > 4; ) {
            int half = span >>> 1;
            low = latest[low + half] < open ? low + half : low;
            span -= half;
        }
        return low;
    }

    /** Whether the amounts of one stop, given by dimension and stop, fit on top of the load on leaving a node. */
    boolean hasRoom(int node, long[][] amounts, int stop) {
        long[] capacity = rules.capacity;
        if (load[node] + amounts[0][stop] > capacity[0]) {
            return false;
        }
        for (int d = 1; d < capacity.length; d++) {
            if (load[d * leg.length + node] + amounts[d][stop] > capacity[d]) {
                return false;
            }
        }
        return true;
    }

    public Tour tour() {
        return new Tour(vehicle, stops);
    }

    @Override
    public String toString() {
        return tour() + " at " + cost;
    }
}
