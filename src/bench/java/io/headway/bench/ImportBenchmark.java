package io.headway.bench;

import io.headway.exchange.sheet.Contents;
import io.headway.exchange.sheet.Kind;
import io.headway.exchange.sheet.SheetExport;
import io.headway.exchange.table.Csv;
import io.headway.exchange.table.Grid;
import io.headway.exchange.table.WorkbookWriter;
import io.headway.fleet.Amounts;
import io.headway.request.Request;
import io.headway.request.Task;
import io.headway.testing.Api;
import io.headway.testing.ServiceProcess;
import io.headway.testing.TestDatabase;
import io.headway.travel.Location;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;

/** Times the import of 10,000 synthetic requests, one a row, over HTTP into a service that has just started. */
public final class ImportBenchmark {
    private static final int ROWS = 10_000;

    private ImportBenchmark() {}

    public static void main(String[] args) throws IOException {
        Random random = new Random(1);
        List<Request> requests = IntStream.range(0, ROWS)
                .mapToObj(i -> Request.of("order-" + i)
                        .pickup(task(random, 0))
                        .deliveries(List.of(task(random, 6).withLoad(Amounts.of("pallets", 1 + random.nextInt(20)))))
                        .build())
                .toList();
        Grid grid = SheetExport.of(Kind.REQUESTS, new Contents(List.of(), List.of(), requests), ZoneOffset.UTC);
        try (ServiceProcess service = ServiceProcess.launch(
                        Files.createTempDirectory("headway-import"),
                        List.of(),
                        TestDatabase.options(TestDatabase.create()))
                .awaitReady()) {
            time(service.api(), "csv", Csv.write(grid));
            time(service.api(), "xlsx", WorkbookWriter.write(List.of(grid), ZoneOffset.UTC));
        }
    }

    private static void time(Api api, String fleet, byte[] file) {
        api.put(fleet, "{\"planning\": {\"timetable\": \"off\"}}").ok();
        for (String round : List.of("first import", "the same again")) {
            long began = System.nanoTime();
            JsonNode report = api.withHeader("Content-Type", "application/octet-stream")
                    .post(fleet + "/imports", file)
                    .ok();
            System.out.printf(
                    Locale.ROOT,
                    "%s, %s: %.1f s, %s%n",
                    fleet,
                    round,
                    (System.nanoTime() - began) / 1e9,
                    report.at("/counts/requests"));
        }
    }

    private static Task task(Random random, int hoursOn) {
        Instant from =
                Instant.now().truncatedTo(ChronoUnit.DAYS).plus(Duration.ofHours(30L + hoursOn + random.nextInt(6)));
        return Task.at(new Location(random.nextInt(5_050_000, 5_300_000) / 1e5, random.nextInt(350_000, 650_000) / 1e5))
                .withServiceTime(Duration.ofMinutes(20))
                .withWindow(from, from.plus(Duration.ofHours(4)));
    }
}
