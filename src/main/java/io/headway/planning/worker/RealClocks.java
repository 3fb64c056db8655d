package io.headway.planning.worker;

import io.headway.execution.store.Operations;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Stores what the real clock has done to routes, so that its events go out though nobody calls. */
@Component
class RealClocks {
    private static final Logger log = LoggerFactory.getLogger(RealClocks.class);

    private final JdbcClient jdbc;
    private final Operations operations;

    RealClocks(JdbcClient jdbc, Operations operations) {
        this.jdbc = jdbc;
        this.operations = operations;
    }

    void follow() {
        for (String fleet : takeDueFleets()) {
            try {
                operations.catchUp(fleet);
            } catch (RuntimeException e) {
                log.warn("The routes of {} were not brought up to now: {}", fleet, e.toString());
            }
        }
    }

    private List<String> takeDueFleets() {
        return jdbc.sql("""
                update run_agenda set catch_up_at = now() + interval '15 seconds'
                where fleet_id in (select fleet_id from run_agenda where catch_up_at <= now() for update skip locked)
                returning fleet_id
                """).query((row, n) -> row.getString(1)).list();
    }
}
