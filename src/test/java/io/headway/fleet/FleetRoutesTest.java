package io.headway.fleet;

import static io.headway.testing.Api.json;
import static org.assertj.core.api.Assertions.assertThat;

import io.headway.api.Json;
import io.headway.testing.Api;
import io.headway.testing.Reply;
import io.headway.testing.ServiceTest;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class FleetRoutesTest extends ServiceTest {
    private static final String DEPOT =
            json("{'location': {'lat': 52.09, 'lon': 5.12}, 'sleeping': true, 'maxRoutes': 3}");

    private static JsonNode tree(String singleQuoted) {
        return Json.tree(json(singleQuoted));
    }

    @Test
    void everySettingIsStored() {
        JsonNode settings = tree("""
                {'timeZone': 'Europe/Brussels', 'clock': 'manual', 'execution': 'assumed',
                 'planning': {'horizon': 'PT50H', 'headLength': 'PT0S', 'timeLimit': 'PT1.5S', 'guaranteeWeight': 0.25,
                   'changePenalty': 7.5, 'timetable': '5 4 * * *', 'autoAccept': true, 'autoAcceptMinGain': 2.5,
                   'triggers': {'newRequests': 4, 'breakdown': true, 'lateStop': true},
                   'waitBeforeReturn': 'PT2H', 'depotLegDiscount': 0.25,
                   'continuous': true, 'diversion': true},
                 'workRules': {'lunch': {'earliestStart': '11:00', 'latestStart': '13:15', 'duration': 'PT45M'},
                   'night': {'latestStart': '21:00', 'duration': 'PT9H', 'earliestEnd': '06:00'},
                   'daysOff': ['SUNDAY'], 'holidays': ['2027-04-27'], 'maxDutyPerDay': 'PT15H',
                   'maxDrivingPerDay': 'PT10H', 'drivingBreak': {'after': 'PT4H30M', 'duration': 'PT45M'},
                   'maxRouteDuration': 'PT72H'}}""");

        api.put(fleet, settings).expect(201);

        JsonNode read = api.get(fleet).ok();
        settings.properties()
                .forEach(setting -> assertThat(read.get(setting.getKey())).isEqualTo(setting.getValue()));
        assertThat(api.put(fleet, read).expect(200)).isEqualTo(read);
        assertThat(api.get("/api/v1/fleets?limit=5000").ok().get("items")).contains(read);
        api.delete(fleet).expect(204);
        api.get(fleet).expect(404);
    }

    @Test
    void everyFieldOfAVehicleIsStored() {
        api.put(fleet, "{}").ok();
        api.put(fleet + "/depots/a", DEPOT).expect(201);
        api.put(fleet + "/depots/b", DEPOT).expect(201);
        JsonNode vehicles = tree("""
                [{'id': '1', 'depots': ['a', 'b'], 'end': {'depot': 'b'}, 'capacity': {'kg': 1200.125, 'pallets': 20},
                  'features': ['cold', 'tailLift'], 'speedFactor': 0.9, 'hiring': 'daily',
                  'shifts': [{'from': '2027-03-04T07:00:00Z', 'until': '2027-03-04T17:00:00Z'}],
                  'costs': {'fixed': 1.5, 'perKm': 2.5, 'minKmPerDay': 3.5, 'nightAway': 4.5, 'perHour': 5.5},
                  'workRules': {'maxDutyPerDay': 'PT8H', 'lunch': 'none'}},
                 {'id': '2', 'home': {'lat': 1.5, 'lon': 2.5}, 'end': {'location': {'lat': 3.5, 'lon': 4.5}}},
                 {'id': '3', 'depot': 'a', 'openEnd': true}]""");

        assertThat(api.post(fleet + "/vehicles", vehicles).ok().get("created").intValue())
                .isEqualTo(3);

        for (JsonNode sent : vehicles) {
            JsonNode read =
                    api.get(fleet + "/vehicles/" + sent.get("id").stringValue()).ok();
            sent.properties()
                    .forEach(field -> assertThat(read.get(field.getKey())).isEqualTo(field.getValue()));
        }
        assertThat(api.post(fleet + "/vehicles", vehicles).ok().get("unchanged").intValue())
                .isEqualTo(3);
        assertThat(api.delete(fleet + "/depots/b").expect(409).get("detail").stringValue())
                .contains("Vehicle '1'");
        api.delete(fleet + "/vehicles/1").expect(204);
        api.delete(fleet + "/depots/b").expect(204);
        api.get(fleet + "/depots/b").expect(404);
        api.delete(fleet).expect(204);
    }

    @Test
    void aBatchWithOneFaultStoresNothing() {
        api.put(fleet, "{}").ok();
        api.put(fleet + "/depots/utrecht", DEPOT).ok();

        Reply reply = api.post(
                fleet + "/vehicles", json("[{'id': 'a', 'depot': 'utrecht'}, {'id': 'a', 'depot': 'utrect'}]"));

        assertThat(reply.header("Content-Type")).isEqualTo("application/problem+json");
        assertThat(reply.expect(400).get("errors").findValuesAsString("field")).containsExactly("[1].id", "[1].depot");
        assertThat(reply.text()).contains("Did you mean 'utrecht'?");
        assertThat(api.get(fleet + "/vehicles").ok().get("items")).isEmpty();
    }

    @Test
    void aManualClockNeverGoesBack() {
        api.put(fleet, "{}").ok();
        api.put(fleet + "/clock", json("{'now': '2001-01-01T00:00:00Z'}")).expect(409);
        api.put(fleet, json("{'clock': 'manual'}")).ok();

        api.put(fleet + "/clock", json("{'now': '2001-01-01T01:00:00+01:00'}")).ok();
        api.put(fleet + "/clock", json("{'now': '2000-12-31T23:59:59Z'}")).expect(409);

        assertThat(api.get(fleet + "/clock").ok().get("now").stringValue()).isEqualTo("2001-01-01T00:00:00Z");
        api.put(fleet + "/clock", json("{'now': '2099-01-01T00:00:00Z'}")).ok();
        api.put(fleet, json("{'clock': 'real'}")).expect(409);
    }

    @Test
    void ofManyUpdatesWithOneTagOnlyOneWins() {
        api.put(fleet, "{}").ok();
        Api guarded =
                api.withHeader("If-Match", api.put(fleet + "/depots/d", DEPOT).header("ETag"));

        List<CompletableFuture<Integer>> calls = IntStream.range(10, 16)
                .mapToObj(n -> CompletableFuture.supplyAsync(
                        () -> guarded.put(fleet + "/depots/d", DEPOT.replace("3", "" + n))
                                .status(),
                        task -> new Thread(task).start()))
                .toList();

        assertThat(calls.stream().map(CompletableFuture::join)).containsExactlyInAnyOrder(200, 412, 412, 412, 412, 412);
        guarded.delete(fleet + "/depots/d").expect(412);
    }

    @Test
    void aCreationCanRefuseToOverwrite() {
        Api creating = api.withHeader("If-None-Match", "*");

        creating.put(fleet, "{}").expect(201);
        creating.put(fleet + "/depots/d", DEPOT).expect(201);

        creating.put(fleet, "{}").expect(412);
        creating.put(fleet + "/depots/d", DEPOT).expect(412);
    }

    @Test
    void rulesThatContradictAStoredVehicleAreRefused() {
        api.put(fleet, "{}").ok();
        api.put(fleet + "/vehicles/late", json("""
                {'home': {'lat': 1, 'lon': 2}, 'shifts': [{'from': '2027-03-04T16:00Z', 'until': '2027-03-04T22:00Z'}]}""")).ok();

        Reply reply = api.put(fleet, json("""
                {'workRules': {'lunch': {'earliestStart': '11:00', 'latestStart': '13:00', 'duration': 'PT1H'}}}"""));

        assertThat(reply.expect(400).at("/errors/0/field").stringValue()).isEqualTo("vehicles[late].workRules.lunch");
        assertThat(api.get(fleet).ok().get("workRules")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2027/001",
                "/a//b/",
                "a b+c",
                "<b>&'\"",
                "100%",
                "%2F",
                "a;b=c",
                "a\\b",
                "../x",
                "a?b#c",
                "貨物🚚",
                "x.json"
            })
    void anyIdCanBeUsedInAPath(String id) {
        api.put(fleet, "{}").ok();
        String path = fleet + "/depots/" + Api.segment(id);

        api.put(path, DEPOT).expect(201);

        assertThat(api.get(path).ok().get("id").stringValue()).isEqualTo(id);
    }

    @Test
    void slipsOfProtocolGetProblemDocuments() {
        api.put(fleet, "{}").ok();

        assertThat(api.get(fleet + "/depots?limit=many")
                        .expect(400)
                        .at("/errors/0/field")
                        .stringValue())
                .isEqualTo("limit");
        assertThat(api.get(fleet + "/nothing").expect(404).get("status").intValue())
                .isEqualTo(404);
        assertThat(api.send("PATCH", fleet, "{}").header("Allow")).contains("PUT");
        assertThat(api.withHeader("Content-Type", "text/plain")
                        .put(fleet, "{}")
                        .expect(415)
                        .get("detail")
                        .stringValue())
                .contains("application/json");
        api.put(fleet, null).expect(400);
        api.put(fleet + "/depots/a", json("{'id': 'b', 'location': {'lat': 1, 'lon': 2}}"))
                .expect(400);
        api.put(fleet, json("{'clock': 'manual'}").getBytes(StandardCharsets.UTF_16))
                .expect(200);
        api.get("absent/depots").expect(404);
    }
}
