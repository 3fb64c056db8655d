package io.headway.engine.pricing;

import java.util.List;

/** A source of columns. That it finds none proves nothing. */
@FunctionalInterface
public interface Pricer {
    /** Reduced costs above minus this are taken for zero. */
    double TOLERANCE = 1e-6;

    /**
     * Looks for columns of negative reduced cost.
     *
     * @param used the columns of the master's solution
     */
    List<Column> price(Prices prices, List<Column> used);
}
