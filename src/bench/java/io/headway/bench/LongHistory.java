package io.headway.bench;

import io.headway.testing.Api;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.springframework.jdbc.core.JdbcTemplate;

/** Times reads on the demo's first day, and again with a synthetic year behind it, made of copies of that day. */
final class LongHistory {
    private static final int DAYS = 365;
    private static final int DAYS_RETAINED = 30;
    private static final int WARM_UP = 150;
    private static final int CALLS = 100;

    /** Further back than the two days of done stops that a route holds. */
    private static final String AGO = " - (n + 3) * interval '1 day'";

    private final Api api;
    private final JdbcTemplate jdbc;

    LongHistory(Api api, JdbcTemplate jdbc) {
        this.api = api;
        this.jdbc = jdbc;
    }

    void measure() {
        String vehicle = jdbc.queryForObject(
                "select vehicle_id from route_stop group by 1 order by count(*) desc, 1 limit 1", String.class);
        String route = "demo/vehicles/" + Api.segment(vehicle) + "/route";
        report("First day", route);
        addRequests();
        addStops();
        addPlansAndJournal();
        report("After a year", route);
    }

    private void report(String when, String route) {
        jdbc.execute("vacuum analyze");
        System.out.printf(
                Locale.ROOT,
                "%s (%d requests, %d stops, %d MB): snapshot %.1f ms, route %.1f ms%n",
                when,
                number("count(*) from request"),
                number("count(*) from route_stop"),
                number("pg_database_size(current_database())") >> 20,
                median("demo/routes"),
                median(route));
    }

    private long number(String query) {
        return jdbc.queryForObject("select " + query, Long.class);
    }

    /** A new revision before each call keeps the service from answering out of memory. */
    private double median(String path) {
        double[] millis = new double[CALLS];
        for (int call = -WARM_UP; call < CALLS; call++) {
            jdbc.update("update fleet set revision = revision + 1");
            long began = System.nanoTime();
            int status = api.get(path).status();
            millis[Math.max(0, call)] = (double) (System.nanoTime() - began) / 1e6;
            if (status != 200) {
                throw new IllegalStateException(path + " answered " + status);
            }
        }
        Arrays.sort(millis);
        return millis[CALLS / 2];
    }

    private void addRequests() {
        copy(
                "request",
                DAYS,
                Map.of("id", "id || '@' || n", "status", "'DELIVERED'", "created_at", "created_at" + AGO));
        copy("request_task", DAYS, Map.of("request_id", "request_id || '@' || n"));
    }

    /** Each route's present stops move up, to make room before them. */
    private void addStops() {
        long day = number("max(position) + 1 from route_stop");
        jdbc.update("update route_stop set position = position + ?", day * DAYS);
        jdbc.update("update route set first_recent = first_recent + ?", day * DAYS);
        copy(
                "route_stop",
                DAYS,
                Map.of(
                        "position",
                        "position - n * " + day,
                        "part",
                        "'DONE'",
                        "progress",
                        "'COMPLETED'",
                        "id",
                        "id || '@' || n",
                        "request_id",
                        "request_id || '@' || n",
                        "leave_at",
                        "leave_at" + AGO,
                        "arrival",
                        "arrival" + AGO,
                        "start_at",
                        "start_at" + AGO,
                        "end_at",
                        "end_at" + AGO));
    }

    /** These are kept for a month only. */
    private void addPlansAndJournal() {
        String id = "md5(%s::text || n)::uuid";
        copy(
                "plan",
                DAYS_RETAINED,
                Map.of("id", id.formatted("id"), "number", "number - n * 1000", "status", "'SUPERSEDED'"));
        copy("plan_route", DAYS_RETAINED, Map.of("plan_id", id.formatted("plan_id")));
        copy("plan_stops", DAYS_RETAINED, Map.of("plan_id", id.formatted("plan_id")));
        copy(
                "journal",
                DAYS_RETAINED,
                Map.of("position", "position - n * " + number("max(position) + 1 from journal")));
    }

    /** Adds so many copies of every row, with some columns given as expressions of the copy's number {@code n}. */
    private void copy(String table, int times, Map<String, String> changes) {
        String values = jdbc
                .queryForList(
                        "select column_name from information_schema.columns where table_schema = 'public' and table_name = ? order by ordinal_position",
                        String.class,
                        table)
                .stream()
                .map(column -> changes.getOrDefault(column, '"' + column + '"'))
                .collect(Collectors.joining(", "));
        jdbc.execute(
                "insert into %s select %s from %s, generate_series(1, %d) n".formatted(table, values, table, times));
    }
}
