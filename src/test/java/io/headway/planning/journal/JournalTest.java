package io.headway.planning.journal;

import static io.headway.planning.run.SmallFleet.next;
import static io.headway.testing.Api.json;
import static org.assertj.core.api.Assertions.assertThat;

import io.headway.planning.run.SmallFleet;
import io.headway.testing.ServiceTest;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;

class JournalTest extends ServiceTest {
    @Autowired
    Journal journal;

    @Autowired
    JdbcClient jdbc;

    private SmallFleet trucks;

    @BeforeEach
    void load() {
        trucks = SmallFleet.create(api, fleet, "");
    }

    @Test
    void aStreamResumesWithNothingLostOrDoubledThoughWritersRace() {
        long seen;
        try (Stream<String> stream = api.stream(fleet + "/changes").body()) {
            Iterator<String> lines = stream.iterator();
            long start = next(lines, "ready").path("position").asLong();
            api.put(fleet + "/depots/d", json("{'location': {'lat': 99, 'lon': 5}}"))
                    .expect(400);
            api.put(fleet + "/depots/Li%C3%A8ge", json("{'location': {'lat': 50.6, 'lon': 5.6}}"))
                    .ok();
            JsonNode change = next(lines, "change");
            assertThat(change.path("type").asString()).isEqualTo("depot.created");
            assertThat(change.path("depot").asString()).isEqualTo("Liège");
            seen = change.path("position").asLong();
            assertThat(seen).isEqualTo(start + 1);
        }
        trucks.order("missed", 1);
        try (Stream<String> stream = api.withHeader("Last-Event-ID", "" + seen).stream(fleet + "/changes")
                .body()) {
            IntStream.range(0, 12).parallel().forEach(i -> trucks.order("r" + i, 1));
            Iterator<String> lines = stream.iterator();
            List<String> created = new ArrayList<>();
            while (created.size() < 13) {
                JsonNode change = next(lines, "change");
                assertThat(change.path("position").asLong()).isEqualTo(++seen);
                if (change.path("type").asString().equals("request.created")) {
                    created.add(change.path("request").asString());
                }
            }
            assertThat(created).startsWith("missed").doesNotHaveDuplicates();
        }
    }

    @Test
    void aReaderWhosePlaceIsGoneIsToldToStartAfresh() {
        journal.forgetBefore(fleet, Instant.now().plusSeconds(60));
        for (String place : List.of("0", "999")) {
            try (Stream<String> stream =
                    api.stream(fleet + "/changes?after=" + place).body()) {
                assertThat(next(stream.iterator(), "reset").path("position").asLong())
                        .isEqualTo(journal.lastPosition(fleet));
            }
        }
        assertThat(trucks.column("/vehicles/t1/history", "type"))
                .as("history lives longer")
                .containsExactly("vehicle.created");
        jdbc.sql("update journal set at = at - interval '401 days' where fleet_id = ?")
                .param(fleet)
                .update();
        journal.forgetBefore(fleet, Instant.now());
        assertThat(trucks.column("/vehicles/t1/history", "type")).isEmpty();
    }

    @Test
    void aRequestsHistorySaysWhatChangedWhenAndThroughWhichCall() {
        String run = trucks.order("a", 1)
                .order("a", 2)
                .plan("{'accept': true}")
                .path("id")
                .asString();
        api.put(fleet + "/clock", json("{'now': '2027-03-04T20:00:00Z'}")).ok();

        List<JsonNode> history = api.get(fleet + "/requests/a/history")
                .ok()
                .path("items")
                .valueStream()
                .toList();
        assertThat(history.get(0).at("/detail/status").asString()).isEqualTo("delivered");
        assertThat(history.get(0).path("fleetTime").asString()).startsWith("2027-03-04T20:00");
        assertThat(history)
                .anyMatch(entry -> entry.path("type").asString().equals("request.moved")
                        && entry.path("call").asString().equals("run " + run));
        JsonNode changed = history.get(history.size() - 2);
        assertThat(changed.path("call").asString()).isEqualTo("PUT /api/v1/fleets/" + fleet + "/requests/a");
        assertThat(changed.path("actor").asString()).isNotBlank();
        assertThat(changed.path("detail").propertyNames()).containsExactly("deliveries");
        assertThat(changed.at("/detail/deliveries/before/0/load/pallets").asInt())
                .isEqualTo(1);
        assertThat(changed.at("/detail/deliveries/after/0/load/pallets").asInt())
                .isEqualTo(2);
        assertThat(trucks.column("/requests/a/history?after=" + changed.path("position"), "type"))
                .containsExactly("request.created");
        api.get(fleet + "/requests/b/history").expect(404);
    }

    @Test
    void aVehiclesHistoryHoldsItsEventsOnceAndOutlivesIt() {
        for (int i = 0; i < 2; i++) {
            api.post(fleet + "/vehicles/t1/events", json("{'id': 'e', 'type': 'breakdown'}"))
                    .ok();
        }
        api.delete(fleet + "/vehicles/t1").ok();
        assertThat(trucks.column("/vehicles/t1/history", "type"))
                .containsExactly("vehicle.deleted", "vehicle.reported", "vehicle.created");
        api.get(fleet + "/vehicles/t9/history").expect(404);
    }
}
