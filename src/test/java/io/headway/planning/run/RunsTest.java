package io.headway.planning.run;

import static io.headway.planning.run.SmallFleet.ENDLESS;
import static io.headway.planning.run.SmallFleet.eventually;
import static io.headway.testing.Api.json;
import static org.assertj.core.api.Assertions.assertThat;

import io.headway.api.Json;
import io.headway.execution.Setup;
import io.headway.execution.Snapshot;
import io.headway.execution.store.Operations;
import io.headway.planning.run.RunQueue.Claim;
import io.headway.testing.Reply;
import io.headway.testing.ServiceTest;
import java.time.Instant;
import java.util.Iterator;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;

class RunsTest extends ServiceTest {
    @Autowired
    RunQueue queue;

    @Autowired
    Runs runs;

    @Autowired
    RunRecords records;

    @Autowired
    Operations operations;

    @Autowired
    JdbcClient jdbc;

    private SmallFleet trucks;

    @BeforeEach
    void load() {
        trucks = SmallFleet.create(api, fleet, "").order("a", 4).order("b", 4).order("c", 4);
    }

    @Test
    void aRunProposesAndAcceptsOnlyWhenAsked() {
        JsonNode proposed = trucks.plan("{}");
        assertThat(proposed.path("status").asString()).isEqualTo("succeeded");
        assertThat(proposed.path("timeLimit").asString()).isEqualTo("PT0.05S");
        api.get(fleet + "/plans/current").expect(404);

        JsonNode accepted = trucks.plan("{'accept': true, 'strategy': 'insertion', 'seed': 7}");
        JsonNode current = api.get(fleet + "/plans/current").ok();
        assertThat(current.path("id")).isEqualTo(accepted.path("plan"));
        assertThat(current.path("objective").asDouble())
                .isEqualTo(accepted.path("objective").asDouble());
        assertThat(accepted.path("accepted").asBoolean()).isTrue();
        assertThat(trucks.column("/runs?limit=1", "seed")).containsExactly("7");
        assertThat(trucks.column("/runs?after=2", "number")).containsExactly("1");
    }

    @Test
    void runsOfAFleetGoOneAtATimeAndStopKeepsThePlan() {
        String first = trucks.startEndless();
        Reply second = api.post(fleet + "/runs");
        String third = trucks.queue("{}");
        assertThat(api.get(second.header("Location")).ok().path("status").asString())
                .isEqualTo("queued");
        assertThat(trucks.stop(third).path("status").asString()).isEqualTo("cancelled");
        api.get(fleet + "/runs/" + third + "/problem").expect(409);

        JsonNode stopped = trucks.stop(first);
        assertThat(stopped.path("stopped").asBoolean()).isTrue();
        assertThat(api.get(fleet + "/plans/" + stopped.path("plan").asString())
                        .ok()
                        .at("/totals/served")
                        .asInt())
                .isEqualTo(3);
        JsonNode next = trucks.ended(second.json().path("id").asString());
        assertThat(Instant.parse(next.path("startedAt").asString()))
                .isAfterOrEqualTo(Instant.parse(stopped.path("endedAt").asString()));
        assertThat(trucks.stop(first)).isEqualTo(stopped);
    }

    @Test
    void theQueueHasALimit() {
        String running = trucks.startEndless();
        List<String> waiting = IntStream.range(0, RunQueue.MOST_QUEUED)
                .mapToObj(i -> trucks.queue(ENDLESS))
                .toList();
        assertThat(api.post(fleet + "/runs").expect(429).path("detail").asString())
                .contains("10 queued runs");
        assertThat(api.get("/actuator/prometheus").text())
                .contains("headway_queue_age_seconds")
                .containsPattern("headway_queue_length\\S* 1\\d");
        waiting.forEach(trucks::stop);
        trucks.stop(running);
        eventually(() -> api.get("/actuator/prometheus")
                .text()
                .matches("(?s).*headway_run_duration_seconds_count\\{[^}]*fleet=\"" + fleet + "\".*"));
    }

