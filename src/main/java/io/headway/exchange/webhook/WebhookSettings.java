package io.headway.exchange.webhook;

import java.net.URI;
import java.time.Duration;
import java.util.List;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The operator's terms for webhooks.
 *
 * @param allowedHosts each {@code host:port}, or {@code host} for the scheme's own port; with none, nothing is sent
 * @param timeout for a whole delivery, answer included
 * @param firstRetry the pause after a first failure; it doubles up to an hour
 * @param giveUpAfter a delivery that fails at this age is not tried again
 */
@ConfigurationProperties("headway.webhooks")
record WebhookSettings(
        @DefaultValue List<String> allowedHosts,
        @DefaultValue("10s") Duration timeout,
        @DefaultValue("5s") Duration firstRetry,
        @DefaultValue("24h") Duration giveUpAfter) {

    private static final Duration LONGEST_PAUSE = Duration.ofHours(1);

    boolean allows(URI url) {
        int usualPort = "https".equalsIgnoreCase(url.getScheme()) ? 443 : 80;
        int port = url.getPort() < 0 ? usualPort : url.getPort();
        return allowedHosts.stream()
                .anyMatch(allowed -> allowed.equalsIgnoreCase(url.getHost() + ":" + port)
                        || (port == usualPort && allowed.equalsIgnoreCase(url.getHost())));
    }

    Duration pauseAfter(int failures) {
        Duration pause = firstRetry.multipliedBy(1L << Math.min(failures - 1, 20));
        return pause.compareTo(LONGEST_PAUSE) < 0 ? pause : LONGEST_PAUSE;
    }
}
