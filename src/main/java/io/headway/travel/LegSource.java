package io.headway.travel;

import java.util.List;
import java.util.Optional;

/** Knows some or all legs of one fleet. */
@FunctionalInterface
public interface LegSource {
    /**
     * Puts in the legs that it knows. The places of the table are distinct.
     *
     * @throws RoutingException if it cannot go on; what it has put in stays
     */
    void fill(LegTable table, String profile);

    /** The roads through some waypoints, if it knows their shape. */
    default Optional<List<Location>> shape(String profile, List<Location> waypoints) {
        return Optional.empty();
    }

    /** The service's provider of one kind of source. */
    interface Provider {
        TravelSettings.Source source();

        LegSource of(String fleetId);
    }
}
