package io.headway.planning.worker;

import io.headway.engine.Observer;
import io.headway.engine.Settings;
import io.headway.planning.Proposal;
import io.headway.planning.RunOptions;
import io.headway.planning.solve.Planner;
import io.headway.planning.store.Plans;
import java.time.Duration;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** While this node has no run, improves the columns of the fleets that are {@code continuous}, a slice each in turn. */
@Component
class Warming implements Observer {
    private static final Duration LONGEST_SLICE = Duration.ofSeconds(10);

    /** How long a fleet is left to the node that took it; also the rest of one whose plan is proved optimal. */
    private static final Duration LEASE = Duration.ofSeconds(30);

    private final JdbcClient jdbc;
    private final Plans plans;
    private final Cores cores;

    Warming(JdbcClient jdbc, Plans plans, Cores cores) {
        this.jdbc = jdbc;
        this.plans = plans;
        this.cores = cores;
    }

    void useIdleTime() {
        if (!stopRequested()) {
            takeFleet().ifPresent(this::warm);
        }
    }

    @Override
    public void threadBegins() {
        Niceness.lowerThisThread();
    }

    @Override
    public boolean stopRequested() {
        return cores.runs() > 0 || cores.closing();
    }

    private Optional<String> takeFleet() {
        return jdbc.sql("""
                update run_agenda set warming_until = now() + make_interval(secs => ?)
                where fleet_id = (
                    select fleet_id from run_agenda
                    where continuous and (warming_until is null or warming_until <= now())
                      and fleet_id not in (select fleet_id from run where status in ('QUEUED', 'RUNNING'))
                    order by warming_until nulls first limit 1 for update skip locked)
                returning fleet_id
                """).param(LEASE.toSeconds()).query(String.class).optional();
    }

    private void warm(String fleet) {
        long lastRun = lastRun(fleet);
        Plans.Basis basis = plans.basis(fleet);
        Duration limit = basis.snapshot().settings().planning().timeLimit();
        Settings settings = Settings.of(limit.compareTo(LONGEST_SLICE) < 0 ? limit : LONGEST_SLICE)
                .withSeed(System.nanoTime());
        RunOptions options = RunOptions.of(basis.snapshot(), settings).withColumns(basis.columns());
        Proposal proposal = Planner.plan(basis.snapshot(), options, this);
        // A run that has come since then has newer columns of its own.
        if (lastRun(fleet) == lastRun) {
            plans.keepColumns(fleet, proposal.columns());
        }
        if (!proposal.plan().optimal()) {
            jdbc.sql("update run_agenda set warming_until = now() where fleet_id = ?")
                    .param(fleet)
                    .update();
        }
    }

    private long lastRun(String fleet) {
        return jdbc.sql("select coalesce(max(number), 0) from run where fleet_id = ?")
                .param(fleet)
                .query(Long.class)
                .single();
    }
}
