package io.headway.fleet;

import io.headway.api.Refusal;
import java.time.Clock;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Repository;

/** A fleet's revision and time without its settings. Each driver's call needs them, so they bypass JPA. */
@Repository
public class Stamps {
    /** How often a fleet has been locked, counted from a value that no earlier fleet of its id had, and its clock. */
    public record Stamp(long revision, Instant now) {}

    private final JdbcTemplate jdbc;
    private final Clock realClock;

    Stamps(JdbcTemplate jdbc, Clock realClock) {
        this.jdbc = jdbc;
        this.realClock = realClock;
    }

    public Optional<Stamp> find(String fleet) {
        return query("select revision, manual_time from fleet where id = ?", fleet);
    }

    public Stamp get(String fleet) {
        return find(fleet).orElseThrow(() -> Refusal.notFound("fleet", fleet));
    }

    /** Waits for the fleet's other writers, and keeps them out until the caller's transaction ends. */
    public Stamp lock(String fleet) {
        return lockIfPresent(fleet).orElseThrow(() -> Refusal.notFound("fleet", fleet));
    }

    Optional<Stamp> lockIfPresent(String fleet) {
        return query("update fleet set revision = revision + 1 where id = ? returning revision, manual_time", fleet);
    }

    Instant realTime() {
        return realClock.instant().truncatedTo(ChronoUnit.SECONDS);
    }

    private Optional<Stamp> query(String sql, String fleet) {
        return jdbc
                .query(
                        sql,
                        (row, number) -> {
                            OffsetDateTime manual = row.getObject("manual_time", OffsetDateTime.class);
                            return new Stamp(row.getLong("revision"), manual == null ? realTime() : manual.toInstant());
                        },
                        fleet)
                .stream()
                .findAny();
    }
}
