package io.headway.planning;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A planner's orders that take effect when their plan is accepted.
 *
 * @param pins the vehicle to pin each request to
 * @param locks whether each vehicle's route is to be locked
 * @param releases for each vehicle, the first stop to leave its head
 */
public record Directives(
        Map<String, String> pins, List<String> unpins, Map<String, Boolean> locks, Map<String, String> releases) {

    public static final Directives NONE = new Directives(Map.of(), List.of(), Map.of(), Map.of());

    /** With a request pinned to a vehicle, or with null unpinned. */
    public Directives pinning(String request, @Nullable String vehicle) {
        Map<String, String> pinned = new TreeMap<>(pins);
        Set<String> unpinned = new TreeSet<>(unpins);
        pinned.compute(request, (id, old) -> vehicle);
        if (vehicle == null) {
            unpinned.add(request);
        } else {
            unpinned.remove(request);
        }
        return new Directives(pinned, List.copyOf(unpinned), locks, releases);
    }

    public Directives locking(String vehicle, boolean locked) {
        Map<String, Boolean> all = new TreeMap<>(locks);
        all.put(vehicle, locked);
        return new Directives(pins, unpins, all, releases);
    }

    public Directives releasing(String vehicle, String stop) {
        Map<String, String> all = new TreeMap<>(releases);
        all.put(vehicle, stop);
        return new Directives(pins, unpins, locks, all);
    }
}
