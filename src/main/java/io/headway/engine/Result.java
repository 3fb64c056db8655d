package io.headway.engine;

import io.headway.engine.model.Solution;
import io.headway.engine.model.Tour;
import io.headway.engine.route.Schedule;
import io.headway.engine.route.Violation;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * A verified plan.
 *
 * @param schedules one for each vehicle that has stops or is under way
 * @param reasons why each unassigned request is left out
 * @param unavoidable the rules that vehicles break in finishing what they have begun, such as a carried load that is late
 * @param columns good routes to hand to the next run
 * @param notes what an operator should know of the run itself, such as HiGHS failing to load
 */
public record Result(
        Solution solution,
        List<Schedule> schedules,
        Map<Integer, Reason> reasons,
        List<Violation> unavoidable,
        Proof proof,
        List<Tour> columns,
        long iterations,
        List<String> notes) {

    /**
     * What is known of the best possible plan.
     *
     * @param lowerBound no plan that serves as many requests of each priority has a lower objective
     * @param requestPrices an estimate of what each request adds to the objective; empty without duals
     * @param vehiclePrices an estimate of what one more such vehicle would save, for those that are scarce
     * @param depotPrices the same for one more route from a depot
     */
    public record Proof(
            OptionalDouble lowerBound,
            boolean optimal,
            Map<Integer, Double> requestPrices,
            Map<Integer, Double> vehiclePrices,
            Map<Integer, Double> depotPrices) {}
}
