package io.headway.planning.run;

import com.github.kagkarlsson.scheduler.SchedulerClient;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import io.headway.planning.node.Signals;
import java.time.Instant;
import java.util.UUID;
import javax.sql.DataSource;
import org.springframework.jdbc.datasource.TransactionAwareDataSourceProxy;
import org.springframework.stereotype.Component;

/** Hands work to db-scheduler inside the caller's transaction, so that a run and its task exist together or not at all. */
@Component
public class Tasks {
    /** The name of the task that solves, and of the signal that one is due. Its instance is the run's id. */
    public static final String RUN = "run";

    /** The task that fires a timetable. Its instance is the time in seconds, a space and the fleet. */
    public static final String TIMETABLE = "timetable";

    private final SchedulerClient runs;
    private final SchedulerClient timetables;
    private final Signals signals;

    Tasks(DataSource dataSource, Signals signals) {
        DataSource joining = new TransactionAwareDataSourceProxy(dataSource);
        runs = SchedulerClient.Builder.create(joining).tableName(tableOf(RUN)).build();
        timetables = SchedulerClient.Builder.create(joining)
                .tableName(tableOf(TIMETABLE))
                .build();
        this.signals = signals;
    }

    public static String tableOf(String task) {
        return task + "_task";
    }

    void solve(UUID run, Instant due) {
        if (runs.scheduleIfNotExists(new TaskInstance<Void>(RUN, run.toString()), due)) {
            signals.send(RUN);
        }
    }

    void fireTimetable(String fleet, Instant due) {
        timetables.scheduleIfNotExists(new TaskInstance<Void>(TIMETABLE, due.getEpochSecond() + " " + fleet), due);
    }
}
