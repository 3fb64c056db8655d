package io.headway.engine.model;

import java.util.Arrays;

/** A vehicle and the stops that it makes, in order. */
public final class Tour {
    private final int vehicle;
    private final int[] stops;

    public Tour(int vehicle, int... stops) {
        this.vehicle = vehicle;
        this.stops = stops.clone();
    }

    public int vehicle() {
        return vehicle;
    }

    public int size() {
        return stops.length;
    }

    public int stop(int position) {
        return stops[position];
    }

    public int[] stops() {
        return stops.clone();
    }

    public Tour on(int otherVehicle) {
        return new Tour(otherVehicle, stops);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Tour tour && vehicle == tour.vehicle && Arrays.equals(stops, tour.stops);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(stops) + vehicle;
    }

    @Override
    public String toString() {
        return vehicle + ":" + Arrays.toString(stops);
    }
}
