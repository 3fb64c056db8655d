package io.headway.app.operations;

import static io.headway.testing.Api.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.headway.api.Json;
import io.headway.testing.ServiceProcess;
import io.headway.testing.ServiceTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.beans.factory.annotation.Autowired;
import tools.jackson.databind.JsonNode;

class OperationsTest extends ServiceTest {
    @Autowired
    private RetentionSweep sweep;

    private JsonNode run(boolean accept) {
        return api.withHeader("Prefer", "wait=120")
                .post(fleet + "/runs", Map.of("timeLimit", "PT0.05S", "accept", accept))
                .expect(200);
    }

    @BeforeEach
    void createFleet() {
        api.put(fleet, json("{'clock': 'manual'}")).ok();
        api.put(fleet + "/vehicles/v", json("{'home': {'lat': 52, 'lon': 5}}")).ok();
        api.put(fleet + "/requests/r", json("{'pickup': {'location': {'lat': 52.1, 'lon': 5}}}"))
                .ok();
    }

    @Test
    void oldRunsAndPlansAreForgottenButNotTheCurrentPlan() {
        JsonNode old = run(true);
        String current = run(true).get("plan").stringValue();

        sweep.sweep(fleet, Instant.now().plus(Duration.ofDays(29)));
        api.get(fleet + "/plans/" + old.get("plan").stringValue()).ok();

        sweep.sweep(fleet, Instant.now().plus(Duration.ofDays(31)));
        api.get(fleet + "/plans/" + old.get("plan").stringValue()).expect(404);
        api.get(fleet + "/runs/" + old.get("id").stringValue()).expect(404);
        assertThat(api.get(fleet + "/plans/current").ok().get("id").stringValue())
                .isEqualTo(current);
    }

    @Test
    void prometheusGetsTheFiguresOfARun() {
        run(false);

        await().atMost(Duration.ofMinutes(1))
                .untilAsserted(() -> assertThat(api.get("/actuator/prometheus").text())
                        .contains(
                                "headway_plan_unassigned{fleet=\"" + fleet + "\"} 0",
                                "headway_plan_gap",
                                "headway_run_duration_seconds",
                                "headway_queue_age"));
    }

    @Test
    void aRunsProblemIsReplayedBySolve(@TempDir Path folder) throws IOException {
        JsonNode run = run(false);
        Path file = Files.writeString(
                folder.resolve("run.json"),
                api.get(fleet + "/runs/" + run.get("id").stringValue() + "/problem")
                        .text());
        ServiceProcess.Outcome replay = ServiceProcess.run(List.of("solve", file.toString(), "--time-limit", "3s"));
        assertThat(replay.exitCode()).as(replay::err).isZero();
        assertThat(Json.tree(replay.out()).get("objective").asDouble())
                .isPositive()
                .isEqualTo(run.get("objective").asDouble());
    }
}
