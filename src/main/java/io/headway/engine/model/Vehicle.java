package io.headway.engine.model;

import java.util.Set;

/**
 * One way to use a truck. A truck with a choice of depots is one vehicle for each, of which a plan uses at most one.
 *
 * @param truck any number from zero that the alternatives of a truck share, and no other vehicle has
 * @param depot the index of its cap in {@link Policy#maxRoutes}, or {@link #NO_DEPOT}
 * @param home where the driver sleeps for free
 * @param end where the route ends, or {@link #NOWHERE} for at its last stop
 * @param until when the route must have ended
 * @param waitBeforeReturn how long it stays at its last stop, as far as its rules allow and that costs nothing
 * @param capacity less whatever is on board that no request of the problem accounts for
 * @param forHire it counts towards {@link Policy#capacityWanted}, if it has a route or is hired to stand by
 */
public record Vehicle(
        int truck,
        int depot,
        Start start,
        int home,
        int end,
        int until,
        int waitBeforeReturn,
        Load capacity,
        Set<String> features,
        Travel travel,
        Costs costs,
        Limits limits,
        WorkCalendar calendar,
        boolean forHire) {

    /** A place that is no way from anywhere. */
    public static final int NOWHERE = -1;

    public static final int NO_DEPOT = -1;

    public Vehicle {
        features = Set.copyOf(features);
    }

    /** A vehicle that is always available, starts and ends at home, and pays 1 for each unit of distance. */
    public static Builder of(int truck, int home, Travel travel) {
        return new Builder(truck, home, travel);
    }

    public Builder toBuilder() {
        return toBuilder(truck);
    }

    public Builder toBuilder(int otherTruck) {
        return new Builder(otherTruck, home, travel)
                .depot(depot)
                .start(start)
                .end(end)
                .until(until)
                .waitBeforeReturn(waitBeforeReturn)
                .capacity(capacity)
                .features(features)
                .costs(costs)
                .limits(limits)
                .calendar(calendar)
                .forHire(forHire);
    }

    /** Builds a vehicle. */
    public static final class Builder {
        private final int truck;
        private final int home;
        private final Travel travel;
        private int depot = NO_DEPOT;
        private Start start;
        private int end;
        private int until = Window.END_OF_TIME;
        private int waitBeforeReturn;
        private Load capacity = Load.NONE;
        private Set<String> features = Set.of();
        private Costs costs = Costs.of(0, 1);
        private Limits limits = Limits.NONE;
        private WorkCalendar calendar = WorkCalendar.NONE;
        private boolean forHire;

        private Builder(int truck, int home, Travel travel) {
            this.truck = truck;
            this.home = home;
            this.travel = travel;
            this.start = Start.fresh(home, 0);
            this.end = home;
        }

        public Builder depot(int index) {
            depot = index;
            return this;
        }

        public Builder start(Start state) {
            start = state;
            return this;
        }

        public Builder end(int place) {
            end = place;
            return this;
        }

        public Builder until(int time) {
            until = time;
            return this;
        }

        public Builder waitBeforeReturn(int time) {
            waitBeforeReturn = time;
            return this;
        }

        public Builder capacity(Load load) {
            capacity = load;
            return this;
        }

        public Builder features(Set<String> names) {
            features = names;
            return this;
        }

        public Builder costs(Costs pay) {
            costs = pay;
            return this;
        }

        public Builder limits(Limits caps) {
            limits = caps;
            return this;
        }

        public Builder calendar(WorkCalendar days) {
            calendar = days;
            return this;
        }

        public Builder forHire(boolean hireable) {
            forHire = hireable;
            return this;
        }

        public Vehicle build() {
            return new Vehicle(
                    truck,
                    depot,
                    start,
                    home,
                    end,
                    until,
                    waitBeforeReturn,
                    capacity,
                    features,
                    travel,
                    costs,
                    limits,
                    calendar,
                    forHire);
        }
    }
}
