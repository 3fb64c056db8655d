package io.headway.exchange.webhook;

import io.headway.api.Checks;
import io.headway.api.ETags;
import io.headway.api.Refusal;
import io.headway.fleet.Fleets;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** A fleet's webhooks. What it hands out has no secret in it. */
@Service
@Transactional
class Webhooks {
    private static final int MOST_WEBHOOKS = 20;

    private final JdbcClient jdbc;
    private final Fleets fleets;
    private final WebhookSettings settings;

    Webhooks(JdbcClient jdbc, Fleets fleets, WebhookSettings settings) {
        this.jdbc = jdbc;
        this.fleets = fleets;
        this.settings = settings;
    }

    List<Webhook> all(String fleet) {
        return jdbc.sql("select id, url, events from webhook where fleet_id = ? order by id")
                .param(fleets.get(fleet).id())
                .query((row, n) -> new Webhook(row.getString(1), row.getString(2), null, List.of((String[])
                        row.getArray(3).getArray())))
                .list();
    }

    Webhook get(String fleet, String id) {
        return find(fleet, id).orElseThrow(() -> Refusal.notFound("webhook", id));
    }

    /** Returns whether it is new. Deliveries that were waiting out a pause are tried at once. */
    boolean save(String fleet, String id, Webhook webhook, @Nullable String ifMatch) {
        fleets.lock(fleet);
        Webhook stored = find(fleet, id).orElse(null);
        ETags.check(ifMatch, stored);
        URI url = URI.create(webhook.url());
        Checks checks = new Checks();
        checks.id("id", id);
        checks.that(
                webhook.id() == null || id.equals(webhook.id()),
                "id",
                webhook.id(),
                "differs from the id in the path",
                "Leave it out.");
        checks.that(stored != null || webhook.secret() != null, "secret", null, "is required", "Add it.");
        checks.that(
                settings.allows(url),
                "url",
                url.getAuthority(),
                "is not an allowed host",
                "Ask the operator to add it to headway.webhooks.allowed-hosts.");
        checks.done();
        if (stored == null && all(fleet).size() >= MOST_WEBHOOKS) {
            throw Refusal.conflict("The fleet has reached its limit of " + MOST_WEBHOOKS + " webhooks.");
        }
        String statement = stored == null
                ? "insert into webhook (url, secret, events, fleet_id, id) values (?, ?, ?, ?, ?)"
                : "update webhook set url = ?, secret = coalesce(?, secret), events = ?, next_attempt_at = now() where fleet_id = ? and id = ?";
        jdbc.sql(statement)
                .param(webhook.url())
                .param(webhook.secret())
                .param(webhook.events().toArray(String[]::new))
                .params(fleet, id)
                .update();
        return stored == null;
    }

    void delete(String fleet, String id, @Nullable String ifMatch) {
        fleets.lock(fleet);
        ETags.check(ifMatch, get(fleet, id));
        jdbc.sql("delete from webhook where fleet_id = ? and id = ?")
                .params(fleet, id)
                .update();
    }

    private Optional<Webhook> find(String fleet, String id) {
        return all(fleet).stream().filter(webhook -> id.equals(webhook.id())).findFirst();
    }
}