    @Test
    void progressIsLiveAndIsReplayedForALateListener() {
        String run = trucks.startEndless();
        JsonNode point;
        try (Stream<String> stream =
                api.stream(fleet + "/runs/" + run + "/progress").body()) {
            Iterator<String> lines = stream.iterator();
            point = SmallFleet.next(lines, "progress");
            assertThat(point.path("objective").asDouble()).isPositive();
            assertThat(trucks.stop(run)).isEqualTo(SmallFleet.next(lines, "end"));
        }
        List<String> replayed =
                api.stream(fleet + "/runs/" + run + "/progress").body().toList();
        assertThat(SmallFleet.next(replayed.iterator(), "progress")).isEqualTo(point);
        assertThat(api.withHeader("Last-Event-ID", "1").stream(fleet + "/runs/" + run + "/progress")
                        .body())
                .doesNotContain("id:1")
                .contains("event:end");
    }

    @Test
    void aNodeThatLostItsClaimStoresNothing() {
        String id = trucks.startEndless();
        Claim stale = new Claim(fleet, runs.get(fleet, UUID.fromString(id)));
        eventually(() -> api.get(fleet + "/runs/" + id + "/problem").status() == 200);

        // As when its heartbeats are missed: the task is freed while the first attempt still solves.
        jdbc.sql("update run_task set picked = false, version = version + 1 where task_instance = ?")
                .param(id)
                .update();
        eventually(() -> trucks.run(id).path("attempts").asInt() == 2);

        assertThat(records.orderFor(stale)).isEqualTo(RunRecords.Order.GIVE_UP);
        assertThat(queue.fail(stale, "too late")).isEmpty();
        assertThat(queue.succeed(stale, () -> {
                    throw new AssertionError("A stale plan was stored");
                }))
                .isEmpty();
        String plan = trucks.stop(id).path("plan").asString();
        assertThat(trucks.column("/plans", "id")).containsExactly(plan);
    }

    @Test
    void aRunThatKeepsLosingItsNodeFailsAndTheQueueGoesOn() {
        String id = trucks.startEndless();
        String next = trucks.queue("{}");
        // Without its task too, as after a restore.
        jdbc.sql("update run set attempt = 3 where id = ?::uuid").param(id).update();
        jdbc.sql("delete from run_task where task_instance = ?").param(id).update();

        assertThat(trucks.ended(id).path("failure").asString()).contains("3 times");
        assertThat(trucks.ended(next).path("status").asString()).isEqualTo("succeeded");
    }

    @Test
    void theDownloadedProblemRestoresHeadsAndLoads() {
        trucks.plan("{'accept': true}");
        api.put(fleet + "/clock", json("{'now': '2027-03-04T09:30:00Z'}")).ok();
        JsonNode run = trucks.plan("{'capacityTomorrow': {'pallets': 5}}");

        JsonNode problem = api.get(fleet + "/runs/" + run.path("id").asString() + "/problem")
                .ok();
        RunState state = Json.bind(problem.path("state"), RunState.class);
        Snapshot live = operations.read(fleet);
        Setup setup = live.setup();
        assertThat(live.routes().values())
                .anyMatch(route -> !route.trip().cargo().isEmpty());
        assertThat(state.applyTo(Snapshot.of(setup, live.now(), live.requests().values()))
                        .routes())
                .isEqualTo(live.routes());
        assertThat(state.capacityTomorrow().get("pallets")).isEqualByComparingTo("5");
        assertThat(problem.path("requests")).hasSize(3);
    }

    @Test
    void oldRunsAreForgottenButForTheLast() {
        trucks.plan("{}");
        trucks.plan("{}");
        records.forgetBefore(fleet, Instant.now().plusSeconds(60));
        assertThat(trucks.column("/runs", "number")).containsExactly("2");
    }

    @Test
    void badInputNamesItsFieldAndQueuesNothing() {
        JsonNode problem = api.post(fleet + "/runs", json("{'timeLimit': 'PT2H', 'strategy': 'magic'}"))
                .expect(400);
        assertThat(problem.path("errors").findValuesAsString("field")).containsExactly("timeLimit", "strategy");
        api.post("nobody/runs").expect(404);
        api.get(fleet + "/runs/nonsense").expect(404);
        api.withHeader("Accept", "text/event-stream")
                .get(fleet + "/runs/" + UUID.randomUUID() + "/progress")
                .expect(404);
        assertThat(trucks.column("/runs", "id")).isEmpty();
    }
}
