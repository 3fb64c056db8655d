package io.headway.app.web;

import static io.headway.testing.Api.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.headway.api.Json;
import io.headway.testing.GuardedService;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/**
 * A small fleet's morning that calls every route. Its calls are the examples of the OpenAPI document and the seeds of
 * the fuzz test, and what it leaves in the database is the released dump.
 */
final class Tour {
    static final String FLEET = "/api/v1/fleets/{fleet}";

    private static final String UTRECHT = "{'lat': 52.09, 'lon': 5.12}";
    private static final String ROTTERDAM = "{'lat': 51.92, 'lon': 4.48}";
    private static final String ANTWERP = "{'lat': 51.22, 'lon': 4.4}";

    private static final String SECRET = "'secret': 'at least sixteen characters'";

    private final List<String> refused = new ArrayList<>();
    private final GuardedService service;
    private final String fleet;
    private final Map<String, Visit> visits = new LinkedHashMap<>();

    record Visit(Call call, Call.Answer answer) {}

    private Tour(GuardedService service, String fleet) {
        this.service = service;
        this.fleet = fleet;
    }

    static Tour of(GuardedService service, String fleet) {
        Tour tour = new Tour(service, fleet);
        try {
            tour.setUp();
            tour.takeOrders();
            tour.plan();
            tour.drive();
            tour.exchange();
            tour.administer();
        } finally {
            // A refusal explains whatever went wrong after it.
            assertThat(tour.refused).isEmpty();
        }
        return tour;
    }

    /** The first call of each route. */
    Collection<Visit> visits() {
        return visits.values();
    }

    /** Apart from the rest, because it takes many seconds. */
    void loadDemo() {
        call("POST /api/v1/demo", null);
        assertThat(refused).isEmpty();
    }

    private void setUp() {
        call("PUT ", """
                {'timeZone': 'Europe/Amsterdam', 'clock': 'manual', 'planning': {'timeLimit': 'PT0.1S'},
                 'workRules': {'lunch': {'earliestStart': '11:00', 'latestStart': '13:15', 'duration': 'PT45M'},
                   'night': {'latestStart': '21:00', 'duration': 'PT9H', 'earliestEnd': '06:00'},
                   'daysOff': ['SATURDAY', 'SUNDAY']}}""");
        call("PUT /clock", "{'now': '2027-03-04T07:00:00+01:00'}");
        call(
                "PUT /webhooks/{id}",
                "{'url': '" + service.provider().anyPage() + "', 'events': ['plan.proposed'], " + SECRET + "}",
                "id",
                "office");
        call("POST /depots", "[{'id': 'utrecht', 'location': " + UTRECHT + ", 'sleeping': true}]");
        call("PUT /depots/{id}", "{'location': " + ANTWERP + ", 'maxRoutes': 4}", "id", "antwerp");
        call("POST /vehicles", """
                [{'id': 'truck-7', 'depot': 'utrecht', 'capacity': {'pallets': 26}, 'features': ['tailLift'],
                  'costs': {'perKm': 1.1, 'minKmPerDay': 300, 'nightAway': 40}},
                 {'id': 'hired-1', 'depot': 'utrecht', 'capacity': {'pallets': 14}, 'hiring': 'daily'}]""");
        call(
                "PUT /vehicles/{id}",
                "{'depot': 'antwerp', 'capacity': {'pallets': 14}, 'workRules': {'lunch': 'none'}}",
                "id",
                "truck-9");
        call("DELETE /vehicles/{id}", null, "id", "truck-9");
        call("DELETE /depots/{id}", null, "id", "antwerp");
        call("PUT /vehicles/{id}/hire", "{'from': '2027-03-04T07:00:00+01:00'}", "id", "hired-1");
        call("DELETE /vehicles/{id}/hire", null, "id", "hired-1");
        read("", "/clock", "/timetable", "/depots", "/vehicles");
        call("GET /depots/{id}", null, "id", "utrecht");
        call("GET /vehicles/{id}", null, "id", "truck-7");
    }

    private static String order(String id, int pallets) {
        return "{'id': '" + id + "', 'requires': ['tailLift'], 'pickup': {'location': " + ROTTERDAM
                + ", 'serviceTime': 'PT20M',"
                + " 'windows': [{'from': '2027-03-04T08:00:00+01:00', 'until': '2027-03-04T12:00:00+01:00'}]},"
                + " 'deliveries': [{'location': " + ANTWERP + ", 'serviceTime': 'PT20M', 'load': {'pallets': " + pallets
                + "}}]}";
    }

    private void takeOrders() {
        call("POST /requests", "[" + order("order-118", 8) + ", " + order("order-9", 30) + "]");
        call("PUT /requests/{id}", order("order-119", 2), "id", "order-119");
        call("DELETE /requests/{id}", null, "id", "order-119");
        call("GET /requests", null, "status", "open");
        call("GET /requests/{id}", null, "id", "order-118");
    }

