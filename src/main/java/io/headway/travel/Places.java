package io.headway.travel;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers places from zero, in the order in which they are met. */
public final class Places {
    private static final int FIT_IN_THE_CACHE = 200;
    private static final int STEPS_PER_DEGREE = 1000;
    private static final int BITS = 19;

    private final Map<Long, Integer> indices = new HashMap<>();
    private final List<Location> locations = new ArrayList<>();

    public int indexOf(Location location) {
        return indices.computeIfAbsent(location.placeKey(), key -> {
            locations.add(location);
            return locations.size() - 1;
        });
    }

    public Location get(int index) {
        return locations.get(index);
    }

    public List<Location> locations() {
        return List.copyOf(locations);
    }

    /** Numbers these along a curve through the map, so that a large matrix has the legs of one region close together. */
    public void addSideBySide(List<Location> many) {
        if (many.size() > FIT_IN_THE_CACHE) {
            many.stream()
                    .sorted(Comparator.comparingLong(Places::alongTheCurve))
                    .forEach(this::indexOf);
        }
    }

    /** Morton's order: the bits of latitude and longitude in turn. */
    private static long alongTheCurve(Location place) {
        long north = (long) ((place.lat() + 90) * STEPS_PER_DEGREE);
        long east = (long) ((place.lon() + 180) * STEPS_PER_DEGREE);
        long key = 0;
        for (int bit = 0; bit < BITS; bit++) {
            key |= (((north >> bit) & 1) << (2 * bit)) | (((east >> bit) & 1) << (2 * bit + 1));
        }
        return key;
    }
}
