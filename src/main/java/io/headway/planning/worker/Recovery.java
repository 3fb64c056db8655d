package io.headway.planning.worker;

import io.headway.planning.node.Node;
import io.headway.planning.node.Signals;
import io.headway.planning.run.RunQueue;
import io.headway.planning.run.Tasks;
import io.headway.planning.run.Timetable;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Finds work that no node is going to do, and puts it back in the queue. */
@Component
class Recovery {
    private static final Logger log = LoggerFactory.getLogger(Recovery.class);

    /**
     * A node that has only lost its connection for signals, as when the database restarts, reconnects within a second
     * or so. It keeps its runs if it is back by the second look.
     */
    private List<String> missingAtLastLook = List.of();

    private final JdbcClient jdbc;
    private final Signals signals;
    private final RunQueue queue;
    private final Timetable timetable;

    Recovery(JdbcClient jdbc, Signals signals, RunQueue queue, Timetable timetable) {
        this.jdbc = jdbc;
        this.signals = signals;
        this.queue = queue;
        this.timetable = timetable;
    }

    void look() {
        releaseRunsOfDeadNodes();
        fleets("""
                    select fleet_id from run left join run_task on task_instance = run.id::text
                    where status in ('QUEUED', 'RUNNING') group by fleet_id having count(task_instance) = 0
                    """).forEach(queue::resume);
        fleets("select fleet_id from run_agenda where next_run_at < now() - interval '10 seconds'")
                .forEach(timetable::fire);
    }

    private void releaseRunsOfDeadNodes() {
        List<String> missing = jdbc.sql("select distinct picked_by from run_task where picked and picked_by not in ("
                        + Node.LIVING + ")")
                .query((row, n) -> row.getString(1))
                .list();
        for (String node : missing) {
            if (missingAtLastLook.contains(node)) {
                int released = jdbc.sql("""
                        update run_task set picked = false, picked_by = null, last_heartbeat = null, version = version + 1
                        where picked and picked_by = ?
                        """).param(node).update();
                log.warn("Node {} is gone; {} of its runs go back in the queue", node, released);
                signals.send(Tasks.RUN);
            }
        }
        missingAtLastLook = missing;
    }

    private List<String> fleets(String query) {
        return jdbc.sql(query).query((row, n) -> row.getString(1)).list();
    }
}
