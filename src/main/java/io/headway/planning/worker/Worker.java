package io.headway.planning.worker;

import com.github.kagkarlsson.scheduler.Scheduler;
import io.headway.planning.node.NodeSettings;
import io.headway.planning.node.Signals;
import io.headway.planning.run.Tasks;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.SmartLifecycle;
import org.springframework.dao.DataAccessException;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;
import org.springframework.transaction.TransactionException;

/** Starts this node's background work last, and stops it first, while the database is still there for the plans. */
@Component
class Worker implements SmartLifecycle {
    private static final Logger log = LoggerFactory.getLogger(Worker.class);
    private static final long RECOVERY_MILLIS = 1500;

    /** For each run that a node is solving, it gives the others this long to take the next: that spreads the fleets. */
    private static final long HEAD_START_MILLIS = 100;

    private final NodeSettings settings;
    private final Schedulers schedulers;
    private final Signals signals;
    private final Recovery recovery;
    private final Warming warming;
    private final RealClocks clocks;
    private final Cores cores;
    private final Deque<Runnable> stops = new ArrayDeque<>();

    Worker(
            NodeSettings settings,
            Schedulers schedulers,
            Signals signals,
            Recovery recovery,
            Warming warming,
            RealClocks clocks,
            Cores cores) {
        this.settings = settings;
        this.schedulers = schedulers;
        this.signals = signals;
        this.recovery = recovery;
        this.warming = warming;
        this.clocks = clocks;
        this.cores = cores;
    }

    @Override
    public synchronized void start() {
        Scheduler timetables = schedulers.forTimetables();
        timetables.start();
        stops.push(timetables::stop);
        if (settings.solves()) {
            startSolving();
        }
    }

    private void startSolving() {
        ScheduledExecutorService chores = Executors.newScheduledThreadPool(4, new CustomizableThreadFactory("worker-"));
        stops.push(chores::shutdown);
        Scheduler runs = schedulers.forRuns();
        runs.start();
        stops.push(runs::stop);
        Signals.Subscription wakeUp = signals.listen(Tasks.RUN, () -> {
            Future<?> unused = chores.schedule(
                    runs::triggerCheckForDueExecutions, cores.runs() * HEAD_START_MILLIS, TimeUnit.MILLISECONDS);
        });
        stops.push(wakeUp::close);
        repeat(chores, recovery::look, RECOVERY_MILLIS);
        repeat(chores, warming::useIdleTime, 1000);
        repeat(chores, clocks::follow, 1000);
        stops.push(cores::close);
        stops.push(runs::pause);
    }

    private void repeat(ScheduledExecutorService chores, Runnable chore, long pauseMillis) {
        Runnable careful = () -> {
            try {
                chore.run();
            } catch (DataAccessException | TransactionException e) {
                log.debug("A chore waits for the database", e);
            } catch (RuntimeException | OutOfMemoryError e) {
                log.warn("A chore failed and will be tried again", e);
            }
        };
        Future<?> repeating = chores.scheduleWithFixedDelay(careful, 0, pauseMillis, TimeUnit.MILLISECONDS);
        stops.push(() -> repeating.cancel(false));
    }

    @Override
    public synchronized void stop() {
        while (!stops.isEmpty()) {
            stops.pop().run();
        }
    }

    @Override
    public synchronized boolean isRunning() {
        return !stops.isEmpty();
    }

    @Override
    public boolean isPauseable() {
        return false;
    }
}
