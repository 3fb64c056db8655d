package io.headway.exchange.webhook;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.headway.api.Json;
import io.headway.api.Page;
import io.headway.fleet.Retention;
import io.headway.planning.journal.EntriesWritten;
import io.headway.planning.journal.Entry;
import io.headway.planning.node.Signals;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The deliveries: written in the transaction of their cause, and taken in order, by one node at a time for each webhook. */
@Repository
class Outbox implements Retention {
    static final String TOPIC = "outbox";

    /** A delivery that this node has taken. */
    record Parcel(
            String fleet,
            String webhook,
            long position,
            String url,
            String secret,
            String body,
            int attempt,
            Duration age) {
        @Override
        public String toString() {
            return fleet + "/" + webhook + "/" + position;
        }
    }

    /** A delivery as its owner sees it. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Delivery(
            long position,
            String type,
            Instant createdAt,
            String status,
            int attempts,
            @Nullable String lastError) {}

    private final JdbcClient jdbc;
    private final Signals signals;

    Outbox(JdbcClient jdbc, Signals signals) {
        this.jdbc = jdbc;
        this.signals = signals;
    }

    @EventListener
    void on(EntriesWritten written) {
        List<Entry> entries = written.entries().stream()
                .filter(entry -> Webhook.EVENTS.contains(entry.fact().type()))
                .toList();
        if (entries.isEmpty() || !hasWebhooks(written.fleet())) {
            return;
        }
        jdbc.sql("""
                insert into webhook_delivery (fleet_id, webhook_id, position, type, body)
                select fleet_id, id, position, type, body
                from webhook join unnest(?::bigint[], ?::text[], ?::text[]) as entry (position, type, body) on type = any (events)
                where fleet_id = ?
                """)
                .param(entries.stream().mapToLong(Entry::position).toArray())
                .param(entries.stream().map(entry -> entry.fact().type()).toArray(String[]::new))
                .param(entries.stream().map(Json::write).toArray(String[]::new))
                .param(written.fleet())
                .update();
        signals.send(TOPIC);
    }

    /** Takes the oldest delivery of the webhook that has waited longest. If this node dies, the lease runs out. */
    Optional<Parcel> take(Duration lease) {
        return jdbc.sql("""
                with due as (
                    select w.fleet_id, w.id, d.position, d.body, d.attempts, d.created_at
                    from webhook w, lateral (
                        select * from webhook_delivery
                        where fleet_id = w.fleet_id and webhook_id = w.id and status = 'pending'
                        order by position limit 1) d
                    where w.next_attempt_at <= now()
                    order by w.next_attempt_at limit 1 for no key update of w skip locked)
                update webhook set next_attempt_at = now() + ? * interval '1 millisecond'
                from due where webhook.fleet_id = due.fleet_id and webhook.id = due.id
                returning due.fleet_id, due.id, position, url, secret, body, attempts + 1,
                          (1000 * extract(epoch from now() - created_at))::bigint
                """)
                .param(lease.toMillis())
                .query((row, n) -> new Parcel(
                        row.getString(1),
                        row.getString(2),
                        row.getLong(3),
                        row.getString(4),
                        row.getString(5),
                        row.getString(6),
                        row.getInt(7),
                        Duration.ofMillis(row.getLong(8))))
                .optional();
    }

    void delivered(Parcel parcel) {
        settle(parcel, "delivered", null, Duration.ZERO);
    }

    void retry(Parcel parcel, String error, Duration pause) {
        settle(parcel, "pending", error, pause);
    }

    void giveUp(Parcel parcel, String error) {
        settle(parcel, "failed", error, Duration.ZERO);
    }

    Page<Delivery> list(String fleet, String webhook, long before, int limit) {
        List<Delivery> rows = jdbc.sql("""
                select position, type, created_at, status, attempts, last_error from webhook_delivery
                where fleet_id = ? and webhook_id = ? and position < ? order by position desc limit ?
                """)
                .params(fleet, webhook, before, Page.rowsFor(limit))
                .query((row, n) -> new Delivery(
                        row.getLong(1),
                        row.getString(2),
                        row.getObject(3, OffsetDateTime.class).toInstant(),
                        row.getString(4),
                        row.getInt(5),
                        row.getString(6)))
                .list();
        return Page.of(rows, limit, delivery -> Long.toString(delivery.position()));
    }

    @Override
    public void forgetBefore(String fleet, Instant cutoff) {
        jdbc.sql("delete from webhook_delivery where fleet_id = ? and created_at < ?")
                .params(fleet, cutoff.atOffset(ZoneOffset.UTC))
                .update();
    }

    private void settle(Parcel parcel, String status, @Nullable String error, Duration pause) {
        jdbc.sql("""
                with freed as (
                    update webhook set next_attempt_at = now() + :pause * interval '1 millisecond'
                    where fleet_id = :fleet and id = :webhook returning id)
                update webhook_delivery set status = :status, attempts = attempts + 1, last_error = :error
                where fleet_id = :fleet and webhook_id = (select id from freed) and position = :position and status = 'pending'
                """)
                .param("pause", pause.toMillis())
                .param("fleet", parcel.fleet())
                .param("webhook", parcel.webhook())
                .param("position", parcel.position())
                .param("status", status)
                .param("error", error)
                .update();
    }

    private boolean hasWebhooks(String fleet) {
        return jdbc.sql("select exists (select from webhook where fleet_id = ?)")
                .param(fleet)
                .query(Boolean.class)
                .single();
    }
}
