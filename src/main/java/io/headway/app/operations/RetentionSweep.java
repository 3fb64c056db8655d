package io.headway.app.operations;

import io.headway.api.Checks;
import io.headway.fleet.Fleet;
import io.headway.fleet.Fleets;
import io.headway.fleet.Retention;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.scheduling.annotation.EnableScheduling;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Forgets old runs and plans. Every node sweeps; the fleet's lock makes that harmless. */
@Component
@EnableScheduling
class RetentionSweep {
    private static final Logger LOG = LoggerFactory.getLogger(RetentionSweep.class);

    private final Fleets fleets;
    private final ObjectProvider<Retention> retentions;
    private final TransactionTemplate transaction;
    private final Clock clock;
    private final Duration keep;

    RetentionSweep(
            Fleets fleets,
            ObjectProvider<Retention> retentions,
            TransactionTemplate transaction,
            Clock clock,
            @Value("${headway.retention:30d}") Duration keep) {
        Checks checks = new Checks();
        checks.range("headway.retention", keep, Duration.ofHours(1), Duration.ofDays(36_500));
        checks.done();
        this.fleets = fleets;
        this.retentions = retentions;
        this.transaction = transaction;
        this.clock = clock;
        this.keep = keep;
    }

    @Scheduled(initialDelayString = "10m", fixedDelayString = "1h")
    void sweep() {
        for (Fleet fleet : fleets.all()) {
            try {
                sweep(fleet.id(), clock.instant());
            } catch (RuntimeException e) {
                LOG.warn("Old records of fleet {} stay until the next sweep", fleet.id(), e);
            }
        }
    }

    void sweep(String fleet, Instant now) {
        transaction.executeWithoutResult(status -> {
            fleets.lock(fleet);
            retentions.orderedStream().forEach(retention -> retention.forgetBefore(fleet, now.minus(keep)));
        });
    }
}
