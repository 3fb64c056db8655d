package io.headway.engine.pricing;

import java.util.BitSet;

/** A row that every plan keeps, and that pricing knows how to charge for. */
public sealed interface Cut {
    int coefficient(Column column);

    /**
     * Of an odd number of requests, routes can serve at most half as many pairs, rounded down (Jepsen et al.).
     *
     * @param members the first stops of those requests
     * @param memory a route forgets an unpaired member at any stop outside this set, which keeps labels comparable
     *     (Pecin et al.)
     */
    record SubsetRow(BitSet members, BitSet memory) implements Cut {
        public int atMost() {
            return members.cardinality() / 2;
        }

        @Override
        public int coefficient(Column column) {
            int pairs = 0;
            boolean odd = false;
            for (int stop : column.stops()) {
                if (members.get(stop)) {
                    pairs += odd ? 1 : 0;
                    odd = !odd;
                } else if (odd && !memory.get(stop)) {
                    odd = false;
                }
            }
            return pairs;
        }
    }

    /** Routes must enter a set of stops so many times, for its load or its windows. */
    record Entries(BitSet stops, int atLeast) implements Cut {
        @Override
        public int coefficient(Column column) {
            int entries = 0;
            boolean inside = false;
            for (int stop : column.stops()) {
                entries += !inside && stops.get(stop) ? 1 : 0;
                inside = stops.get(stop);
            }
            return entries;
        }
    }
}
