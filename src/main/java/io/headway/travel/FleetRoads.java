package io.headway.travel;

import io.headway.engine.model.RushHours;
import io.headway.travel.TravelSettings.Source;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Takes from a source what it has, estimates the rest, and lays the rush hours over both. */
record FleetRoads(TravelSettings settings, ZoneId zone, LegSource source) implements Roads {

    @Override
    public Measured measure(List<Location> places, @Nullable String profile, Instant origin, Instant until) {
        RushHours rush = RushCalendar.expand(settings.rushHours(), zone, origin, until);
        GreatCircle estimates = new GreatCircle(places, settings);
        String name = Objects.requireNonNullElse(profile, settings.profile());
        if (settings.source() == Source.GREAT_CIRCLE) {
            List<String> warnings = name.equals(TravelSettings.DEFAULT_PROFILE)
                    ? List.of()
                    : List.of("The profile '" + name + "' has no effect while travel.source is greatCircle.");
            return new Measured(estimates.travel().during(rush), warnings);
        }
        LegTable table = new LegTable(places);
        try {
            source.fill(table, name);
        } catch (RoutingException e) {
            long estimated = table.estimateTheRest(estimates);
            if (estimated > 0) {
                table.warn(e.reason() + " " + estimated + " of " + (long) places.size() * (places.size() - 1)
                        + " legs are great-circle estimates.");
            }
        }
        return new Measured(table.travel().during(rush), table.warnings());
    }

    @Override
    public Optional<List<Location>> shape(List<Location> waypoints, @Nullable String profile) {
        try {
            return source.shape(Objects.requireNonNullElse(profile, settings.profile()), waypoints);
        } catch (RoutingException e) {
            return Optional.empty();
        }
    }
}
