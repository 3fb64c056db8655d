package io.headway.engine.master;

import io.headway.engine.pricing.Column;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/**
 * A solution of the master: the variables that are not zero.
 *
 * @param leftOut by request
 * @param standby by vehicle class
 * @param artificial whether it breaks a row at a price, which no plan may
 */
public record Blend(
        List<Share> shares, Map<Integer, Double> leftOut, Map<Integer, Double> standby, boolean artificial) {

    /** Values this close to a whole number are taken for it. */
    public static final double TOLERANCE = 1e-6;

    /** A column and its value. */
    public record Share(Column column, double value) {}

    public static boolean isWhole(double value) {
        return Math.abs(value - Math.rint(value)) <= TOLERANCE;
    }

    public List<Column> columns() {
        return shares.stream().map(Share::column).toList();
    }

    public double routes() {
        return shares.stream().mapToDouble(Share::value).sum();
    }

    public boolean isWhole() {
        return shares.stream().allMatch(share -> isWhole(share.value()))
                && standby.values().stream().allMatch(value -> isWhole(value));
    }

    /** A class for each vehicle that stands by. */
    public List<Integer> standingBy() {
        List<Integer> classes = new ArrayList<>();
        standby.forEach((c, count) -> classes.addAll(Collections.nCopies((int) Math.round(count), c)));
        return classes;
    }
}
