package io.headway.engine.tree;

/** How far branch-and-price goes. Only exact pricing ever proves anything. */
public enum Recipe {
    /** Exact pricing, cuts and enumeration at every node. */
    EXACT,
    /** Exact pricing at the root, and heuristic pricing below it. */
    ROOT_EXACT,
    /** Heuristic pricing at every node. */
    HEURISTIC,
    /** Exact pricing at the root, then a MIP over its columns. */
    RESTRICTED_MASTER,
    /** Exact pricing at the root, then fixing a route at a time. */
    DIVE,
    /** Pricing at every node looks only at a store of tours that is filled beforehand. */
    PRELOADED;

    boolean pricesExactly(int depth) {
        return this == EXACT || (this != HEURISTIC && this != PRELOADED && depth == 0);
    }
}
