package io.headway.planning.run;

import io.headway.api.Page;
import io.headway.api.Refusal;
import io.headway.planning.node.Bell;
import io.headway.planning.node.Signals;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import org.springframework.context.SmartLifecycle;
import org.springframework.data.domain.Limit;
import org.springframework.stereotype.Service;

/** Reads runs, and waits for them on whichever node they are solved. */
@Service
public class Runs implements SmartLifecycle {
    private static final Duration UNPROMPTED_LOOK = Duration.ofSeconds(1);

    private final RunRepository runs;
    private final Signals signals;
    private volatile boolean running;

    Runs(RunRepository runs, Signals signals) {
        this.runs = runs;
        this.signals = signals;
    }

    public Run get(String fleet, UUID id) {
        return runs.findByFleetIdAndId(fleet, id).map(RunEntity::toRun).orElseThrow(() -> Refusal.notFound("run", id));
    }

    /** Newest first, from before the run of that number. */
    public Page<Run> list(String fleet, long before, int limit) {
        List<Run> rows =
                runs
                        .findByFleetIdAndNumberLessThanOrderByNumberDesc(fleet, before, Limit.of(Page.rowsFor(limit)))
                        .stream()
                        .map(RunEntity::toRun)
                        .toList();
        return Page.of(rows, limit, run -> Long.toString(run.number()));
    }

    /** The run once it has ended, or as it is when the time is up or the service stops. Hold no transaction. */
    public Run await(String fleet, UUID id, Duration atMost) {
        long deadline = System.nanoTime() + atMost.toNanos();
        try (Bell bell = signals.bell(Run.topic(id))) {
            while (true) {
                Run run = get(fleet, id);
                Duration left = Duration.ofNanos(deadline - System.nanoTime());
                if (run.status().ended() || left.toMillis() <= 0 || !running) {
                    return run;
                }
                bell.await(left.compareTo(UNPROMPTED_LOOK) < 0 ? left : UNPROMPTED_LOOK);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return get(fleet, id);
        }
    }

    @Override
    public void start() {
        running = true;
    }

    @Override
    public void stop() {
        running = false;
    }

    @Override
    public boolean isRunning() {
        return running;
    }

    /** Waiters give up after this node's own runs have ended, and before the web server waits for them. */
    @Override
    public int getPhase() {
        return DEFAULT_PHASE - 1;
    }
}
