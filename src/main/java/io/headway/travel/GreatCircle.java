package io.headway.travel;

import io.headway.engine.model.Matrix;
import io.headway.engine.model.Travel;
import java.util.List;

/** Legs estimated from the great circle. Places are points on the unit sphere, so that a leg costs one square root. */
final class GreatCircle {
    /** Up to this half chord, some 1,270 km, four terms of the arcsine's series are right to a millimetre. */
    private static final double SHORT_HALF_CHORD = 0.1;

    private final double[] x;
    private final double[] y;
    private final double[] z;
    private final double roadDiameter;
    private final double secondsPerMetre;

    GreatCircle(List<Location> places, TravelSettings settings) {
        x = new double[places.size()];
        y = new double[places.size()];
        z = new double[places.size()];
        for (int p = 0; p < x.length; p++) {
            double lat = Math.toRadians(places.get(p).lat());
            double lon = Math.toRadians(places.get(p).lon());
            x[p] = Math.cos(lat) * Math.cos(lon);
            y[p] = Math.cos(lat) * Math.sin(lon);
            z[p] = Math.sin(lat);
        }
        roadDiameter = 2 * Location.EARTH_RADIUS_METRES * settings.detourFactor();
        secondsPerMetre = 3.6 / settings.speedKmh();
    }

    int metres(int from, int to) {
        return (int) Math.round(length(from, to));
    }

    private double length(int from, int to) {
        double dx = x[from] - x[to];
        double dy = y[from] - y[to];
        double dz = z[from] - z[to];
        double half = Math.sqrt(dx * dx + dy * dy + dz * dz) / 2;
        double square = half * half;
        double angle = half < SHORT_HALF_CHORD
                ? half * (1 + square * (1.0 / 6 + square * (3.0 / 40 + square * (15.0 / 336))))
                : Math.asin(Math.min(1, half));
        return roadDiameter * angle;
    }

    /** From the unrounded length, so that no detour is ever quicker. */
    int seconds(int from, int to) {
        return (int) Math.ceil(length(from, to) * secondsPerMetre);
    }

    Travel travel() {
        // Rounding to the nearest metre can make a detour one metre shorter.
        return Travel.of(
                Matrix.of(x.length, this::seconds).withShortCut(0),
                Matrix.of(x.length, this::metres).withShortCut(1));
    }
}
