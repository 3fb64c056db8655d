package io.headway.simulation.scenario;

import io.headway.travel.Location;

/**
 * Puts the papers' flat squares on the globe, a unit to the kilometre, around the point where the equator meets the
 * prime meridian. Within 100 km of it, great circles differ from straight lines by less than two parts in 10,000.
 */
public final class Plane {
    private static final double KM_PER_DEGREE = 6_371 * Math.PI / 180;

    private Plane() {}

    public static Location at(double x, double y) {
        return new Location(Towns.rounded(y / KM_PER_DEGREE), Towns.rounded(x / KM_PER_DEGREE));
    }
}
