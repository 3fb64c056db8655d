package io.headway.travel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers places from zero, in the order in which they are met. */
public final class Places {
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
}
