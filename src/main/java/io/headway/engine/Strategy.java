package io.headway.engine;

import java.util.Arrays;
import java.util.Locale;

/** The recipes by which a problem can be solved. */
public enum Strategy {
    /** Search, recombination and branch-cut-and-price together, with time going to what gains. */
    AUTO,
    /** A short search, then branch-cut-and-price to the end. */
    EXACT,
    /** Exact pricing at the root, and heuristic pricing below it. */
    ROOT_EXACT,
    /** Heuristic pricing at every node. */
    HEURISTIC,
    /** Exact pricing at the root, then a MIP over its columns. */
    RESTRICTED_MASTER,
    /** Column generation, then fixing a route at a time. */
    DIVE,
    /** Branch-and-price over a store of tours that is filled beforehand. */
    PRELOADED,
    /** Cheapest insertion, then reinsertion, moves and exchanges. */
    INSERTION,
    /** Ruin and recreate alone. */
    SEARCH;

    /** The name that users give. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static Strategy named(String label) {
        return Arrays.stream(values())
                .filter(strategy -> strategy.label().equals(label))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("There is no strategy '" + label + "'; use one of "
                        + Arrays.stream(values()).map(Strategy::label).toList()));
    }
}
