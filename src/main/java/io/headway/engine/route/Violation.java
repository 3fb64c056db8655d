package io.headway.engine.route;

/**
 * A rule that a plan breaks.
 *
 * @param vehicle the vehicle at fault, or -1
 * @param stop the stop at fault, or -1
 * @param excess by how much, in the problem's units; zero where the rule has no measure
 */
public record Violation(Rule rule, int vehicle, int stop, long excess) {
    /** The rules of a plan. */
    public enum Rule {
        /** A request's stops are missing, doubled or out of order. */
        ORDER,
        /** A request is routed and unassigned, neither, or carried and dropped. */
        COVERAGE,
        PIN,
        FEATURE,
        /** Goods from the depot on a vehicle that has left it. */
        DEPOT_LOAD,
        CAPACITY,
        NO_ROAD,
        WINDOW,
        RIDE,
        SHIFT,
        LUNCH,
        NIGHT,
        TIME_OFF,
        BREAK,
        DUTY,
        DRIVING,
        DRIVING_BREAK,
        DURATION,
        STOP_COUNT,
        DISTANCE,
        /** A truck has two routes. */
        TRUCK,
        MAX_ROUTES,
        CAPACITY_WANTED,
        /** Times or money do not add up: a fault of the engine, never of the input. */
        ARITHMETIC
    }
}
