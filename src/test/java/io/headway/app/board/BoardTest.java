package io.headway.app.board;

import static io.headway.testing.Api.json;

import io.headway.api.Json;
import io.headway.testing.Api;
import io.headway.testing.ServiceTest;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A planner's tab on a small fleet, at eight on a Thursday morning in Amsterdam. */
abstract class BoardTest extends ServiceTest {
    static final Map<String, Double> UTRECHT = Map.of("lat", 52.09083, "lon", 5.12222);
    static final Map<String, Double> AMSTERDAM = Map.of("lat", 52.37403, "lon", 4.88969);
    static final Map<String, Double> ROTTERDAM = Map.of("lat", 51.9225, "lon", 4.47917);
    static final Map<String, Double> BREDA = Map.of("lat", 51.58656, "lon", 4.77596);

    Tab tab;

    @BeforeEach
    final void createFleet() {
        api.put(fleet, json("{'timeZone': 'Europe/Amsterdam', 'clock': 'manual', 'planning': {'timeLimit': 'PT0.5S'}}"))
                .ok();
        api.put(fleet + "/clock", Map.of("now", at("08:00"))).ok();
        tab = Tab.desktop(api.url());
    }

    @AfterEach
    final void closeTab() {
        tab.close();
    }

    /** Replaces some of the fleet's top-level settings. */
    void configure(String settings) {
        ObjectNode stored = (ObjectNode) api.get(fleet).ok();
        api.put(fleet, stored.setAll((ObjectNode) Json.mapper().readTree(json(settings))))
                .ok();
    }

    static String at(String time) {
        return "2027-03-04T" + time + ":00+01:00";
    }

    void addVehicle(String id, Map<String, Double> home, int pallets) {
        api.post(fleet + "/vehicles", List.of(Map.of("id", id, "home", home, "capacity", Map.of("pallets", pallets))))
                .ok();
    }

    /** From Amsterdam to Rotterdam. A pickup before about half past nine is promised by the first plan. */
    void addRequest(String id, int pallets, String from, String until) {
        api.post(fleet + "/requests", List.of(request(id, pallets, AMSTERDAM, ROTTERDAM, from, until)))
                .ok();
    }

    static Map<String, Object> request(
            String id, int pallets, Object pickup, Object delivery, String from, String until) {
        var window = Map.of("from", at(from), "until", at(until));
        return Map.of(
                "id", id,
                "pickup", Map.of("location", pickup, "serviceTime", "PT20M", "windows", List.of(window)),
                "deliveries",
                        List.of(Map.of(
                                "location", delivery, "serviceTime", "PT20M", "load", Map.of("pallets", pallets))));
    }

    /** Answers with the plan's id. */
    String plan(boolean accept) {
        return api.withHeader("Prefer", "wait=120")
                .post(fleet + "/runs", Map.of("accept", accept))
                .expect(200)
                .path("plan")
                .asString();
    }

    void open(String view) {
        tab.page.navigate("/#/" + fleet + "/" + view);
    }

    JsonNode route(String vehicle) {
        return api.get(fleet + "/vehicles/" + Api.segment(vehicle) + "/route").ok();
    }

    /** The requests that the service has in one part of a route. */
    List<String> requestsOn(String vehicle, String part) {
        return route(vehicle).path(part).findValuesAsString("request").stream()
                .distinct()
                .toList();
    }
}
