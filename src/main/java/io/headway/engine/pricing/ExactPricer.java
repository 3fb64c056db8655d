package io.headway.engine.pricing;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A source of columns that overlooks no route. */
@FunctionalInterface
public interface ExactPricer {
    /** Columns of negative reduced cost, and for each class a figure that no route's reduced cost is below. */
    record Round(List<Column> columns, List<Double> least) {
        /** The round over the routes of both. */
        public Round with(Round other) {
            return new Round(
                    Stream.concat(columns.stream(), other.columns.stream()).toList(),
                    IntStream.range(0, least.size())
                            .mapToObj(c -> Math.min(least.get(c), other.least.get(c)))
                            .toList());
        }
    }

    /** Empty if it could not finish. */
    Optional<Round> priceExactly(Prices prices);
}
