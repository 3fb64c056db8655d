package io.headway.engine.pricing;

import java.util.List;
import java.util.Optional;

/** A source of columns that overlooks no route. */
@FunctionalInterface
public interface ExactPricer {
    /** Columns of negative reduced cost, and for each class a figure that no route's reduced cost is below. */
    record Round(List<Column> columns, List<Double> least) {}

    /** Empty if it could not finish. */
    Optional<Round> priceExactly(Prices prices);
}
