package io.headway.execution.store;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.headway.execution.Instants;
import io.headway.execution.Route;
import io.headway.execution.Setup;
import io.headway.execution.Snapshot;
import io.headway.execution.live.Amendments;
import io.headway.execution.live.Passage;
import io.headway.fleet.CatchUp;
import io.headway.fleet.Fleet;
import io.headway.fleet.Fleets;
import io.headway.fleet.Vehicle;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.transaction.support.TransactionTemplate;

/** A fleet's stored routes: read as of now, and changed under the fleet's lock. */
@Service
public class Operations implements CatchUp {
    /** A fleet under its lock. Nothing is stored unless {@link #store} is called, and that at most once. */
    public final class Session {
        private final Fleet fleet;
        private final Stored stored;
        private final Snapshot present;

        private Session(Fleet fleet, Stored stored) {
            this.fleet = fleet;
            this.stored = stored;
            this.present = Passage.advance(stored.snapshot(), fleet.now());
        }

        /** The fleet as of now. */
        public Snapshot snapshot() {
            return present;
        }

        public void store(Snapshot after) {
            saver.save(fleet.id(), stored, after);
            TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
                @Override
                public void afterCommit() {
                    loader.remember(fleet.id(), fleet.revision(), stored.replacedBy(after));
                }
            });
        }
    }

    private final Fleets fleets;
    private final SnapshotLoader loader;
    private final SnapshotSaver saver;
    private final RouteTables routes;
    private final TransactionTemplate consistentRead;

    Operations(
            Fleets fleets,
            SnapshotLoader loader,
            SnapshotSaver saver,
            RouteTables routes,
            org.springframework.transaction.PlatformTransactionManager transactions) {
        this.fleets = fleets;
        this.loader = loader;
        this.saver = saver;
        this.routes = routes;
        this.consistentRead = new TransactionTemplate(transactions);
        consistentRead.setReadOnly(true);
        consistentRead.setIsolationLevel(TransactionTemplate.ISOLATION_REPEATABLE_READ);
    }

    /** One consistent snapshot as of now. It takes no lock and stores nothing. */
    public Snapshot read(String fleet) {
        Snapshot stored = load(fleet, null).snapshot();
        return Passage.advance(stored, stored.now());
    }

    /** The routes of some vehicles as of now, with their done stops from a time on, or else today's. */
    public List<RouteView> views(
            String fleet, @Nullable String only, Predicate<String> wanted, int limit, @Nullable Instant since) {
        Stored stored = load(fleet, only);
        Setup all = stored.snapshot().setup();
        List<Vehicle> vehicles = all.vehicles().values().stream()
                .filter(vehicle -> wanted.test(vehicle.id()))
                .limit(limit)
                .toList();
        Snapshot some = stored.snapshot()
                .withSetup(Setup.of(all.settings(), all.roads(), all.depots().values(), vehicles));
        Snapshot present = Passage.advance(some, some.now());
        Instant from = requireNonNullElse(since, Instants.startOfDay(present.now(), all.zone()));
        Map<String, List<StopRow>> older = from.isBefore(present.now().minus(Route.MEMORY))
                ? routes.history(
                        fleet,
                        vehicles.stream()
                                .map(vehicle -> stored.routes().get(vehicle.id()))
                                .toList(),
                        from)
                : Map.of();
        return present.routes().values().stream()
                .map(route -> RouteView.of(
                        present,
                        route,
                        Route.joined(
                                StopRow.part(older.getOrDefault(route.vehicle(), List.of()), StopRow.Part.DONE),
                                route.doneSince(from))))
                .toList();
    }

    private Stored load(String id, @Nullable String vehicle) {
        // Inside another's transaction, what is read may never be committed.
        boolean committed = !TransactionSynchronizationManager.isActualTransactionActive();
        return requireNonNull(consistentRead.execute(status -> {
            Fleet fleet = fleets.get(id);
            Optional<Stored> recalled = recall(fleet, fleet.revision(), vehicle);
            Stored stored =
                    recalled.orElseGet(() -> vehicle == null ? loader.whole(fleet) : loader.part(fleet, vehicle));
            if (committed && recalled.isEmpty()) {
                loader.remember(id, fleet.revision(), stored);
            }
            return stored;
        }));
    }

    private Optional<Stored> recall(Fleet fleet, long revision, @Nullable String vehicle) {
        return loader.recall(fleet, revision)
                .filter(stored -> vehicle == null || stored.routes().containsKey(vehicle));
    }

    /** Locks the fleet for the rest of the caller's transaction. */
    @Transactional(propagation = Propagation.MANDATORY)
    public Session open(String id) {
        Fleet fleet = fleets.lock(id);
        return new Session(fleet, recall(fleet, fleet.revision() - 1, null).orElseGet(() -> loader.whole(fleet)));
    }

    /** The same for a change to one vehicle, whose snapshot may hold nothing but that vehicle and its requests. */
    @Transactional(propagation = Propagation.MANDATORY)
    public Session open(String id, String vehicle) {
        Fleet fleet = fleets.lock(id);
        return new Session(
                fleet, recall(fleet, fleet.revision() - 1, vehicle).orElseGet(() -> loader.part(fleet, vehicle)));
    }

    /** Stores what the clock has done to the routes, if anything. */
    @Transactional
    public void catchUp(String fleet) {
        if (routes.anyBehind(fleet, fleets.get(fleet).now())) {
            Session session = open(fleet);
            // Not remembered: the write that asked for this follows at the same revision.
            saver.save(fleet, session.stored, session.snapshot());
        }
    }

    @Override
    @Transactional
    public void bringUpToNow(String fleet) {
        catchUp(fleet);
    }

    /** Takes daily vehicles into use from a time, with no plan and no fixed cost. */
    @Transactional
    public void hire(String fleet, Collection<String> vehicles, Instant from) {
        Session session = open(fleet);
        session.store(Amendments.hire(session.snapshot(), vehicles, from));
    }
}
