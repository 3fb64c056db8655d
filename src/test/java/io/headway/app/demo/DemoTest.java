package io.headway.app.demo;

import static io.headway.testing.Api.json;
import static org.assertj.core.api.Assertions.assertThat;

import io.headway.planning.run.SmallFleet;
import io.headway.testing.ServiceTest;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class DemoTest extends ServiceTest {
    @BeforeEach
    @AfterEach
    void removeTheDemo() {
        api.delete("demo");
    }

    @Test
    void loadsOnceInMidMorningAndCallsInWorkAsTheClockMoves() {
        api.post("/api/v1/demo").expect(201);
        SmallFleet demo = new SmallFleet(api, "demo");
        assertThat(api.get("demo/clock").ok().path("now").asString()).startsWith("2027-03-04T09:00");
        assertThat(demo.column("/vehicles", "hiring"))
                .hasSize(100)
                .filteredOn("daily"::equals)
                .hasSize(50);
        JsonNode plan = api.get("demo/plans/current").ok();
        assertThat(plan.path("routes").findValuesAsString("kind")).contains("pickup", "delivery", "lunch", "night");
        List<String> earlier = demo.column("/requests?limit=5000", "id");
        List<String> statuses = demo.column("/requests?limit=5000", "status");
        assertThat(statuses).contains("open", "committed", "onBoard", "delivered");

        api.put("demo/clock", json("{'now': '2027-03-04T11:00:00+01:00'}")).ok();
        List<String> later = demo.column("/requests?limit=5000", "id");
        assertThat(later).hasSizeGreaterThan(statuses.size() + 10);
        assertThat(api.get("demo/plans/live").text())
                .as("the planner sees the new requests at once")
                .contains(later.stream().filter(id -> !earlier.contains(id)).toList());

        api.post("/api/v1/demo").expect(200);
        assertThat(demo.column("/requests?limit=5000", "id")).isEqualTo(later);
        assertThat(api.get("demo/plans/current").ok().path("id")).isEqualTo(plan.path("id"));
    }

    @Test
    void leavesAUsersOwnFleetOfThatNameAlone() {
        SmallFleet own = SmallFleet.create(api, "demo", "");
        api.post("/api/v1/demo").expect(409);
        api.put("demo/clock", json("{'now': '2027-03-04T12:00:00Z'}")).ok();
        assertThat(own.column("/requests", "id")).isEmpty();
    }
}
