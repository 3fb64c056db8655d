package io.headway.execution.store;

import io.headway.execution.Snapshot;
import java.util.HashMap;
import java.util.Map;

/**
 * A snapshot as it is in the database, which may lag behind the clock.
 *
 * @param whole false if it holds only one vehicle and its requests
 */
record Stored(Snapshot snapshot, Map<String, RouteTables.Numbered> routes, boolean whole) {
    /** What the database holds once {@code after} has been saved. */
    Stored replacedBy(Snapshot after) {
        Map<String, RouteTables.Numbered> saved = new HashMap<>();
        routes.forEach(
                (vehicle, old) -> saved.put(vehicle, new RouteTables.Numbered(after.route(vehicle), old.first())));
        Map<String, Integer> attempts = new HashMap<>(after.failedAttempts());
        attempts.keySet().removeAll(after.closed().keySet());
        return new Stored(
                new Snapshot(
                        after.setup(), after.now(), after.requests(), after.routes(), Map.of(), attempts, after.plan()),
                saved,
                whole);
    }

    Stored withSnapshot(Snapshot other) {
        return new Stored(other, routes, whole);
    }
}
