package io.headway.planning.run;

import io.headway.execution.RouteEvents.StopAtRisk;
import io.headway.execution.RouteEvents.VehicleBrokeDown;
import io.headway.fleet.Fleets;
import io.headway.fleet.PlanningSettings;
import io.headway.planning.run.Run.Trigger;
import io.headway.request.RequestsChanged;
import java.time.Duration;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Queues a run when something happens that the fleet wants one for, in the transaction in which it happens. */
@Component
class Triggers {
    private final JdbcClient jdbc;
    private final Fleets fleets;
    private final RunQueue queue;

    /** A triggered run waits this long for the rest of a burst. */
    private final Duration delay;

    Triggers(JdbcClient jdbc, Fleets fleets, RunQueue queue, @Value("${headway.trigger-delay:2s}") Duration delay) {
        this.jdbc = jdbc;
        this.fleets = fleets;
        this.queue = queue;
        this.delay = delay;
    }

    @EventListener
    void on(RequestsChanged changed) {
        long created = changed.changes().stream()
                .filter(change -> change.before() == null)
                .count();
        Integer threshold = wantedBy(changed.fleet()).newRequests();
        if (created == 0 || threshold == null) {
            return;
        }
        int sinceLastRun = jdbc.sql(
                        "update run_agenda set new_requests = new_requests + ? where fleet_id = ? returning new_requests")
                .params(created, changed.fleet())
                .query(Integer.class)
                .single();
        if (sinceLastRun >= threshold) {
            queue.trigger(changed.fleet(), Trigger.NEW_REQUESTS, delay);
        }
    }

    @EventListener
    void on(VehicleBrokeDown breakdown) {
        if (wantedBy(breakdown.fleet()).breakdown()) {
            queue.trigger(breakdown.fleet(), Trigger.BREAKDOWN, delay);
        }
    }

    @EventListener
    void on(StopAtRisk risk) {
        if (!risk.stop().lateBy().isZero() && wantedBy(risk.fleet()).lateStop()) {
            queue.trigger(risk.fleet(), Trigger.LATE_STOP, delay);
        }
    }

    @EventListener
    void on(RunChanged changed) {
        if (changed.run().status() == Run.Status.RUNNING) {
            jdbc.sql("update run_agenda set new_requests = 0 where fleet_id = ?")
                    .param(changed.fleet())
                    .update();
        }
    }

    private PlanningSettings.Triggers wantedBy(String fleet) {
        return fleets.get(fleet).settings().planning().triggers();
    }
}
