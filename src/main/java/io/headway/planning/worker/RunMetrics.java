package io.headway.planning.worker;

import io.headway.fleet.event.FleetDeleted;
import io.headway.planning.Plan;
import io.headway.planning.run.Run;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.util.Locale;
import java.util.Objects;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** What an operator watches of runs. The queue's figures are the database's; the others are this node's. */
@Component
class RunMetrics {
    private static final String FLEET = "fleet";

    private final MeterRegistry meters;

    RunMetrics(MeterRegistry meters, JdbcClient jdbc, Cores cores) {
        this.meters = meters;
        Gauge.builder("headway.run.solving", cores::runs).register(meters);
        Gauge.builder("headway.queue.length", () -> ofQueue(jdbc, "count(*)")).register(meters);
        Gauge.builder("headway.queue.age", () -> ofQueue(jdbc, "greatest(0, extract(epoch from now() - min(due_at)))"))
                .baseUnit("seconds")
                .register(meters);
    }

    void ended(String fleet, Run run) {
        if (run.startedAt() != null && run.endedAt() != null) {
            meters.timer(
                            "headway.run.duration",
                            FLEET,
                            fleet,
                            "status",
                            run.status().name().toLowerCase(Locale.ROOT))
                    .record(Duration.between(run.startedAt(), run.endedAt()));
        }
    }

    void planned(String fleet, Plan plan) {
        show("headway.plan.unassigned", fleet, plan.unassigned().size());
        show("headway.plan.gap", fleet, Objects.requireNonNullElse(plan.gap(), Double.NaN));
    }

    @EventListener
    void on(FleetDeleted deleted) {
        meters.getMeters().stream()
                .filter(meter -> deleted.fleet().equals(meter.getId().getTag(FLEET)))
                .forEach(meters::remove);
    }

    private void show(String name, String fleet, double value) {
        meters.find(name).tag(FLEET, fleet).gauges().forEach(meters::remove);
        Gauge.builder(name, () -> value).tag(FLEET, fleet).register(meters);
    }

    private static double ofQueue(JdbcClient jdbc, String figure) {
        return jdbc.sql("select " + figure + " from run where status = 'QUEUED'")
                .query(Double.class)
                .single();
    }
}
