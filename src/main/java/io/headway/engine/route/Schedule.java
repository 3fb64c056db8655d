package io.headway.engine.route;

import io.headway.engine.model.Tour;
import java.util.List;

/**
 * A tour with its times, breaks and money.
 *
 * @param days each day on which the vehicle works or sleeps away; day 0 includes the work done before the start
 * @param fixed the fixed cost, if it is due
 * @param preferencePrice what missing preferred windows costs
 * @param objective what the solver minimises for this route
 */
public record Schedule(
        Tour tour, List<Visit> visits, List<Day> days, double fixed, double preferencePrice, double objective) {

    /**
     * One day's work and pay.
     *
     * @param guaranteePay what the daily minimum adds to the pay for the distance
     */
    public record Day(
            int day,
            long distance,
            int duty,
            double distancePay,
            double guaranteePay,
            double dutyPay,
            double nightPay) {

        public double pay() {
            return distancePay + guaranteePay + dutyPay + nightPay;
        }
    }

    public Schedule {
        visits = List.copyOf(visits);
        days = List.copyOf(days);
    }

    /** What would be paid. */
    public double pay() {
        return fixed + days.stream().mapToDouble(Day::pay).sum();
    }

    /** The length of the visits' legs, without what was driven before the start. */
    public long distance() {
        return visits.stream().mapToLong(Visit::distance).sum();
    }
}
