package io.headway.engine.master;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * What the duals suggest. They belong to a fractional plan, so they are estimates and not quotes.
 *
 * @param requests what each request adds to the objective
 * @param vehicles what one more such vehicle would save, for those that are scarce
 * @param depots the same for one more route from a depot
 */
public record Estimates(Map<Integer, Double> requests, Map<Integer, Double> vehicles, Map<Integer, Double> depots) {
    public static final Estimates NONE = new Estimates(Map.of(), Map.of(), Map.of());

    private static final double NEGLIGIBLE = 1e-6;

    public static Estimates of(Formulation rows, double[] duals) {
        Map<Integer, Double> requests = new LinkedHashMap<>();
        Map<Integer, Double> vehicles = new LinkedHashMap<>();
        Map<Integer, Double> depots = new LinkedHashMap<>();
        Fleet fleet = rows.fleet();
        for (int request : rows.requests()) {
            // Only its own truck can take a carried request, so its dual is not told apart from that truck's.
            if (!fleet.problem().request(request).carried()) {
                requests.put(request, duals[request]);
            }
        }
        for (int c : fleet.classes()) {
            double saved = -duals[rows.firstTally() + fleet.truckRow(c)];
            if (saved > NEGLIGIBLE
                    && fleet.problem().carriedBy(fleet.vehicles(c).get(0)).isEmpty()) {
                fleet.vehicles(c).forEach(vehicle -> vehicles.put(vehicle, saved));
            }
        }
        fleet.depotRows().forEach((depot, row) -> {
            if (-duals[rows.firstTally() + row] > NEGLIGIBLE) {
                depots.put(depot, -duals[rows.firstTally() + row]);
            }
        });
        return new Estimates(requests, vehicles, depots);
    }
}
