package io.headway.app.demo;

import io.headway.api.Refusal;
import io.headway.planning.run.Run;
import io.headway.planning.run.RunQueue;
import io.headway.planning.run.RunRequest;
import io.headway.planning.run.Runs;
import io.headway.simulation.scenario.DemoDay;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Duration;
import java.time.Instant;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.event.EventListener;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** Brings the demo to its mid-morning through ordinary runs. It goes on where it was cut off, and then never again. */
@Tag(name = "Demo")
@RestController
class DemoLoader {
    private static final Logger log = LoggerFactory.getLogger(DemoLoader.class);
    private static final RunRequest EARLIER_RUN = new RunRequest(Duration.ofMillis(400), true, null, "search", null);
    private static final RunRequest LAST_RUN = new RunRequest(Duration.ofSeconds(2), true, null, null, null);
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    private final Demo demo;
    private final RunQueue queue;
    private final Runs runs;
    private final JdbcClient jdbc;

    DemoLoader(Demo demo, RunQueue queue, Runs runs, JdbcClient jdbc) {
        this.demo = demo;
        this.queue = queue;
        this.runs = runs;
        this.jdbc = jdbc;
    }

    record DemoLoaded(String fleet) {}

    @Operation(summary = "Load the synthetic demo fleet with a first plan, unless it is there")
    @PostMapping("/api/v1/demo")
    ResponseEntity<DemoLoaded> loadDemo() {
        return ResponseEntity.status(load() ? HttpStatus.CREATED : HttpStatus.OK)
                .body(new DemoLoaded(Demo.FLEET));
    }

    @EventListener
    void on(ApplicationReadyEvent ready) {
        if (ready.getApplicationContext().getEnvironment().getProperty("headway.demo", Boolean.class, false)) {
            try {
                load();
                log.info("The demo is ready, as fleet '{}'", Demo.FLEET);
            } catch (Refusal refusal) {
                log.warn("{}", refusal.getMessage());
            }
        }
    }

    private synchronized boolean load() {
        if (jdbc.sql("select exists (select from demo where ready)")
                .query(Boolean.class)
                .single()) {
            return false;
        }
        demo.createIfAbsent();
        for (Instant moment : DemoDay.RUNS) {
            if (demo.reach(moment)) {
                plan(moment.equals(DemoDay.RUNS.get(DemoDay.RUNS.size() - 1)) ? LAST_RUN : EARLIER_RUN);
            }
        }
        jdbc.sql("update demo set ready = true").update();
        return true;
    }

    private void plan(RunRequest request) {
        Run queued = queue.request(Demo.FLEET, request);
        Run run = runs.await(Demo.FLEET, queued.id(), PATIENCE);
        if (run.status() != Run.Status.SUCCEEDED) {
            throw Refusal.conflict(
                    "The demo's run " + run.id() + " did not end with a plan. Load the demo again to go on.");
        }
    }
}
