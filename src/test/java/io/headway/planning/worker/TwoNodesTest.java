package io.headway.planning.worker;

import static io.headway.planning.run.SmallFleet.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.headway.app.database.Login;
import io.headway.planning.run.SmallFleet;
import io.headway.testing.ServiceProcess;
import io.headway.testing.TestDatabase;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import tools.jackson.databind.JsonNode;

class TwoNodesTest {
    @TempDir
    Path folder;

    private final Login database = TestDatabase.create();

    @Test
    void aKilledNodesRunEndsOnTheOtherAndATerminatedNodeKeepsItsPlan() {
        try (ServiceProcess both = launch("all");
                ServiceProcess solver = launch("solve")) {
            both.awaitReady();
            solver.awaitReady();
            solver.api().get("north").expect(421);

            // Each node has room for one run, so the two fleets spread over them.
            SmallFleet north = SmallFleet.create(both.api(), "north", "")
                    .order("a", 6)
                    .order("b", 6)
                    .order("c", 6);
            SmallFleet south = SmallFleet.create(both.api(), "south", "")
                    .order("a", 6)
                    .order("b", 6)
                    .order("c", 6);
            String northRun = north.startEndless();
            String southRun = south.startEndless();
            assertThat(north.run(northRun).path("node"))
                    .isNotEqualTo(south.run(southRun).path("node"));
            eventually(() -> solver.log().contains("begins"));
            boolean solvesNorth = solver.log().contains(northRun);
            assertThat(solver.log()).as("the log names the run").contains(solvesNorth ? northRun : southRun);
            SmallFleet orphan = solvesNorth ? north : south;
            String orphanRun = solvesNorth ? northRun : southRun;
            SmallFleet.next(
                    both.api().stream(orphan.id() + "/runs/" + orphanRun + "/progress")
                            .body()
                            .iterator(),
                    "progress");

            solver.kill();
            JsonNode own = (solvesNorth ? south : north).stop(solvesNorth ? southRun : northRun);
            eventually(() -> orphan.run(orphanRun).path("attempts").asInt() == 2);
            JsonNode ended = orphan.stop(orphanRun);
            assertThat(ended.path("status").asString()).isEqualTo("succeeded");
            assertThat(ended.path("node")).isEqualTo(own.path("node"));
            assertThat(orphan.column("/plans", "id"))
                    .containsExactly(ended.path("plan").asString());

            String last = north.startEndless();
            SmallFleet.next(
                    both.api().stream("north/runs/" + last + "/progress").body().iterator(), "progress");
            both.terminate();
            JdbcClient jdbc = JdbcClient.create(
                    new DriverManagerDataSource(database.url(), database.user(), database.password()));
            assertThat(jdbc.sql("select run.status from run join plan on plan.id = plan_id where run.id = ?::uuid")
                            .param(last)
                            .query(String.class)
                            .list())
                    .containsExactly("SUCCEEDED");
        }
    }

    /** Heartbeats are so rare here that only the lost connection can explain a take-over. */
    private ServiceProcess launch(String role) {
        List<String> options = new ArrayList<>(TestDatabase.options(database));
        options.addAll(List.of(
                "--headway.node.role=" + role, "--headway.node.concurrent-runs=1", "--headway.node.heartbeat=10m"));
        return ServiceProcess.launch(folder, options);
    }
}
