package io.headway.execution.store;

import io.headway.api.Json;
import io.headway.execution.Stop;
import io.headway.execution.TaskRef;
import io.headway.fleet.Amounts;
import io.headway.travel.Location;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.RowCallbackHandler;

/** A stop as a row of {@code route_stop}, or as an entry in the arrays of {@code plan_stops}. */
public record StopRow(String vehicle, int position, Part part, Stop stop) {
    public static final String COLUMNS = """
            vehicle_id, position, part, id, kind, request_id, delivery, lat, lon, leave_at, arrival, start_at, end_at,
            km, load, progress, late_seconds, overdue, risk""";

    /** The parameters that take {@link #arrays}. One statement for any number of rows is the fastest way in. */
    public static final String ARRAYS = """
            ?::text[], ?::int[], ?::text[], ?::text[], ?::text[], ?::text[], ?::int[], ?::float8[], ?::float8[],
            ?::int8[], ?::int8[], ?::int8[], ?::int8[], ?::float8[], ?::text[], ?::text[], ?::int8[], ?::bool[],
            ?::text[]""";

    /** What follows {@code select} to make {@link #COLUMNS} of such arrays. */
    public static String fromArrays(String arrays) {
        return """
                vehicle_id, position, part, id, kind, request_id, delivery, lat, lon, to_timestamp(leave_at) leave_at,
                to_timestamp(arrival) arrival, to_timestamp(start_at) start_at, to_timestamp(end_at) end_at, km,
                load::jsonb, progress, late_seconds, overdue, risk
                from unnest(""" + arrays + ") as given (" + COLUMNS + ")";
    }

    /** The parts of a route. */
    public enum Part {
        DONE,
        HEAD,
        TAIL
    }

    /** A route's stops, numbered from {@code first}. */
    public static List<StopRow> of(String vehicle, int first, List<Stop> done, List<Stop> head, List<Stop> tail) {
        List<StopRow> rows = new ArrayList<>();
        done.forEach(stop -> rows.add(new StopRow(vehicle, first + rows.size(), Part.DONE, stop)));
        head.forEach(stop -> rows.add(new StopRow(vehicle, first + rows.size(), Part.HEAD, stop)));
        tail.forEach(stop -> rows.add(new StopRow(vehicle, first + rows.size(), Part.TAIL, stop)));
        return rows;
    }

    public static List<Stop> part(List<StopRow> rows, Part part) {
        return rows.stream().filter(row -> row.part == part).map(StopRow::stop).toList();
    }

    /** The rows column by column. */
    public static List<Object> arrays(List<StopRow> rows) {
        List<Stop> stops = rows.stream().map(StopRow::stop).toList();
        Map<Amounts, String> loads = new HashMap<>();
        return List.of(
                rows.stream().map(StopRow::vehicle).toArray(String[]::new),
                rows.stream().mapToInt(StopRow::position).toArray(),
                rows.stream().map(row -> row.part.name()).toArray(String[]::new),
                stops.stream().map(Stop::id).toArray(String[]::new),
                stops.stream().map(stop -> stop.kind().name()).toArray(String[]::new),
                stops.stream().map(Stop::request).toArray(String[]::new),
                stops.stream()
                        .map(stop -> stop.task() == null ? null : stop.task().delivery())
                        .toArray(Integer[]::new),
                stops.stream().mapToDouble(stop -> stop.location().lat()).toArray(),
                stops.stream().mapToDouble(stop -> stop.location().lon()).toArray(),
                seconds(stops, Stop::leaveAt),
                seconds(stops, Stop::arrival),
                seconds(stops, Stop::start),
                seconds(stops, Stop::end),
                stops.stream().mapToDouble(Stop::km).toArray(),
                stops.stream()
                        .map(stop -> loads.computeIfAbsent(stop.load(), Json::write))
                        .toArray(String[]::new),
                stops.stream().map(stop -> stop.progress().name()).toArray(String[]::new),
                stops.stream().mapToLong(stop -> stop.lateBy().toSeconds()).toArray(),
                stops.stream().map(stop -> stop.state().overdue()).toArray(Boolean[]::new),
                stops.stream().map(stop -> stop.state().risk()).toArray(String[]::new));
    }

    private static long[] seconds(List<Stop> stops, Function<Stop, Instant> time) {
        return stops.stream()
                .mapToLong(stop -> time.apply(stop).getEpochSecond())
                .toArray();
    }

    /** Runs a query for {@link #COLUMNS}, and groups its rows by vehicle in the order in which they come. */
    public static Map<String, List<StopRow>> query(JdbcTemplate jdbc, String sql, Object... arguments) {
        Map<String, List<StopRow>> byVehicle = new HashMap<>();
        Map<String, Amounts> loads = new HashMap<>();
        RowCallbackHandler collect = result -> {
            StopRow row = read(result, loads);
            byVehicle.computeIfAbsent(row.vehicle, vehicle -> new ArrayList<>()).add(row);
        };
        jdbc.query(sql, collect, arguments);
        return byVehicle;
    }

    private static StopRow read(ResultSet row, Map<String, Amounts> loads) throws SQLException {
        String request = row.getString("request_id");
        Stop stop = new Stop(
                row.getString("id"),
                Stop.Kind.valueOf(row.getString("kind")),
                request == null ? null : new TaskRef(request, row.getObject("delivery", Integer.class)),
                new Location(row.getDouble("lat"), row.getDouble("lon")),
                new Stop.Times(time(row, "leave_at"), time(row, "arrival"), time(row, "start_at"), time(row, "end_at")),
                row.getDouble("km"),
                loads.computeIfAbsent(row.getString("load"), json -> Json.read(json, Amounts.class)),
                new Stop.State(
                        Stop.Progress.valueOf(row.getString("progress")),
                        Duration.ofSeconds(row.getLong("late_seconds")),
                        row.getBoolean("overdue"),
                        row.getString("risk")));
        return new StopRow(
                row.getString("vehicle_id"), row.getInt("position"), Part.valueOf(row.getString("part")), stop);
    }

    static Instant time(ResultSet row, String column) throws SQLException {
        return row.getObject(column, OffsetDateTime.class).toInstant();
    }
}
