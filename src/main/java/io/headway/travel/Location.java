package io.headway.travel;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.headway.api.Checks;

/** A point on the earth, in degrees of WGS 84. */
public record Location(
        @JsonProperty(required = true) double lat,
        @JsonProperty(required = true) double lon) {
    private static final double STEPS_PER_DEGREE = 1e5;
    private static final long LATITUDE_WEIGHT = 100_000_000L;
    static final double EARTH_RADIUS_METRES = 6_371_000;

    public Location {
        Checks checks = new Checks();
        checks.range("lat", lat, -90, 90);
        checks.range("lon", lon, -180, 180);
        checks.done();
        // Adding zero turns -0.0 into 0.0, which a record would hold to be different.
        lat += 0.0;
        lon += 0.0;
    }

    /** The same for points that are equal to five decimals, which are one place. It is stored, so it never changes. */
    public long placeKey() {
        return Math.round((lat + 90) * STEPS_PER_DEGREE) * LATITUDE_WEIGHT + Math.round((lon + 180) * STEPS_PER_DEGREE);
    }

    public boolean samePlaceAs(Location other) {
        return placeKey() == other.placeKey();
    }

    /** As the crow flies. */
    public double metresTo(Location other) {
        double north = Math.sin(Math.toRadians(other.lat - lat) / 2);
        double east = Math.sin(Math.toRadians(other.lon - lon) / 2);
        double haversine =
                north * north + Math.cos(Math.toRadians(lat)) * Math.cos(Math.toRadians(other.lat)) * east * east;
        return 2 * EARTH_RADIUS_METRES * Math.asin(Math.min(1, Math.sqrt(haversine)));
    }

    /** The point at a share of the straight way to another. */
    public Location towards(Location other, double share) {
        double east = Math.IEEEremainder(other.lon - lon, 360);
        return new Location(
                Math.max(-90, Math.min(90, lat + share * (other.lat - lat))),
                Math.IEEEremainder(lon + share * east, 360));
    }
}
