package io.headway.exchange.webhook;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.headway.api.Checks;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where to send which changes.
 *
 * @param secret signs the deliveries; it is never shown again
 * @param events all four if absent
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
record Webhook(@Nullable String id, String url, @Nullable String secret, List<String> events) {
    static final List<String> EVENTS = List.of("plan.proposed", "head.changed", "stop.atRisk", "request.unassigned");

    private static final int LONGEST_TEXT = 2_000;
    private static final int SHORTEST_SECRET = 16;

    Webhook {
        Checks checks = new Checks();
        checks.optionalId("id", id);
        checks.required("url", url);
        // Neither value is echoed: both may hold a credential.
        checks.that(
                url == null || isWebAddress(url),
                "url",
                null,
                "is not a usable address",
                "Give http:// or https:// and a host, with no user name.");
        checks.that(
                secret == null || (secret.length() >= SHORTEST_SECRET && secret.length() <= LONGEST_TEXT),
                "secret",
                null,
                "has an unusable length",
                "Give " + SHORTEST_SECRET + " to " + LONGEST_TEXT + " characters.");
        events = events == null ? EVENTS : List.copyOf(checks.names("events", events));
        for (String event : events) {
            checks.that(
                    EVENTS.contains(event),
                    "events",
                    event,
                    "is not an event",
                    "Choose from " + String.join(", ", EVENTS) + ".");
        }
        checks.done();
    }

    @Override
    public String toString() {
        return "webhook " + id;
    }

    private static boolean isWebAddress(String text) {
        try {
            URI url = new URI(text);
            return text.length() <= LONGEST_TEXT
                    && ("http".equalsIgnoreCase(url.getScheme()) || "https".equalsIgnoreCase(url.getScheme()))
                    && url.getHost() != null
                    && url.getUserInfo() == null;
        } catch (URISyntaxException e) {
            return false;
        }
    }
}
