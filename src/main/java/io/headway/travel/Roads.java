package io.headway.travel;

import io.headway.engine.model.Travel;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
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
     * Measures every leg. It may call on a server, so hold no transaction.
     *
     * @param places in the order of the engine's indices; see {@link Places}
     * @param profile a vehicle's, or null for the fleet's
     * @param origin the engine's time zero
     * @param until how far rush hours are expanded
     */
    Measured measure(List<Location> places, @Nullable String profile, Instant origin, Instant until);

    /** Roads with no database and no server. A source that needs either is estimated, with a warning. */
    static Roads offline(TravelSettings settings, ZoneId zone) {
        List<String> warnings = settings.source() == TravelSettings.Source.GREAT_CIRCLE
                ? List.of()
                : List.of("The fleet's travel source is not at hand here, so every leg is a great-circle estimate.");
        return (places, profile, origin, until) -> new Measured(
                new GreatCircle(places, settings)
                        .travel()
                        .during(RushCalendar.expand(settings.rushHours(), zone, origin, until)),
                warnings);
    }
}
