package io.headway.planning.node;

import java.time.Duration;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * What this service does among those that share its database.
 *
 * @param concurrentRuns how many fleets it solves at once
 * @param heartbeat how often it renews its claim on a run; six missed beats hand the run to another node
 */
@ConfigurationProperties("headway.node")
public record NodeSettings(
        @DefaultValue("all") Role role,
        @DefaultValue("2") int concurrentRuns,
        @DefaultValue("PT5S") Duration heartbeat) {

    /** The share of the work that a node takes. */
    public enum Role {
        ALL,
        /** Answers the API, and leaves the runs to others. */
        SERVE,
        /** Solves, and answers only for its health and metrics. */
        SOLVE
    }

    public NodeSettings {
        if (concurrentRuns < 1 || concurrentRuns > 64) {
            throw new IllegalArgumentException("headway.node.concurrent-runs is " + concurrentRuns + "; use 1 to 64");
        }
        if (heartbeat.compareTo(Duration.ofMillis(100)) < 0) {
            throw new IllegalArgumentException("headway.node.heartbeat is " + heartbeat + "; use 100ms or more");
        }
    }

    public boolean solves() {
        return role != Role.SERVE;
    }
}
