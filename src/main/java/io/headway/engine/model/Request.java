package io.headway.engine.model;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Stops that one vehicle makes in this order, all or none. The carried requests of a vehicle are together its virtual
 * request.
 *
 * @param startLoad on board from the start of the route: goods from the depot, or those already carried
 * @param penalty the price of leaving it out; without one, serving it comes before any cost, by priority
 * @param pinnedTruck the only {@link Vehicle#truck} that may serve it, or {@link #ANY_TRUCK}
 * @param carried already on board the pinned truck, and so never left out
 * @param standingTruck the truck that has it in the standing plan, or {@link #ANY_TRUCK}
 * @param maxRide the longest time from the end of its pickup (with a start load, from the departure of the route) to
 *     the start of its last stop; a caller turns that of a carried request into windows
 */
public record Request(
        List<Stop> stops,
        Load startLoad,
        Set<String> requires,
        int priority,
        @Nullable Double penalty,
        int pinnedTruck,
        boolean carried,
        int standingTruck,
        int maxRide) {

    public static final int ANY_TRUCK = -1;

    public Request {
        stops = List.copyOf(stops);
        requires = Set.copyOf(requires);
        if (stops.isEmpty() || (carried && pinnedTruck == ANY_TRUCK)) {
            throw new IllegalArgumentException("A request needs a stop, and a truck if it is carried");
        }
    }

    public static Builder of(Stop... stops) {
        return of(List.of(stops));
    }

    public static Builder of(List<Stop> stops) {
        return new Builder(stops);
    }

    /** Whether its goods are on board when the route starts, so that it has no pickup. */
    public boolean loadedAtStart() {
        return carried || startLoad.dimensions() > 0;
    }

    /** The most that it has on board at once, in each dimension. */
    public Load peakLoad() {
        Load load = startLoad;
        Load peak = load;
        for (Stop stop : stops) {
            load = load.plus(stop.loadChange());
            peak = peak.max(load);
        }
        return peak;
    }

    public Request withStops(List<Stop> others) {
        return new Request(
                others, startLoad, requires, priority, penalty, pinnedTruck, carried, standingTruck, maxRide);
    }

    /** Builds a request that any vehicle may serve, unless told otherwise. */
    public static final class Builder {
        private final List<Stop> stops;
        private Load startLoad = Load.NONE;
        private Set<String> requires = Set.of();
        private int priority;
        private @Nullable Double penalty;
        private int pinnedTruck = ANY_TRUCK;
        private boolean carried;
        private int standingTruck = ANY_TRUCK;
        private int maxRide = Limits.NO_LIMIT;

        private Builder(List<Stop> stops) {
            this.stops = stops;
        }

        public Builder startLoad(Load load) {
            startLoad = load;
            return this;
        }

        public Builder requires(Set<String> features) {
            requires = features;
            return this;
        }

        public Builder priority(int level) {
            priority = level;
            return this;
        }

        public Builder penalty(@Nullable Double price) {
            penalty = price;
            return this;
        }

        public Builder pinnedTo(int truck) {
            pinnedTruck = truck;
            return this;
        }

        public Builder carriedBy(int truck) {
            carried = true;
            return pinnedTo(truck);
        }

        public Builder standingOn(int truck) {
            standingTruck = truck;
            return this;
        }

        public Builder maxRide(int duration) {
            maxRide = duration;
            return this;
        }

        public Request build() {
            return new Request(
                    stops, startLoad, requires, priority, penalty, pinnedTruck, carried, standingTruck, maxRide);
        }
    }
}
