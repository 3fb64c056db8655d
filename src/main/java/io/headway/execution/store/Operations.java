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
import io.headway.fleet.Stamps;
import io.headway.fleet.Stamps.Stamp;
import io.headway.fleet.Vehicle;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.PlatformTransactionManager;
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
        private final String fleet;
        private final Stamp stamp;
        private final Optional<Stored> remembered;
        private final Stored stored;
        private final Snapshot present;

        private Session(String fleet, @Nullable String vehicle) {
            this.fleet = fleet;
            stamp = stamps.lock(fleet);
            remembered = memory.recall(fleet, stamp.revision() - 1);
            stored = remembered
                    .flatMap(all -> all.select(vehicle, stamp.now()))
                    .orElseGet(() -> loadFromTables(fleets.get(fleet), vehicle));
            present = Passage.advance(stored.snapshot(), stamp.now());
        }

        /** The fleet as of now. */
        public Snapshot snapshot() {
            return present;
        }

        public void store(Snapshot after) {
            saver.save(fleet, stored, after);
            TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
                @Override
                public void afterCommit() {
                    Stored saved = stored.replacedBy(after);
                    memory.written(
                            fleet,
                            stamp.revision(),
                            remembered.map(all -> all.updatedBy(stored, saved)).orElse(saved));
                }
            });
        }
    }

    private final Fleets fleets;
    private final Stamps stamps;
    private final SnapshotLoader loader;
    private final SnapshotMemory memory;
    private final SnapshotSaver saver;
    private final RouteTables routes;
    private final TransactionTemplate consistentRead;

    Operations(
            Fleets fleets,
            Stamps stamps,
            SnapshotLoader loader,
            SnapshotMemory memory,
            SnapshotSaver saver,
            RouteTables routes,
            PlatformTransactionManager transactions) {
        this.memory = memory;
        this.fleets = fleets;
        this.stamps = stamps;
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
        Stamp stamp = stamps.get(id);
        return memory.recall(id, stamp.revision())
                .flatMap(all -> all.select(vehicle, stamp.now()))
                .orElseGet(() -> loadAndRemember(id, vehicle));
    }

    private Stored loadAndRemember(String id, @Nullable String vehicle) {
        // Inside another's transaction, what is read may never be committed.
        boolean committed = !TransactionSynchronizationManager.isActualTransactionActive();
        return requireNonNull(consistentRead.execute(status -> {
            Fleet fleet = fleets.get(id);
            Stored stored = loadFromTables(fleet, vehicle);
            if (committed) {
                memory.read(id, fleet.revision(), stored);
            }
            return stored;
        }));
    }

    private Stored loadFromTables(Fleet fleet, @Nullable String vehicle) {
        return vehicle == null ? loader.whole(fleet) : loader.part(fleet, vehicle);
    }

    /** Locks the fleet for the rest of the caller's transaction. */
    @Transactional(propagation = Propagation.MANDATORY)
    public Session open(String id) {
        return new Session(id, null);
    }

    /** The same for a change to one vehicle, whose snapshot holds nothing but that vehicle and its requests. */
    @Transactional(propagation = Propagation.MANDATORY)
    public Session open(String id, String vehicle) {
        return new Session(id, vehicle);
    }

    /** Stores what the clock has done to the routes, if anything. */
    @Transactional
    public void catchUp(String fleet) {
        if (routes.anyBehind(fleet, stamps.get(fleet).now())) {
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
