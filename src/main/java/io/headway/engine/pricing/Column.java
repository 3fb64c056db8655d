package io.headway.engine.pricing;

import io.headway.engine.model.Problem;
import io.headway.engine.model.Tour;
import java.util.Arrays;

/** A route for any vehicle of one class. Its arrays are handed out for speed and must not be written to. */
public final class Column {
    private final int vehicleClass;
    private final int[] stops;
    private final int[] requests;
    private final double cost;
    private final boolean real;

    /**
     * A column that takes over the array of stops.
     *
     * @param real whether it keeps every rule, at this cost. Other columns come from a relaxation: they may visit a
     *     request twice or cost too little, and serve bounds but never plans.
     */
    public Column(Problem problem, int vehicleClass, int[] stops, double cost, boolean real) {
        this.vehicleClass = vehicleClass;
        this.stops = stops;
        this.cost = cost;
        this.real = real;
        int[] found = new int[stops.length];
        int count = 0;
        for (int stop : stops) {
            int request = problem.requestOf(stop);
            if (problem.firstStop(request) == stop) {
                found[count++] = request;
            }
        }
        requests = Arrays.copyOf(found, count);
    }

    public int vehicleClass() {
        return vehicleClass;
    }

    public int[] stops() {
        return stops;
    }

    /** In the order of their first stops, once for each time that they are served. */
    public int[] requests() {
        return requests;
    }

    public double cost() {
        return cost;
    }

    public boolean isReal() {
        return real;
    }

    public boolean serves(int request) {
        for (int served : requests) {
            if (served == request) {
                return true;
            }
        }
        return false;
    }

    public Tour on(int vehicle) {
        return new Tour(vehicle, stops);
    }

    /** A well-mixed word for a number. The sum of such words names a set, whatever its order. */
    public static long fingerprint(long number) {
        long bits = (number + 1) * 0x9E3779B97F4A7C15L;
        bits = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
        bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
        return bits ^ (bits >>> 31);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Column column
                && vehicleClass == column.vehicleClass
                && real == column.real
                && Arrays.equals(stops, column.stops);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(stops) + vehicleClass;
    }

    @Override
    public String toString() {
        return vehicleClass + ":" + Arrays.toString(stops) + (real ? " for " : " relaxed, for ") + cost;
    }
}
