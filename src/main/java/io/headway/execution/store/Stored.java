package io.headway.execution.store;

import io.headway.execution.Setup;
import io.headway.execution.Snapshot;
import io.headway.request.Request;
import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A snapshot as it is in the database, which may lag behind the clock.
 *
 * @param whole false if it holds only some vehicles and their requests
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

    /** One vehicle and its requests, or with null the whole fleet, with the clock at a later time. Empty if this does not hold that. */
    Optional<Stored> select(@Nullable String vehicle, Instant now) {
        if (vehicle == null) {
            return whole ? Optional.of(withSnapshot(snapshot.at(now))) : Optional.empty();
        }
        return Optional.ofNullable(routes.get(vehicle)).map(numbered -> {
            Setup all = snapshot.setup();
            Setup setup = new Setup(all.settings(), all.roads(), all.depots(), Map.of(vehicle, all.vehicle(vehicle)));
            Map<String, Request> requests = new LinkedHashMap<>();
            numbered.route().requests().forEach(id -> requests.put(id, snapshot.request(id)));
            return new Stored(
                    new Snapshot(
                            setup,
                            now,
                            requests,
                            Map.of(vehicle, numbered.route()),
                            Map.of(),
                            snapshot.failedAttempts(),
                            snapshot.plan()),
                    Map.of(vehicle, numbered),
                    false);
        });
    }

    /** This with a part of the same fleet laid over it. The requests that the part has lost since {@code before} have ended. */
    Stored updatedBy(Stored before, Stored after) {
        if (after.whole) {
            return after;
        }
        Snapshot part = after.snapshot;
        Map<String, Request> requests = new LinkedHashMap<>(snapshot.requests());
        requests.keySet()
                .removeIf(id -> before.snapshot.requests().containsKey(id)
                        && !part.requests().containsKey(id));
        requests.putAll(part.requests());
        Setup setup = new Setup(
                part.settings(),
                part.setup().roads(),
                part.setup().depots(),
                union(snapshot.setup().vehicles(), part.setup().vehicles()));
        return new Stored(
                new Snapshot(
                        setup,
                        part.now(),
                        Collections.unmodifiableMap(requests),
                        union(snapshot.routes(), part.routes()),
                        Map.of(),
                        part.failedAttempts(),
                        part.plan()),
                union(routes, after.routes),
                whole);
    }

    private static <T> Map<String, T> union(Map<String, T> older, Map<String, T> newer) {
        Map<String, T> both = new LinkedHashMap<>(older);
        both.putAll(newer);
        return Collections.unmodifiableMap(both);
    }

    Stored withSnapshot(Snapshot other) {
        return new Stored(other, routes, whole);
    }
}
