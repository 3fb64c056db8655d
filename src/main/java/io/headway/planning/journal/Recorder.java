package io.headway.planning.journal;

import io.headway.api.Actor;
import io.headway.fleet.Stamps;
import io.headway.planning.node.Signals;
import jakarta.persistence.EntityManager;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** Gathers a transaction's facts, and writes them in one batch as its last act. */
@Component
class Recorder {
    private final Journal journal;
    private final Stamps stamps;
    private final EntityManager entities;
    private final Signals signals;
    private final ApplicationEventPublisher events;
    private final Clock clock;

    Recorder(
            Journal journal,
            Stamps stamps,
            EntityManager entities,
            Signals signals,
            ApplicationEventPublisher events,
            Clock clock) {
        this.journal = journal;
        this.stamps = stamps;
        this.entities = entities;
        this.signals = signals;
        this.events = events;
        this.clock = clock;
    }

    private record Deed(Fact fact, Actor actor) {}

    private final class Pending implements TransactionSynchronization {
        private final Map<String, List<Deed>> byFleet = new TreeMap<>();

        @Override
        public void beforeCommit(boolean readOnly) {
            entities.flush();
            byFleet.forEach((fleet, deeds) -> stamps.find(fleet).ifPresent(found -> write(fleet, found.now(), deeds)));
        }
    }

    void record(String fleet, Fact fact) {
        pending().byFleet.computeIfAbsent(fleet, unused -> new ArrayList<>()).add(new Deed(fact, Actor.current()));
    }

    private Pending pending() {
        for (TransactionSynchronization registered : TransactionSynchronizationManager.getSynchronizations()) {
            if (registered instanceof Pending pending) {
                return pending;
            }
        }
        Pending pending = new Pending();
        TransactionSynchronizationManager.registerSynchronization(pending);
        return pending;
    }

    private void write(String fleet, Instant fleetTime, List<Deed> deeds) {
        long position = journal.reserve(fleet, deeds.size());
        Instant now = clock.instant().truncatedTo(ChronoUnit.MILLIS);
        List<Entry> entries = new ArrayList<>();
        for (Deed deed : deeds) {
            entries.add(new Entry(
                    fleet,
                    position++,
                    deed.fact,
                    now,
                    fleetTime.truncatedTo(ChronoUnit.MILLIS),
                    deed.actor.name(),
                    deed.actor.call()));
        }
        journal.append(entries);
        signals.send(Journal.topic(fleet));
        events.publishEvent(new EntriesWritten(fleet, entries));
    }
}
