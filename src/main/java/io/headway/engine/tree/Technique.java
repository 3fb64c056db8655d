package io.headway.engine.tree;

/** The parts of the tree that can be left out, so that tests reach each on problems that would not need it. */
enum Technique {
    /** Starting neighbourhoods. Without them every cycle has to be learnt. */
    NEIGHBOURHOODS,
    /** First bounds from some of the requests. */
    PARTIAL_BOUNDS,
    SUBSET_ROWS,
    CAPACITY_CUTS,
    PATH_CUTS,
    ARC_FIXING,
    ENUMERATION,
    /** Finishing an enumerated node in HiGHS. */
    MIP,
    /** Rounding, dives and the heuristic MIP. */
    PRIMAL_HEURISTICS,
    /** Branching on the routes of a depot and of a class. */
    COUNT_BRANCHING,
    /** Branching on a request and a class before all else is whole. */
    ASSIGNMENT_BRANCHING,
    PAIR_BRANCHING
}
