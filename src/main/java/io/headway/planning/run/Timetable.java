package io.headway.planning.run;

import io.headway.fleet.Fleet;
import io.headway.fleet.FleetSettings;
import io.headway.fleet.Fleets;
import io.headway.fleet.event.FleetSaved;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Optional;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Keeps each fleet's next scheduled run. A task whose time is no longer the fleet's next one does nothing. */
@Service
@Transactional
public class Timetable {
    private final JdbcClient jdbc;
    private final Fleets fleets;
    private final RunQueue queue;
    private final Tasks tasks;
    private final Clock clock;

    Timetable(JdbcClient jdbc, Fleets fleets, RunQueue queue, Tasks tasks, Clock clock) {
        this.jdbc = jdbc;
        this.fleets = fleets;
        this.queue = queue;
        this.tasks = tasks;
        this.clock = clock;
    }

    @Transactional(readOnly = true)
    public Optional<Instant> nextRun(String fleet) {
        return jdbc.sql("select next_run_at from run_agenda where fleet_id = ? and next_run_at is not null")
                .param(fleet)
                .query(OffsetDateTime.class)
                .optional()
                .map(OffsetDateTime::toInstant);
    }

    @EventListener
    void on(FleetSaved saved) {
        FleetSettings before = saved.before();
        if (before == null || !next(before).equals(next(saved.after()))) {
            plan(saved.fleet(), saved.after());
        }
        jdbc.sql("update run_agenda set continuous = ?, catch_up_at = case when ? then now() end where fleet_id = ?")
                .param(saved.after().planning().continuous())
                .params(saved.after().clock() == FleetSettings.ClockMode.REAL, saved.fleet())
                .update();
    }

    /** Queues the run if it is due. The next one is counted from now, so that any number of missed runs makes one. */
    public void fire(String fleetId) {
        Fleet fleet = fleets.lockIfPresent(fleetId).orElse(null);
        if (fleet != null
                && nextRun(fleetId).filter(due -> !due.isAfter(clock.instant())).isPresent()) {
            queue.trigger(fleetId, Run.Trigger.TIMETABLE, Duration.ZERO);
            plan(fleetId, fleet.settings());
        }
    }

    private void plan(String fleet, FleetSettings settings) {
        Optional<Instant> next = next(settings);
        jdbc.sql("""
                insert into run_agenda (fleet_id, next_run_at) values (?, ?::timestamptz)
                on conflict (fleet_id) do update set next_run_at = excluded.next_run_at
                """)
                .param(fleet)
                .param(next.map(due -> due.atOffset(ZoneOffset.UTC)).orElse(null))
                .update();
        next.ifPresent(due -> tasks.fireTimetable(fleet, due));
    }

    private Optional<Instant> next(FleetSettings settings) {
        return settings.clock() == FleetSettings.ClockMode.MANUAL
                ? Optional.empty()
                : settings.planning().nextRunAfter(clock.instant(), settings.timeZone());
    }
}
