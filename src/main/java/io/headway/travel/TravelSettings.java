package io.headway.travel;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Where a fleet's times and distances come from.
 *
 * @param detourFactor how much longer a road is than the great circle; with the speed, it also estimates the legs that
 *     another source does not know
 * @param profile the OSRM server or own matrix for vehicles that name none
 */
public record TravelSettings(
        Source source, double detourFactor, double speedKmh, String profile, List<RushHour> rushHours) {

    public static final TravelSettings DEFAULT = new TravelSettings(Source.GREAT_CIRCLE, 1.3, 65, "default", List.of());

    /** The sources of times and distances. */
    public enum Source {
        @JsonProperty("greatCircle")
        GREAT_CIRCLE,
        @JsonProperty("osrm")
        OSRM,
        @JsonProperty("matrix")
        MATRIX
    }

    public TravelSettings {
        rushHours = List.copyOf(rushHours);
    }

    @JsonCreator
    static TravelSettings withDefaults(
            @JsonProperty("source") @Nullable Source source,
            @JsonProperty("detourFactor") @Nullable Double detourFactor,
            @JsonProperty("speedKmh") @Nullable Double speedKmh,
            @JsonProperty("profile") @Nullable String profile,
            @JsonProperty("rushHours") @Nullable List<RushHour> rushHours) {
        return new TravelSettings(
                Objects.requireNonNullElse(source, DEFAULT.source),
                Objects.requireNonNullElse(detourFactor, DEFAULT.detourFactor),
                Objects.requireNonNullElse(speedKmh, DEFAULT.speedKmh),
                Objects.requireNonNullElse(profile, DEFAULT.profile),
                Objects.requireNonNullElse(rushHours, DEFAULT.rushHours));
    }

    public static TravelSettings greatCircle(double detourFactor, double speedKmh) {
        return new TravelSettings(Source.GREAT_CIRCLE, detourFactor, speedKmh, DEFAULT.profile, List.of());
    }
}
