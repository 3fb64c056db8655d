package io.headway.travel;

import io.headway.engine.model.Travel;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One fleet's roads. A source that fails never throws: its legs are estimated, with a warning. */
@FunctionalInterface
public interface Roads {
    /**
     * The legs between places, in seconds rounded up and in metres.
     *
     * @param warnings sentences for the plan
     */
    record Measured(Travel travel, List<String> warnings) {}

    /**
     * Measures every leg. It may call on a server.
     *
     * @param places distinct, and in the order of the engine's indices; see {@link Places}
     * @param profile a vehicle's, or null for the fleet's
     * @param origin the engine's time zero
     * @param until how far rush hours are expanded
     */
    Measured measure(List<Location> places, @Nullable String profile, Instant origin, Instant until);

    /** The line of the roads through some waypoints, if the source knows it and answers. */
    default Optional<List<Location>> shape(List<Location> waypoints, @Nullable String profile) {
        return Optional.empty();
    }

    /** The source is asked unless the settings say great circle. */
    static Roads of(TravelSettings settings, ZoneId zone, LegSource source) {
        return new FleetRoads(settings, zone, source);
    }

    /** Roads with no database and no server. A source that needs either is estimated, with a warning. */
    static Roads offline(TravelSettings settings, ZoneId zone) {
        return of(settings, zone, (table, profile) -> {
            throw new RoutingException("The fleet's source of travel times is not at hand here.");
        });
    }
}
