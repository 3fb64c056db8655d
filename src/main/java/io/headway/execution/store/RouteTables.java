package io.headway.execution.store;

import static java.util.Objects.requireNonNull;

import io.headway.api.Refusal;
import io.headway.execution.Route;
import io.headway.execution.Snapshot;
import io.headway.execution.Trip;
import io.headway.execution.live.Passage;
import io.headway.fleet.store.Rows;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.stereotype.Repository;

/** Reads and writes routes. Stops come in thousands, so they go past the entity manager. */
@Repository
class RouteTables {
    /** A route, and the position in the table of the first stop that it holds. */
    record Numbered(Route route, int first) {
        List<StopRow> rows(Route version) {
            return StopRow.of(version.vehicle(), first, version.done(), version.head(), version.tail());
        }
    }

    private static final int MOST_OLD_STOPS = 200_000;

    private final RouteRepository repository;
    private final Rows rows;
    private final JdbcTemplate jdbc;

    RouteTables(RouteRepository repository, Rows rows, JdbcTemplate jdbc) {
        this.repository = repository;
        this.rows = rows;
        this.jdbc = jdbc;
    }

    boolean any(String fleet) {
        return repository.existsByKeyFleetId(fleet);
    }

    boolean anyBehind(String fleet, Instant now) {
        return repository.existsByKeyFleetIdAndNextChangeAtLessThanEqual(fleet, now);
    }

    /** One for each of these vehicles. */
    Map<String, Numbered> read(String fleet, Collection<String> vehicles) {
        String[] ids = vehicles.toArray(String[]::new);
        // The offset keeps the lateral join from being flattened into a scan of the whole history.
        Map<String, List<StopRow>> stops = StopRow.query(jdbc, """
                select s.* from route r, lateral (
                    select * from route_stop
                    where fleet_id = r.fleet_id and vehicle_id = r.vehicle_id and position >= r.first_recent offset 0) s
                where r.fleet_id = ? and r.vehicle_id = any(?) order by s.position""", fleet, ids);
        Map<String, Map<String, Trip.Cargo>> cargo = new HashMap<>();
        RowCallbackHandler collect = row -> cargo.computeIfAbsent(row.getString("vehicle_id"), id -> new HashMap<>())
                .put(
                        row.getString("request_id"),
                        new Trip.Cargo(StopRow.time(row, "since"), row.getInt("delivered"), row.getBoolean("spoiled")));
        jdbc.query("select * from cargo where fleet_id = ? and vehicle_id = any(?)", collect, fleet, ids);
        Map<String, Numbered> routes = new HashMap<>();
        vehicles.forEach(vehicle -> routes.put(vehicle, new Numbered(Route.empty(vehicle), 0)));
        for (RouteRow row : repository.of(fleet, vehicles)) {
            Route route = rows.read(
                    row,
                    found -> found.toRoute(
                            stops.getOrDefault(row.vehicle(), List.of()), cargo.getOrDefault(row.vehicle(), Map.of())));
            routes.put(row.vehicle(), new Numbered(route, row.firstRecent()));
        }
        return routes;
    }

    /** The done stops from a time on that come before those of these routes. */
    Map<String, List<StopRow>> history(String fleet, Collection<Numbered> routes, Instant since) {
        Map<String, List<StopRow>> stops = StopRow.query(
                jdbc,
                """
                select s.* from unnest(?::text[], ?::int[]) as r (vehicle_id, first)
                join route_stop s on s.fleet_id = ? and s.vehicle_id = r.vehicle_id and s.position < r.first
                where s.end_at >= ? order by s.position limit ?""",
                routes.stream().map(route -> route.route().vehicle()).toArray(String[]::new),
                routes.stream().mapToInt(Numbered::first).toArray(),
                fleet,
                since.atOffset(ZoneOffset.UTC),
                MOST_OLD_STOPS + 1);
        if (stops.values().stream().mapToInt(List::size).sum() > MOST_OLD_STOPS) {
            throw Refusal.invalid(
                    "since",
                    since,
                    "reaches past the limit of " + MOST_OLD_STOPS + " done stops",
                    "Give a later time, or ask for fewer vehicles.");
        }
        return stops;
    }

