package io.headway.engine.tree;

import io.headway.engine.master.Tally;
import io.headway.engine.pricing.Column;
import io.headway.engine.pricing.network.Network;
import java.util.List;

/** One side of a branch. */
sealed interface Decision {
    default boolean admits(Column column) {
        return true;
    }

    default Network restrict(Network network, int vehicleClass) {
        return network;
    }

    default List<Tally> tallies() {
        return List.of();
    }

    /** The requests that may no longer be left out. */
    default List<Integer> required() {
        return List.of();
    }

    record Count(Tally tally) implements Decision {
        @Override
        public List<Tally> tallies() {
            return List.of(tally);
        }
    }

    /** A request is served by a class, or is not. */
    record Assignment(int request, int vehicleClass, boolean holds) implements Decision {
        static final int ANY_CLASS = -1;

        private boolean bars(int other) {
            return (vehicleClass == ANY_CLASS || other == vehicleClass) != holds;
        }

        @Override
        public boolean admits(Column column) {
            return !bars(column.vehicleClass()) || !column.serves(request);
        }

        @Override
        public Network restrict(Network network, int other) {
            return bars(other) ? network.withoutRequest(request) : network;
        }

        @Override
        public List<Integer> required() {
            return holds ? List.of(request) : List.of();
        }
    }

    /** One stop comes right after another if either is made at all, or never does. */
    record Arc(int from, int to, boolean holds) implements Decision {
        @Override
        public boolean admits(Column column) {
            int[] stops = column.stops();
            for (int leg = 0; leg <= stops.length; leg++) {
                boolean leaves = leg > 0 && stops[leg - 1] == from;
                boolean enters = leg < stops.length && stops[leg] == to;
                if (holds ? leaves != enters : leaves && enters) {
                    return false;
                }
            }
            return true;
        }

        @Override
        public Network restrict(Network network, int vehicleClass) {
            return holds ? network.withOnlyArc(from, to) : network.withoutArc(from, to);
        }
    }

    /** Two requests share a route, or do not (Ryan and Foster). Labelling cannot see it, so it needs listed routes. */
    record Pair(int one, int other, boolean together) implements Decision {
        @Override
        public boolean admits(Column column) {
            boolean first = column.serves(one);
            boolean second = column.serves(other);
            return together ? first == second : !(first && second);
        }
    }
}