    private void plan() {
        JsonNode run = call("POST /runs", "{'timeLimit': 'PT0.1S'}");
        String id = run.get("id").stringValue();
        String plan = run.get("plan").stringValue();
        Stream.of("GET /runs/{id}", "GET /runs/{id}/progress", "GET /runs/{id}/problem", "POST /runs/{id}/stop")
                .forEach(route -> call(route, null, "id", id));
        Stream.of("GET /plans/{id}", "GET /plans/{id}/comparison", "POST /plans/{id}/accept")
                .forEach(route -> call(route, null, "id", plan));
        call("POST /quotes", order("order-120", 4));
        call("POST /quotes/book", "{'request': " + order("order-120", 4) + ", 'maxAddedCost': 500}");
        JsonNode edited =
                call("POST /plans/{id}/edits", "{'edits': [{'type': 'lock', 'vehicle': 'truck-7'}]}", "id", "current");
        call("POST /plans/{id}/reject", null, "id", edited.at("/plan/id").stringValue());
        call("POST /what-if", "{'addRequests': [" + order("order-121", 6) + "], 'timeLimit': 'PT0.1S'}");
        read("/runs", "/plans");
    }

    private void drive() {
        String stop =
                call("GET /vehicles/{id}/next", null, "id", "truck-7").get("id").stringValue();
        call("PUT /clock", "{'now': '2027-03-04T08:30:00+01:00'}");
        call(
                "POST /vehicles/{id}/events",
                "{'id': 'e1', 'type': 'completed', 'stop': '" + stop + "'}",
                "id",
                "truck-7");
        call("GET /vehicles/{id}/route", null, "id", "truck-7");
        call("POST /vehicles/{id}/events", "{'id': 'e2', 'type': 'breakdown'}", "id", "truck-7");
        call("POST /vehicles/{id}/transfer", null, "id", "truck-7");
        call("POST /vehicles/{id}/events", "{'id': 'e3', 'type': 'available'}", "id", "truck-7");
        String next = call("POST /runs", "{'timeLimit': 'PT0.1S', 'accept': true}")
                .get("plan")
                .stringValue();
        call("GET /plans/{id}/exports/{file}", null, "id", next, "file", "plan.csv");
        call("GET /vehicles/{id}/history", null, "id", "truck-7");
        call("GET /requests/{id}/history", null, "id", "order-118");
        read("/routes", "/changes", "/scenario");
    }

    private void exchange() {
        RouteExample.Body sheet = new RouteExample.Body(
                "text/csv", Json.mapper().stringNode("id,lat,lon,sleeping\nbreda,51.59,4.78,yes\n"));
        send(new Call("POST " + FLEET + "/imports", Map.of("fleet", fleet, "kind", "depots"), sheet));
        call("GET /exports/{file}", null, "file", "depots.csv");
        call("GET /api/v1/templates/{file}", null, "file", "depots.csv");
        String matrix = "{'locations': [" + UTRECHT + ", " + ROTTERDAM
                + "], 'seconds': [[0, 2900], [3000, 0]], 'metres': [[0, 61000], [62000, 0]]}";
        call("PUT /matrices/{profile}", matrix, "profile", "van");
        call("DELETE /matrices/{profile}", null, "profile", "van");
        call("PUT /matrices/{profile}", matrix, "profile", "truck");
        call("GET /matrices/{profile}", null, "profile", "truck");
        read("/matrices");
        call("POST /vroom", """
                {'vehicles': [{'id': 1, 'start_index': 0, 'end_index': 0}], 'jobs': [{'id': 1, 'location_index': 1}],
                 'matrices': {'car': {'durations': [[0, 600], [660, 0]]}}, 'options': {'l': 1}}""");
        call("GET /vroom/health", null);
    }

    private void administer() {
        await().atMost(Duration.ofMinutes(2)).until(() -> !service.admin()
                .get(fleet + "/webhooks/office/deliveries")
                .text()
                .contains("pending"));
        call("GET /webhooks/{id}", null, "id", "office");
        call("GET /webhooks/{id}/deliveries", null, "id", "office");
        read("/webhooks");
        call("PUT /webhooks/{id}", "{'url': '" + service.provider().anyPage() + "', " + SECRET + "}", "id", "spare");
        call("DELETE /webhooks/{id}", null, "id", "spare");
        JsonNode key = call(
                "POST /api/v1/keys",
                "{'name': 'cab of truck-7', 'role': 'driver', 'fleets': ['" + fleet + "'], 'vehicle': 'truck-7'}");
        call("DELETE /api/v1/keys/{id}", null, "id", key.get("id").stringValue());
        read("/api/v1/keys", "/api/v1/me", "/api/v1/board", "/api/v1/fleets");
        service.admin().put(fleet + "-old", "{}").ok();
        call("DELETE ", null, "fleet", fleet + "-old");
    }

    private void read(String... paths) {
        Stream.of(paths).forEach(path -> call("GET " + path, null));
    }

    /** A path that is not under {@code /api} or {@code /vroom} is one of the fleet. */
    private JsonNode call(String route, String body, String... variables) {
        boolean ofFleet = !route.matches("\\w+ /(api|vroom).*");
        Call call = new Call(
                ofFleet ? route.replaceFirst(" ", " " + FLEET) : route,
                ofFleet ? Map.of("fleet", fleet) : Map.of(),
                null);
        for (int i = 0; i < variables.length; i += 2) {
            call = call.with(variables[i], variables[i + 1]);
        }
        return send(body == null ? call : call.withBody(Json.tree(json(body))));
    }

    private JsonNode send(Call call) {
        Call.Answer answer = call.sendTo(service.admin());
        if (answer.status() >= 300) {
            refused.add(call + ": " + answer);
        }
        visits.putIfAbsent(call.route(), new Visit(call, answer));
        return answer.body() == null ? null : answer.json();
    }
}