    /** Stores the snapshot's routes for these vehicles, rewriting each from its first stop that differs. */
    void write(String fleet, Map<String, Numbered> stored, Snapshot after, List<String> vehicles) {
        if (vehicles.isEmpty()) {
            return;
        }
        Map<String, RouteRow> found = new HashMap<>();
        repository.of(fleet, vehicles).forEach(row -> found.put(row.vehicle(), row));
        List<Object[]> cuts = new ArrayList<>();
        List<StopRow> added = new ArrayList<>();
        List<Route> reloaded = new ArrayList<>();
        for (String vehicle : vehicles) {
            Numbered before = requireNonNull(stored.get(vehicle));
            Route route = after.route(vehicle);
            int old = route.done().size()
                    - Math.max(
                            1, route.doneSince(after.now().minus(Route.MEMORY)).size());
            int firstRecent = before.first() + Math.max(0, old);
            Instant nextChange = Passage.nextChange(after.settings(), route);
            found.compute(
                    vehicle,
                    (id, row) -> row == null
                            ? rows.insert(new RouteRow(fleet, id).replace(route, firstRecent, nextChange))
                            : row.replace(route, firstRecent, nextChange));
            List<StopRow> was = before.rows(before.route());
            List<StopRow> is = before.rows(route);
            int same = Arrays.mismatch(was.toArray(), is.toArray());
            if (same >= 0) {
                cuts.add(new Object[] {fleet, vehicle, before.first() + same});
                added.addAll(is.subList(same, is.size()));
            }
            if (!route.trip().cargo().equals(before.route().trip().cargo())) {
                reloaded.add(route);
            }
        }
        rows.write(found.values());
        writeStops(fleet, cuts, added);
        writeCargo(fleet, reloaded);
    }

    private void writeStops(String fleet, List<Object[]> cuts, List<StopRow> added) {
        if (cuts.isEmpty()) {
            return;
        }
        jdbc.batchUpdate("delete from route_stop where fleet_id = ? and vehicle_id = ? and position >= ?", cuts);
        jdbc.update(
                "insert into route_stop (fleet_id, " + StopRow.COLUMNS + ") select ?, "
                        + StopRow.fromArrays(StopRow.ARRAYS),
                Stream.concat(Stream.of(fleet), StopRow.arrays(added).stream()).toArray());
    }

    private void writeCargo(String fleet, List<Route> routes) {
        if (routes.isEmpty()) {
            return;
        }
        jdbc.update(
                "delete from cargo where fleet_id = ? and vehicle_id = any(?)",
                fleet,
                routes.stream().map(Route::vehicle).toArray(String[]::new));
        List<Object[]> cargo = new ArrayList<>();
        routes.forEach(route -> route.trip()
                .cargo()
                .forEach((request, state) -> cargo.add(new Object[] {
                    fleet,
                    request,
                    route.vehicle(),
                    state.since().atOffset(ZoneOffset.UTC),
                    state.delivered(),
                    state.spoiled()
                })));
        jdbc.batchUpdate(
                "insert into cargo (fleet_id, request_id, vehicle_id, since, delivered, spoiled) values (?, ?, ?, ?, ?, ?)",
                cargo);
    }

    void delete(String fleet, String vehicle) {
        jdbc.update("delete from route where fleet_id = ? and vehicle_id = ?", fleet, vehicle);
    }

    Map<String, Integer> failedAttempts(String fleet) {
        Map<String, Integer> attempts = new HashMap<>();
        RowCallbackHandler collect = row -> attempts.put(row.getString("request_id"), row.getInt("attempts"));
        jdbc.query("select request_id, attempts from failed_attempt where fleet_id = ?", collect, fleet);
        return attempts;
    }

    void writeFailedAttempts(String fleet, Snapshot before, Snapshot after) {
        after.failedAttempts().forEach((request, attempts) -> {
            if (after.closed().containsKey(request)) {
                jdbc.update("delete from failed_attempt where fleet_id = ? and request_id = ?", fleet, request);
            } else if (!attempts.equals(before.failedAttempts().get(request))) {
                jdbc.update("""
                        insert into failed_attempt (fleet_id, request_id, attempts) values (?, ?, ?)
                        on conflict (fleet_id, request_id) do update set attempts = excluded.attempts""", fleet, request, attempts);
            }
        });
    }
}
