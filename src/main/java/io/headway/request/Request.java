package io.headway.request;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.headway.api.Checks;
import io.headway.fleet.Amounts;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A pickup and its deliveries in their order, all by one vehicle or not at all.
 *
 * @param requires features that the vehicle must have
 * @param priority a higher one is served before a lower
 * @param penalty the price of leaving it out; without one, serving it comes before any cost
 * @param pinnedTo the only vehicle that may serve it
 * @param maxRide the longest that its goods may be on board
 * @param pickup absent if the goods are loaded at the depot before the route starts
 * @param deliveries none if the goods stay on board until the route ends
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Request(
        String id,
        Set<String> requires,
        int priority,
        @Nullable Double penalty,
        @Nullable String pinnedTo,
        @Nullable Duration maxRide,
        @Nullable Task pickup,
        List<Task> deliveries) {

    public static final int MOST_DELIVERIES = 100;

    public Request {
        Checks checks = new Checks();
        checks.id("id", id);
        requires = checks.names("requires", requires);
        checks.range("priority", priority, 0, 100);
        checks.money("penalty", penalty);
        checks.optionalId("pinnedTo", pinnedTo);
        checks.range("maxRide", maxRide, Duration.ofSeconds(1), Duration.ofDays(31));
        List<Task> drops = checks.atMost("deliveries", deliveries, MOST_DELIVERIES);
        deliveries = drops;
        if (pickup == null && drops.isEmpty()) {
            checks.fail("pickup", null, "is required if there are no deliveries", "Give a pickup, deliveries or both.");
        }
        if (pickup != null && !drops.isEmpty() && !pickup.load().names().isEmpty()) {
            checks.fail(
                    "pickup.load",
                    pickup.load().byName(),
                    "is not allowed beside deliveries",
                    "Put the load on the deliveries; the pickup takes their sum.");
        }
        checks.within("deliveries", () -> sum(drops));
        checks.done();
    }

    public static Builder of(String id) {
        return new Builder(id);
    }

    public Builder toBuilder() {
        return of(id).requires(requires)
                .priority(priority)
                .penalty(penalty)
                .pinnedTo(pinnedTo)
                .maxRide(maxRide)
                .pickup(pickup)
                .deliveries(deliveries);
    }

    /** The pickup, if there is one, and then the deliveries. */
    public List<Task> tasks() {
        return Stream.concat(Stream.ofNullable(pickup), deliveries.stream()).toList();
    }

    /** All that it puts on board. */
    public Amounts totalLoad() {
        return sum(tasks());
    }

    /** Throws a {@link Refusal} if it is pinned to an unknown vehicle. */
    public void checkAgainst(Set<String> vehicleIds) {
        Checks checks = new Checks();
        checks.known("pinnedTo", pinnedTo, "vehicle", vehicleIds);
        checks.done();
    }

    private static Amounts sum(List<Task> tasks) {
        return tasks.stream().map(Task::load).reduce(Amounts::plus).orElse(Amounts.NONE);
    }

    /** Builds a request from the defaults. */
    public static final class Builder {
        private final String id;
        private Set<String> requires = Set.of();
        private int priority;
        private @Nullable Double penalty;
        private @Nullable String pinnedTo;
        private @Nullable Duration maxRide;
        private @Nullable Task pickup;
        private List<Task> deliveries = List.of();

        private Builder(String id) {
            this.id = id;
        }

        public Builder requires(Set<String> requires) {
            this.requires = requires;
            return this;
        }

        public Builder priority(int priority) {
            this.priority = priority;
            return this;
        }

        public Builder penalty(@Nullable Double penalty) {
            this.penalty = penalty;
            return this;
        }

        public Builder pinnedTo(@Nullable String pinnedTo) {
            this.pinnedTo = pinnedTo;
            return this;
        }

        public Builder maxRide(@Nullable Duration maxRide) {
            this.maxRide = maxRide;
            return this;
        }

        public Builder pickup(@Nullable Task pickup) {
            this.pickup = pickup;
            return this;
        }

        public Builder deliveries(List<Task> deliveries) {
            this.deliveries = deliveries;
            return this;
        }

        public Request build() {
            return new Request(id, requires, priority, penalty, pinnedTo, maxRide, pickup, deliveries);
        }
    }

    /** Whether no pin keeps it from this vehicle. */
    public boolean mayGoWith(String vehicle) {
        return pinnedTo == null || pinnedTo.equals(vehicle);
    }
}
