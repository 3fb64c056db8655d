package io.headway.travel.osrm;

import static java.util.Objects.requireNonNullElse;

import java.net.URI;
import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;

/**
 * The operator's OSRM servers, by the profile names that fleets and vehicles pick from.
 *
 * @param timeout for one call, its answer included
 * @param retries how often a call is repeated after a time-out, a broken connection, a 429 or a 5xx
 * @param pause how long a server that has failed is left alone
 * @param cacheFor how long a measured leg is kept
 */
@ConfigurationProperties("headway.osrm")
public record OsrmSettings(
        Map<String, Server> servers, Duration timeout, Integer retries, Duration pause, Duration cacheFor) {

    /**
     * One server.
     *
     * @param profile the word after /v1/ in its URLs
     * @param maxTableSize how many places it takes in one call
     */
    public record Server(URI url, String profile, Integer maxTableSize) {
        public Server(URI url, @Nullable String profile, @Nullable Integer maxTableSize) {
            this.url = url;
            this.profile = requireNonNullElse(profile, "driving");
            this.maxTableSize = requireNonNullElse(maxTableSize, 100);
            if (url == null
                    || url.getHost() == null
                    || !String.valueOf(url.getScheme()).matches("https?")
                    || url.getRawQuery() != null
                    || url.getRawUserInfo() != null) {
                throw new IllegalArgumentException(
                        "An OSRM server needs a url such as http://osrm:5000, with no query or user");
            }
            if (this.maxTableSize < 2 || !this.profile.matches("[\\w-]+")) {
                throw new IllegalArgumentException(
                        "An OSRM server needs a max-table-size from 2, and a profile of one word");
            }
        }
    }

    public OsrmSettings(
            @Nullable Map<String, Server> servers,
            @Nullable Duration timeout,
            @Nullable Integer retries,
            @Nullable Duration pause,
            @Nullable Duration cacheFor) {
        this.servers = servers == null ? Map.of() : Map.copyOf(servers);
        this.timeout = requireNonNullElse(timeout, Duration.ofSeconds(10));
        this.retries = requireNonNullElse(retries, 2);
        this.pause = requireNonNullElse(pause, Duration.ofSeconds(30));
        this.cacheFor = requireNonNullElse(cacheFor, Duration.ofDays(90));
        if (this.timeout.toMillis() <= 0 || this.retries < 0 || this.retries > 10) {
            throw new IllegalArgumentException("OSRM needs a timeout above zero, and from 0 to 10 retries");
        }
    }

    public static OsrmSettings of(Map<String, Server> servers) {
        return new OsrmSettings(servers, null, null, null, null);
    }
}
