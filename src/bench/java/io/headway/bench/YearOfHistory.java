package io.headway.bench;

import io.headway.app.HeadwayService;
import io.headway.execution.store.Operations;
import io.headway.testing.Api;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.util.FileSystemUtils;

/**
 * Times a snapshot and a route read of the demo fleet on its first day, and again with a synthetic year behind it: that
 * day's requests, stops and journal, copied back in time for each of 365 days. The cache is outdated before each read.
 */
public final class YearOfHistory {
    private static final String FLEET = "demo";
    private static final String YEAR = """
            create temporary table day on commit drop as select n, n * interval '1 day' as ago from generate_series(1, 365) n;

            insert into request
            select (jsonb_populate_record(r, jsonb_build_object('id', id || '/' || n, 'status', 'DELIVERED', 'created_at', created_at - ago))).*
            from request r, day;
            insert into request_task
            select (jsonb_populate_record(t, jsonb_build_object('request_id', request_id || '/' || n))).* from request_task t, day;

            create temporary table today on commit drop as
            select s as stop, count(*) over (partition by vehicle_id) as stops from route_stop s;
            delete from route_stop;
            insert into route_stop
            select (jsonb_populate_record(stop, jsonb_build_object('position', (stop).position + 365 * stops))).* from today;
            insert into route_stop
            select (jsonb_populate_record(stop, jsonb_build_object(
                'position', (stop).position + (365 - n) * stops, 'part', 'DONE', 'progress', 'COMPLETED',
                'id', (stop).id || '/' || n, 'request_id', (stop).request_id || '/' || n,
                'leave_at', (stop).leave_at - ago - interval '7 days', 'arrival', (stop).arrival - ago - interval '7 days',
                'start_at', (stop).start_at - ago - interval '7 days', 'end_at', (stop).end_at - ago - interval '7 days'))).*
            from today, day;
            update route r set first_recent = first_recent + 365 * (select count(*) from today where (stop).vehicle_id = r.vehicle_id);

            insert into journal
            select (jsonb_populate_record(j, jsonb_build_object('position', position - n * 1000000, 'request_id', request_id || '/' || n))).*
            from journal j, day""";

    private final JdbcClient jdbc;
    private final Operations operations;
    private final Api api;

    private YearOfHistory(ConfigurableApplicationContext service) {
        jdbc = service.getBean(JdbcClient.class);
        operations = service.getBean(Operations.class);
        api = Api.onPort(service.getEnvironment().getRequiredProperty("local.server.port", Integer.class));
    }

    public static void main(String[] args) throws IOException {
        Path folder = Files.createTempDirectory("headway-history-");
        try (ConfigurableApplicationContext service = SpringApplication.run(
                HeadwayService.class, "--server.port=0", "--headway.data-dir=" + folder, "--logging.level.root=warn")) {
            new YearOfHistory(service).run(service.getBean(TransactionTemplate.class));
        }
        FileSystemUtils.deleteRecursively(folder);
    }

    private void run(TransactionTemplate transaction) {
        api.post("/api/v1/demo").ok();
        List<String> vehicles = jdbc.sql("select distinct vehicle_id from route_stop")
                .query(String.class)
                .list();
        time(vehicles);
        System.out.println("first day: " + time(vehicles));
        transaction.executeWithoutResult(status -> jdbc.sql(YEAR).update());
        jdbc.sql("vacuum analyze").update();
        System.out.println("a year on: " + time(vehicles));
    }

    private String time(List<String> vehicles) {
        double snapshot = medianMillis(100, n -> operations.read(FLEET));
        double route = medianMillis(
                500, n -> api.get(FLEET + "/vehicles/" + Api.segment(vehicles.get(n % vehicles.size())) + "/route")
                        .ok());
        String size = jdbc.sql("""
                select (select count(*) from request) || ' requests, ' || (select count(*) from route_stop) || ' stops, '
                    || pg_size_pretty(pg_database_size(current_database()))""").query(String.class).single();
        return String.format(Locale.ROOT, "snapshot %.1f ms, route %.1f ms (%s)", snapshot, route, size);
    }

    private double medianMillis(int times, Consumer<Integer> read) {
        long[] nanos = new long[times];
        for (int n = 0; n < times; n++) {
            jdbc.sql("update fleet set revision = revision + 2").update();
            long start = System.nanoTime();
            read.accept(n);
            nanos[n] = System.nanoTime() - start;
        }
        Arrays.sort(nanos);
        return nanos[times / 2] / 1e6;
    }
}
