package io.headway.engine.model;

/**
 * A vehicle's pay, in money for the problem's own units.
 *
 * @param fixed due if it makes a stop; a caller passes zero for a vehicle that is already paid for
 * @param perDistance for each unit of {@link Travel#billed} distance
 * @param minDistancePerDay the distance paid at least, on each day on which it drives or serves
 * @param perDuty for each unit of duty time, as {@link Limits#dutyPerDay} counts it
 */
public record Costs(double fixed, double perDistance, long minDistancePerDay, double nightAway, double perDuty) {
    public static Costs of(double fixed, double perDistance) {
        return new Costs(fixed, perDistance, 0, 0, 0);
    }
}
