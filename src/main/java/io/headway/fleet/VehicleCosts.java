package io.headway.fleet;

import static java.util.Objects.requireNonNullElse;

import io.headway.api.Checks;

/**
 * What a vehicle is paid.
 *
 * @param fixed due if it is used
 * @param minKmPerDay the distance paid at least, for each day in use
 * @param perHour for each hour of duty
 */
public record VehicleCosts(double fixed, Double perKm, double minKmPerDay, double nightAway, double perHour) {
    public static final VehicleCosts DEFAULTS = new VehicleCosts(0, 1.0, 0, 0, 0);

    private static final double HIGHEST_RATE = 1e6;

    public VehicleCosts {
        perKm = requireNonNullElse(perKm, 1.0);
        Checks checks = new Checks();
        checks.money("fixed", fixed);
        checks.range("perKm", perKm, 0, HIGHEST_RATE);
        checks.range("minKmPerDay", minKmPerDay, 0, 10_000);
        checks.money("nightAway", nightAway);
        checks.range("perHour", perHour, 0, HIGHEST_RATE);
        checks.done();
    }
}
