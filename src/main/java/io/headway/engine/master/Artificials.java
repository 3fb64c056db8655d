package io.headway.engine.master;

import io.headway.engine.lp.LinearProgram;
import io.headway.engine.lp.LinearProgram.Variable;
import io.headway.engine.lp.SparseVector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The variables by which a master breaks its rows: shortages, and requests served more than once. */
final class Artificials {
    /** The first price of a shortage, in mean costs of a request. */
    private static final double FIRST_PENALTY = 5;

    /** Serving a request twice starts nearly free: where detours cost something it never pays. */
    private static final double FIRST_SURPLUS_SHARE = 1e-3;

    private final LinearProgram lp;
    private final int[] omissions;
    private final int[] fleetShortages;
    private final int[] surpluses;
    private final double vehicleCost;
    private final double meanCost;
    private final int end;
    private double penalty;
    private double surplusPenalty;

    /** Appends its variables, from the index {@code first} on. */
    Artificials(Formulation rows, LinearProgram lp, int first, double typical) {
        this.lp = lp;
        Fleet fleet = rows.fleet();
        int[] requests = rows.requests();
        double weight = rows.goal().costWeight();
        List<Variable> variables = new ArrayList<>();
        for (int row = 0; row < requests.length; row++) {
            variables.add(breaking(row, -1));
        }
        surpluses = IntStream.range(first, first + requests.length).toArray();
        for (int row = rows.firstTally(); row < rows.firstCut(); row++) {
            if (row >= rows.firstTier() || rows.lower(row) > 0) {
                variables.add(breaking(row, row >= rows.firstTier() ? -1 : 1));
            }
        }
        end = first + variables.size();
        fleetShortages = IntStream.range(
                        first + requests.length, end - fleet.problem().tiers())
                .toArray();
        omissions = IntStream.concat(
                        IntStream.range(0, requests.length).filter(row -> !rows.mayLeaveOut(requests[row])),
                        IntStream.range(end - fleet.problem().tiers(), end))
                .toArray();
        lp.addColumns(variables);
        vehicleCost = weight
                * fleet.classes().stream()
                        .mapToDouble(c -> fleet.sample(c).costs().fixed())
                        .max()
                        .orElse(0);
        double shared = weight * (Math.abs(typical) - rows.fewestRoutes() * fleet.leastFixedCost());
        meanCost = Math.max(
                1 / FIRST_PENALTY,
                shared / Math.max(1, fleet.problem().requests().size()));
        penalty = FIRST_PENALTY * meanCost;
        surplusPenalty = FIRST_SURPLUS_SHARE * penalty;
        charge();
    }

    private static Variable breaking(int row, double sign) {
        return new Variable(0, LinearProgram.INFINITY, new SparseVector().add(row, sign));
    }

    int end() {
        return end;
    }

    boolean areUsed(double[] values) {
        return isShort(values) || anyUsed(surpluses, values);
    }

    boolean isShort(double[] values) {
        return anyUsed(omissions, values) || anyUsed(fleetShortages, values);
    }

    private static boolean anyUsed(int[] variables, double[] values) {
        return Arrays.stream(variables).anyMatch(variable -> values[variable] > Blend.TOLERANCE);
    }

    boolean raise(double[] values, double step, double highest, boolean onSurplusToo) {
        boolean shortage = isShort(values) && penalty < highest;
        boolean surplus = onSurplusToo && anyUsed(surpluses, values) && surplusPenalty < highest;
        penalty *= shortage ? step : 1;
        surplusPenalty *= surplus ? step * step : 1;
        if (shortage || surplus) {
            charge();
        }
        return shortage || surplus;
    }

    /** Sets the price of leaving a request out, in mean costs of a request. */
    void priceOmissions(double means) {
        penalty = means * meanCost;
        charge();
    }

    private void charge() {
        charge(omissions, penalty);
        charge(fleetShortages, vehicleCost + FIRST_PENALTY * penalty);
        charge(surpluses, surplusPenalty);
    }

    private void charge(int[] variables, double price) {
        double[] costs = new double[variables.length];
        Arrays.fill(costs, price);
        lp.setCosts(variables, costs);
    }

    void forbid(boolean butSurpluses) {
        lp.setBounds(omissions, 0, 0);
        lp.setBounds(fleetShortages, 0, 0);
        if (butSurpluses) {
            charge(surpluses, 0);
        } else {
            lp.setBounds(surpluses, 0, 0);
        }
    }
}
