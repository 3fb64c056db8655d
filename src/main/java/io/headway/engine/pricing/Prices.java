package io.headway.engine.pricing;

import java.util.List;

/** The duals of the master, gathered by what they are paid for. */
public final class Prices {
    /** The price of a request that a pinned route serves, which turns pricing away from it. */
    public static final double SHUNNED = -1e9;

    /** A cut with a dual that is not zero. */
    public record Charge(Cut cut, double dual) {}

    private final double costWeight;
    private final double[] byRequest;
    private final double[] byClass;
    private final List<Charge> charges;
    private final List<Charge> onArcs;
    private final SubsetCharges subsetRows;

    /**
     * Prices that take over the arrays.
     *
     * @param costWeight 1, or 0 when the only question is whether a plan exists
     * @param byClass what any route of a class earns
     */
    public Prices(double costWeight, double[] byRequest, double[] byClass, List<Charge> charges, int stops) {
        this.costWeight = costWeight;
        this.byRequest = byRequest;
        this.byClass = byClass;
        this.charges = charges;
        onArcs = charges.stream()
                .filter(charge -> charge.cut() instanceof Cut.Entries)
                .toList();
        subsetRows = new SubsetCharges(stops, charges);
    }

    public double costWeight() {
        return costWeight;
    }

    public double ofRequest(int request) {
        return byRequest[request];
    }

    public double ofClass(int vehicleClass) {
        return byClass[vehicleClass];
    }

    public List<Charge> charges() {
        return charges;
    }

    public double reducedCost(Column column) {
        return reducedCost(column, Double.POSITIVE_INFINITY);
    }

    /** The reduced cost, or some figure from {@code ceiling} up as soon as it is sure to be that high. */
    public double reducedCost(Column column, double ceiling) {
        double sum = costWeight * column.cost() - byClass[column.vehicleClass()];
        for (int request : column.requests()) {
            sum -= byRequest[request];
        }
        for (Charge charge : onArcs) {
            sum -= charge.dual() * charge.cut().coefficient(column);
        }
        return sum < ceiling ? sum + subsetRows.penalty(column.stops()) : sum;
    }

    public SubsetCharges subsetRows() {
        return subsetRows;
    }
}
