package io.headway.fleet;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.headway.api.Checks;
import io.headway.travel.Location;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A truck with its driver. It has exactly one of {@code depot}, {@code home} and {@code depots}.
 *
 * @param depots a choice of depots, of which a route uses one
 * @param end where its route ends, if not at home
 * @param openEnd whether its route ends at its last stop
 * @param shifts when it is available, in order and apart; always if there are none
 * @param speedFactor travel times are divided by this
 * @param profile which of the fleet's travel profiles it drives by
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Vehicle(
        String id,
        @Nullable String depot,
        @Nullable Location home,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> depots,
        @Nullable End end,
        boolean openEnd,
        Amounts capacity,
        Set<String> features,
        List<TimeWindow> shifts,
        Double speedFactor,
        @Nullable String profile,
        VehicleCosts costs,
        Hiring hiring,
        RuleOverrides workRules) {

    /** Whether a vehicle is always there, or is brought in by the day. */
    public enum Hiring {
        @JsonProperty("permanent")
        PERMANENT,
        @JsonProperty("daily")
        DAILY
    }

    /** Either a depot or a location. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record End(@Nullable String depot, @Nullable Location location) {
        public End {
            Checks checks = new Checks();
            checks.optionalId("depot", depot);
            checks.that((depot == null) != (location == null), "", null, "needs one place", "Give depot or location.");
            checks.done();
        }
    }

    public Vehicle {
        Checks checks = new Checks();
        checks.id("id", id);
        checks.optionalId("depot", depot);
        checks.optionalId("profile", profile);
        depots = List.copyOf(checks.names("depots", depots));
        capacity = requireNonNullElse(capacity, Amounts.NONE);
        features = checks.names("features", features);
        shifts = TimeWindow.merged(checks.atMost("shifts", shifts, 1_000));
        speedFactor = requireNonNullElse(speedFactor, 1.0);
        costs = requireNonNullElse(costs, VehicleCosts.DEFAULTS);
        hiring = requireNonNullElse(hiring, Hiring.PERMANENT);
        workRules = requireNonNullElse(workRules, RuleOverrides.NONE);

        int homes = (depot == null ? 0 : 1) + (home == null ? 0 : 1) + (depots.isEmpty() ? 0 : 1);
        String homeFault = homes == 0 ? "is required if there is no other home" : "is one of several homes";
        checks.that(homes == 1, "depot", depot, homeFault, "Give exactly one of depot, home and depots.");
        checks.that(end == null || !openEnd, "openEnd", true, "contradicts end", "Give only one of them.");
        checks.range("speedFactor", speedFactor, 0.1, 5);
        checks.done();
    }

    public static Builder of(String id) {
        return new Builder(id);
    }

    public Builder toBuilder() {
        return of(id).depot(depot)
                .home(home)
                .depots(depots)
                .end(end)
                .openEnd(openEnd)
                .capacity(capacity)
                .features(features)
                .shifts(shifts)
                .speedFactor(speedFactor)
                .profile(profile)
                .costs(costs)
                .hiring(hiring)
                .workRules(workRules);
    }

    /** The depots that it may start from; none if it has a home of its own. */
    public List<String> homeDepots() {
        return depot == null ? depots : List.of(depot);
    }

    /** Whether its trips end where they began. */
    public boolean endsAtHome() {
        return end == null && !openEnd;
    }

    /** The fleet's work rules with this vehicle's exceptions. */
    public WorkRules rulesIn(FleetSettings fleet) {
        return workRules.applyTo(fleet.workRules());
    }

    /** Throws a {@link Refusal} if it names an unknown depot, or if its rules and shifts contradict each other. */
    public void checkAgainst(FleetSettings fleet, Set<String> depotIds) {
        Checks checks = new Checks();
        checks.known("depot", depot, "depot", depotIds);
        depots.forEach(choice -> checks.known("depots", choice, "depot", depotIds));
        checks.known("end.depot", end == null ? null : end.depot, "depot", depotIds);
        checks.within("workRules", () -> ShiftCheck.run(shifts, rulesIn(fleet), fleet.timeZone()));
        checks.done();
    }

    /** Builds a vehicle from the defaults. */
    public static final class Builder {
        private final String id;
        private @Nullable String depot;
        private @Nullable Location home;
        private List<String> depots = List.of();
        private @Nullable End end;
        private boolean openEnd;
        private Amounts capacity = Amounts.NONE;
        private Set<String> features = Set.of();
        private List<TimeWindow> shifts = List.of();
        private double speedFactor = 1;
        private @Nullable String profile;
        private VehicleCosts costs = VehicleCosts.DEFAULTS;
        private Hiring hiring = Hiring.PERMANENT;
        private RuleOverrides workRules = RuleOverrides.NONE;

        private Builder(String id) {
            this.id = id;
        }

        public Builder depot(@Nullable String depot) {
            this.depot = depot;
            return this;
        }

        public Builder home(@Nullable Location home) {
            this.home = home;
            return this;
        }

        public Builder depots(List<String> depots) {
            this.depots = depots;
            return this;
        }

        public Builder end(@Nullable End end) {
            this.end = end;
            return this;
        }

        public Builder openEnd(boolean openEnd) {
            this.openEnd = openEnd;
            return this;
        }

        public Builder capacity(Amounts capacity) {
            this.capacity = capacity;
            return this;
        }

        public Builder features(Set<String> features) {
            this.features = features;
            return this;
        }

        public Builder shifts(List<TimeWindow> shifts) {
            this.shifts = shifts;
            return this;
        }

        public Builder speedFactor(double speedFactor) {
            this.speedFactor = speedFactor;
            return this;
        }

        public Builder profile(@Nullable String profile) {
            this.profile = profile;
            return this;
        }

        public Builder costs(VehicleCosts costs) {
            this.costs = costs;
            return this;
        }

        public Builder hiring(Hiring hiring) {
            this.hiring = hiring;
            return this;
        }

        public Builder workRules(RuleOverrides workRules) {
            this.workRules = workRules;
            return this;
        }

        public Vehicle build() {
            return new Vehicle(
                    id,
                    depot,
                    home,
                    depots,
                    end,
                    openEnd,
                    capacity,
                    features,
                    shifts,
                    speedFactor,
                    profile,
                    costs,
                    hiring,
                    workRules);
        }
    }
}
