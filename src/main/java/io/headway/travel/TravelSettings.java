package io.headway.travel;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.headway.api.Checks;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a fleet's times and distances come from.
 *
 * @param detourFactor how much longer a road is than the great circle; with the speed, it also estimates the legs that
 *     another source does not know
 * @param profile the OSRM server or own matrix for vehicles that name none
 */
public record TravelSettings(
        Source source, Double detourFactor, Double speedKmh, String profile, List<RushHour> rushHours) {

    public static final String DEFAULT_PROFILE = "default";
    public static final TravelSettings DEFAULT = new TravelSettings(null, null, null, null, null);

    /** The sources of times and distances. */
    public enum Source {
        @JsonProperty("greatCircle")
        GREAT_CIRCLE,
        @JsonProperty("osrm")
        OSRM,
        @JsonProperty("matrix")
        MATRIX
    }

    public TravelSettings(
            @Nullable Source source,
            @Nullable Double detourFactor,
            @Nullable Double speedKmh,
            @Nullable String profile,
            @Nullable List<RushHour> rushHours) {
        Checks checks = new Checks();
        this.source = requireNonNullElse(source, Source.GREAT_CIRCLE);
        this.detourFactor = requireNonNullElse(detourFactor, 1.3);
        this.speedKmh = requireNonNullElse(speedKmh, 65.0);
        this.profile = requireNonNullElse(checks.optionalId("profile", profile), DEFAULT_PROFILE);
        this.rushHours = checks.atMost("rushHours", rushHours, 24);
        checks.range("detourFactor", detourFactor, 1, 4);
        checks.range("speedKmh", speedKmh, 3, 1000);
        checks.done();
    }

    public static TravelSettings greatCircle(double detourFactor, double speedKmh) {
        return new TravelSettings(null, detourFactor, speedKmh, null, null);
    }
}
