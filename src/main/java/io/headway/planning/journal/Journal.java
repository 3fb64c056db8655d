package io.headway.planning.journal;

import io.headway.api.Json;
import io.headway.api.Page;
import io.headway.fleet.Retention;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.SqlParameterValue;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The stored entries. They are only ever appended, in batches, so they bypass JPA. */
@Repository
public class Journal implements Retention {
    private static final int BATCH = 500;

    private final JdbcClient jdbc;
    private final JdbcTemplate batches;
    private final Duration historyRetention;

    Journal(
            JdbcClient jdbc,
            JdbcTemplate batches,
            @Value("${headway.history-retention:400d}") Duration historyRetention) {
        this.historyRetention = historyRetention;
        this.jdbc = jdbc;
        this.batches = batches;
    }

    static String topic(String fleet) {
        return "journal:" + fleet;
    }

    /** The first of so many new positions. */
    long reserve(String fleet, int count) {
        return jdbc.sql("""
                insert into journal_head values (:fleet, :count)
                on conflict (fleet_id) do update set position = journal_head.position + :count
                returning position - :count + 1
                """)
                .param("fleet", fleet)
                .param("count", count)
                .query(Long.class)
                .single();
    }

    void append(List<Entry> entries) {
        batches.batchUpdate(
                "insert into journal values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?::uuid, ?::uuid, ?::json)",
                entries.stream().map(Journal::row).toList());
    }

    private static Object[] row(Entry entry) {
        Fact fact = entry.fact();
        return Arrays.asList(
                        entry.fleet(),
                        entry.position(),
                        fact.type(),
                        entry.at().atOffset(ZoneOffset.UTC),
                        entry.fleetTime().atOffset(ZoneOffset.UTC),
                        entry.actor(),
                        text(entry.call()),
                        text(fact.request()),
                        text(fact.vehicle()),
                        text(fact.depot()),
                        text(fact.plan()),
                        text(fact.run()),
                        Json.write(fact.detail()))
                .toArray();
    }

    /** With its type stated, since the driver would ask the server for that of each null. */
    private static SqlParameterValue text(@Nullable Object value) {
        return new SqlParameterValue(Types.VARCHAR, value == null ? null : value.toString());
    }

    long lastPosition(String fleet) {
        return jdbc.sql("select position from journal_head where fleet_id = ?")
                .param(fleet)
                .query(Long.class)
                .optional()
                .orElse(0L);
    }

    /** The next batch after a position. */
    List<Entry> after(String fleet, long position) {
        return jdbc.sql("select * from journal where fleet_id = ? and position > ? order by position limit ?")
                .params(fleet, position, BATCH)
                .query(Journal::entry)
                .list();
    }

    Page<Entry> ofRequest(String fleet, String request, long before, int limit) {
        return history(fleet, "request_id", request, before, limit);
    }

    Page<Entry> ofVehicle(String fleet, String vehicle, long before, int limit) {
        return history(fleet, "vehicle_id", vehicle, before, limit);
    }

    /** The ids of the requests that were created within a stretch of the fleet's own time, oldest first. */
    public List<String> requestsCreatedBetween(String fleet, Instant from, Instant until, int most) {
        return jdbc.sql("""
                select request_id from journal
                where fleet_id = ? and type = 'request.created' and fleet_time between ? and ? order by position limit ?
                """)
                .params(fleet, from.atOffset(ZoneOffset.UTC), until.atOffset(ZoneOffset.UTC), most)
                .query((row, n) -> row.getString(1))
                .list();
    }

    /** The cancellations, delays, breakdowns and repairs within a stretch of the fleet's own time, oldest first. */
    public List<Entry> incidentsBetween(String fleet, Instant from, Instant until) {
        return jdbc.sql("""
                select * from journal
                where fleet_id = ? and fleet_time between ? and ?
                  and (type = 'request.cancelled'
                       or type = 'vehicle.reported' and detail ->> 'type' in ('delayed', 'breakdown', 'available'))
                order by position
                """)
                .params(fleet, from.atOffset(ZoneOffset.UTC), until.atOffset(ZoneOffset.UTC))
                .query(Journal::entry)
                .list();
    }

    /** Entries that are part of a history have a longer life of their own. */
    @Override
    public void forgetBefore(String fleet, Instant cutoff) {
        jdbc.sql("""
                delete from journal where fleet_id = ? and at < ?
                  and (request_id is null and vehicle_id is null or at < now() - make_interval(secs => ?))
                """)
                .params(fleet, cutoff.atOffset(ZoneOffset.UTC), historyRetention.toSeconds())
                .update();
    }

    private Page<Entry> history(String fleet, String column, String id, long before, int limit) {
        List<Entry> rows = jdbc.sql("select * from journal where fleet_id = ? and " + column
                        + " = ? and position < ? order by position desc limit ?")
                .params(fleet, id, before, Page.rowsFor(limit))
                .query(Journal::entry)
                .list();
        return Page.of(rows, limit, entry -> Long.toString(entry.position()));
    }

    private static Entry entry(ResultSet row, int number) throws SQLException {
        Fact fact = new Fact(
                row.getString("type"),
                row.getString("request_id"),
                row.getString("vehicle_id"),
                row.getString("depot_id"),
                row.getObject("plan_id", UUID.class),
                row.getObject("run_id", UUID.class),
                Json.tree(row.getString("detail")));
        return new Entry(
                row.getString("fleet_id"),
                row.getLong("position"),
                fact,
                row.getObject("at", OffsetDateTime.class).toInstant(),
                row.getObject("fleet_time", OffsetDateTime.class).toInstant(),
                row.getString("actor"),
                row.getString("call"));
    }
}
