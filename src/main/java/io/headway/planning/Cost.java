package io.headway.planning;

import java.time.Duration;
import java.time.LocalDate;
import java.util.List;

/** What would be paid from today on, with what has been worked today. */
public record Cost(double total, List<VehiclePay> vehicles) {
    /** One vehicle's pay. */
    public record VehiclePay(String vehicle, double total, double fixed, List<DayPay> days) {}

    /**
     * One day's work and pay.
     *
     * @param guaranteePay what the daily minimum adds to the pay for the distance
     */
    public record DayPay(
            LocalDate date,
            double km,
            Duration duty,
            double distancePay,
            double guaranteePay,
            double dutyPay,
            double nightPay,
            double total) {}
}
