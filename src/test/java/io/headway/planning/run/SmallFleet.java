package io.headway.planning.run;

import static io.headway.testing.Api.json;
import static org.awaitility.Awaitility.await;

import io.headway.api.Json;
import io.headway.testing.Api;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import tools.jackson.databind.JsonNode;

/** Two trucks in Utrecht at eight on a Thursday, and the calls that tests of runs keep making. */
public record SmallFleet(Api api, String id) {
    /** The search alone proves nothing, so it uses all its time. */
    public static final String ENDLESS = json("{'timeLimit': 'PT30M', 'strategy': 'search'}");

    public static SmallFleet create(Api api, String id, String planning) {
        api.put(
                        id,
                        json("{'clock': 'manual', 'execution': 'assumed', 'planning': {'timeLimit': 'PT0.05S'"
                                + (planning.isEmpty() ? "" : ", ") + planning + "}}"))
                .ok();
        api.put(id + "/clock", json("{'now': '2027-03-04T08:00:00Z'}")).ok();
        for (String truck : List.of("t1", "t2")) {
            api.put(
                            id + "/vehicles/" + truck,
                            json("{'home': {'lat': 52.09, 'lon': 5.12}, 'capacity': {'pallets': 10}}"))
                    .ok();
        }
        return new SmallFleet(api, id);
    }

    /** From Rotterdam, some 57 minutes from the trucks, by ten o'clock. */
    public SmallFleet order(String request, int pallets) {
        api.put(id + "/requests/" + request, json("""
                {'pickup': {'location': {'lat': 51.92, 'lon': 4.48}, 'windows': [{'until': '2027-03-04T10:00:00Z'}]},
                 'deliveries': [{'location': {'lat': 51.22, 'lon': 4.40}, 'load': {'pallets': %d}}]}
                """.formatted(pallets))).ok();
        return this;
    }

    public JsonNode plan(String options) {
        return patient().post(id + "/runs", json(options)).expect(200);
    }

    public String queue(String options) {
        return api.post(id + "/runs", options).expect(202).path("id").asString();
    }

    public String startEndless() {
        String run = queue(ENDLESS);
        eventually(() -> run(run).path("status").asString().equals("running"));
        return run;
    }

    public JsonNode run(String run) {
        return api.get(id + "/runs/" + run).ok();
    }

    public JsonNode ended(String run) {
        return patient().get(id + "/runs/" + run).ok();
    }

    public JsonNode stop(String run) {
        return patient().post(id + "/runs/" + run + "/stop").expect(200);
    }

    /** One field of each item of a list. */
    public List<String> column(String path, String field) {
        return api.get(id + path)
                .ok()
                .path("items")
                .valueStream()
                .map(item -> item.path(field).asString())
                .toList();
    }

    /** The next event of that name in a server-sent stream. */
    public static JsonNode next(Iterator<String> lines, String event) {
        int heartbeats = 0;
        for (String line = lines.next(); !line.equals("event:" + event); line = lines.next()) {
            if (line.equals("event:heartbeat") && ++heartbeats > 12) {
                throw new AssertionError("No event '" + event + "' came");
            }
        }
        String line = lines.next();
        return Json.tree((line.startsWith("data:") ? line : lines.next()).substring("data:".length()));
    }

    public static void eventually(Callable<Boolean> condition) {
        await().atMost(Duration.ofMinutes(2))
                .pollInterval(Duration.ofMillis(50))
                .pollDelay(Duration.ZERO)
                .until(condition);
    }

    private Api patient() {
        return api.withHeader("Prefer", "respond-async, wait=120");
    }
}
