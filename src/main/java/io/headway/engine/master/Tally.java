package io.headway.engine.master;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Limits on a weighted count of vehicles.
 *
 * @param weights by vehicle class
 */
public record Tally(Counted counted, Map<Integer, Double> weights, double lower, double upper) {
    /** Which vehicles count. */
    public enum Counted {
        WITH_ROUTE,
        STANDING_BY,
        BOTH
    }

    public static Tally of(Counted counted, Collection<Integer> classes, double lower, double upper) {
        Map<Integer, Double> ones = new LinkedHashMap<>();
        classes.forEach(vehicleClass -> ones.put(vehicleClass, 1.0));
        return new Tally(counted, ones, lower, upper);
    }

    public static Tally atMost(Counted counted, Collection<Integer> classes, int count) {
        return of(counted, classes, Double.NEGATIVE_INFINITY, count);
    }

    public static Tally atLeast(Counted counted, Collection<Integer> classes, int count) {
        return of(counted, classes, count, Double.POSITIVE_INFINITY);
    }

    double ofRoute(int vehicleClass) {
        return counted == Counted.STANDING_BY ? 0 : weights.getOrDefault(vehicleClass, 0.0);
    }

    double ofStandby(int vehicleClass) {
        return counted == Counted.WITH_ROUTE ? 0 : weights.getOrDefault(vehicleClass, 0.0);
    }
}
