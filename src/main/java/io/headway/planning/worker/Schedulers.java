package io.headway.planning.worker;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.SchedulerBuilder;
import com.github.kagkarlsson.scheduler.SchedulerName;
import com.github.kagkarlsson.scheduler.task.FailureHandler;
import com.github.kagkarlsson.scheduler.task.Task;
import io.headway.planning.node.Node;
import io.headway.planning.node.NodeSettings;
import io.headway.planning.run.Tasks;
import io.headway.planning.run.Timetable;
import java.time.Duration;
import java.util.UUID;
import java.util.function.Consumer;
import javax.sql.DataSource;
import org.springframework.stereotype.Component;

/** Sets up db-scheduler for this node. */
@Component
class Schedulers {
    private static final Duration POLL = Duration.ofSeconds(1);
    private static final Duration RETRY = Duration.ofSeconds(2);

    /** Long enough to store the plans of runs that were told to stop, and short enough to exit within ten seconds. */
    private static final Duration SHUTDOWN = Duration.ofSeconds(4);

    private final DataSource dataSource;
    private final Node node;
    private final NodeSettings settings;
    private final Runner runner;
    private final Timetable timetable;

    Schedulers(DataSource dataSource, Node node, NodeSettings settings, Runner runner, Timetable timetable) {
        this.dataSource = dataSource;
        this.node = node;
        this.settings = settings;
        this.runner = runner;
        this.timetable = timetable;
    }

    Scheduler forRuns() {
        return builder(Tasks.RUN, id -> runner.execute(UUID.fromString(id), node.name()))
                .threads(settings.concurrentRuns())
                .build();
    }

    Scheduler forTimetables() {
        return builder(Tasks.TIMETABLE, id -> timetable.fire(id.substring(id.indexOf(' ') + 1)))
                .threads(1)
                .build();
    }

    private SchedulerBuilder builder(String name, Consumer<String> work) {
        Task<Void> task = com.github.kagkarlsson.scheduler.task.helper.Tasks.oneTime(name)
                .onFailure(new FailureHandler.OnFailureRetryLater<>(RETRY))
                .execute((instance, context) -> work.accept(instance.getId()));
        return Scheduler.create(dataSource, task)
                .tableName(Tasks.tableOf(name))
                .schedulerName(new SchedulerName.Fixed(node.name()))
                .commitWhenAutocommitDisabled(true)
                .pollingInterval(POLL)
                .heartbeatInterval(settings.heartbeat())
                .shutdownMaxWait(SHUTDOWN);
    }
}
