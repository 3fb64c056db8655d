package io.headway.bench;

import io.headway.fleet.Vehicle;
import io.headway.request.Request;
import io.headway.request.Task;
import io.headway.testing.Api;
import io.headway.testing.ServiceProcess;
import io.headway.testing.TestDatabase;
import io.headway.travel.Location;
import io.headway.travel.osrm.OsrmStandIn;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;

/** Counts what runs on 700 synthetic places ask of the OSRM stand-in, which takes 100 places a table. */
public final class OsrmBenchmark {
    private static final String FLEET = "roads";
    private static final int DEPOTS = 10;

    private OsrmBenchmark() {}

    public static void main(String[] args) throws IOException {
        try (OsrmStandIn osrm = new OsrmStandIn(100)) {
            List<String> options = new ArrayList<>(TestDatabase.options(TestDatabase.create()));
            options.add("--headway.osrm.servers.default.url=" + osrm.url());
            try (ServiceProcess service = ServiceProcess.start(Files.createTempDirectory("headway-osrm"), options)) {
                Api api = service.api();
                api.put(FLEET, Api.json("{'clock': 'manual', 'travel': {'source': 'osrm'}}"))
                        .ok();
                api.put(FLEET + "/clock", Api.json("{'now': '2027-03-04T06:00:00Z'}"))
                        .ok();
                api.post(
                                FLEET + "/vehicles",
                                IntStream.range(0, DEPOTS)
                                        .mapToObj(i -> Vehicle.of("truck-" + i)
                                                .home(place(i))
                                                .build())
                                        .toList())
                        .ok();
                addRequests(api, DEPOTS, 700);
                run("700 places", api, osrm);
                addRequests(api, 700, 710);
                run("10 more", api, osrm);
                service.restart();
                run("after a restart", service.api(), osrm);
            }
        }
    }

    private static void addRequests(Api api, int firstPlace, int endPlace) {
        List<Request> requests = IntStream.iterate(firstPlace, i -> i < endPlace, i -> i + 2)
                .mapToObj(i -> Request.of("order-" + i)
                        .pickup(Task.at(place(i)))
                        .deliveries(List.of(Task.at(place(i + 1))))
                        .build())
                .toList();
        api.post(FLEET + "/requests", requests).ok();
    }

    private static void run(String label, Api api, OsrmStandIn osrm) {
        JsonNode run = api.withHeader("Prefer", "wait=120")
                .post(FLEET + "/runs", "{\"timeLimit\": \"PT2S\"}")
                .expect(200);
        JsonNode plan = api.get(FLEET + "/plans/" + run.get("plan").asString()).ok();
        System.out.printf(
                Locale.ROOT,
                "%s: %d calls for %d legs; %s served, %d unassigned, warnings %s%n",
                label,
                osrm.calls.getAndSet(0),
                osrm.legsAsked.getAndSet(0),
                plan.at("/totals/served"),
                plan.get("unassigned").size(),
                plan.get("warnings"));
    }

    private static Location place(int index) {
        return new Location((5100 + index % 30 * 3) / 100.0, (450 + Math.floorDiv(index, 30) * 4) / 100.0);
    }
}
