package io.headway.request;

import io.headway.api.Page;
import io.headway.api.Refusal;
import io.headway.fleet.Fleets;
import io.headway.fleet.SaveCounts;
import io.headway.fleet.Vehicle;
import io.headway.fleet.Vehicles;
import io.headway.fleet.event.Change;
import io.headway.fleet.event.VehiclesChanged;
import io.headway.fleet.store.Rows;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.event.EventListener;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.data.domain.Limit;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** The stored requests. Only {@link #get} and {@link #page} first bring the fleet up to now. */
@Service
@Transactional
public class Requests {
    private static final Set<RequestStatus> LIVE =
            EnumSet.of(RequestStatus.OPEN, RequestStatus.COMMITTED, RequestStatus.ON_BOARD);

    /** Ids in one statement, and entities in memory at once. */
    private static final int CHUNK = 1_000;

    private final RequestRepository repository;
    private final Rows rows;
    private final Fleets fleets;
    private final Vehicles vehicles;
    private final ApplicationEventPublisher events;

    Requests(
            RequestRepository repository,
            Rows rows,
            Fleets fleets,
            Vehicles vehicles,
            ApplicationEventPublisher events) {
        this.repository = repository;
        this.rows = rows;
        this.fleets = fleets;
        this.vehicles = vehicles;
        this.events = events;
    }

    /** Those that are open, committed or on board, in order of id. */
    @Transactional(readOnly = true)
    public List<StoredRequest> live(String fleet) {
        return findAll(fleet, repository.idsAfter(fleet, LIVE, "", Limit.unlimited()));
    }

    /** The whole history, in order of id. */
    @Transactional(readOnly = true)
    public List<StoredRequest> all(String fleet) {
        return findAll(fleet, repository.idsAfter(fleet, EnumSet.allOf(RequestStatus.class), "", Limit.unlimited()));
    }

    /** Those that exist, in the order of {@code ids}. */
    @Transactional(readOnly = true)
    public List<StoredRequest> findAll(String fleet, Collection<String> ids) {
        Map<String, StoredRequest> found = new HashMap<>();
        for (List<String> chunk : chunks(List.copyOf(ids))) {
            repository.withIds(fleet, chunk).forEach(row -> found.put(row.id(), rows.read(row, RequestRow::toStored)));
        }
        return ids.stream().map(found::get).filter(Objects::nonNull).toList();
    }

    @Transactional(readOnly = true)
    public Optional<StoredRequest> find(String fleet, String id) {
        return findAll(fleet, List.of(id)).stream().findFirst();
    }

    public StoredRequest get(String fleet, String id) {
        fleets.get(fleet);
        fleets.bringUpToNow(fleet);
        return find(fleet, id).orElseThrow(() -> Refusal.notFound("request", id));
    }

    public Page<StoredRequest> page(String fleet, Set<RequestStatus> statuses, String after, int limit) {
        fleets.get(fleet);
        fleets.bringUpToNow(fleet);
        List<String> ids = repository.idsAfter(fleet, statuses, after, Limit.of(Page.rowsFor(limit)));
        return Page.of(findAll(fleet, ids), limit, StoredRequest::id);
    }

    /** Creates or replaces all of them, or none. One that is sent again unchanged stays as it is, in any status. */
    public SaveCounts saveAll(String fleet, List<Request> batch) {
        Instant now = fleets.lockUpToNow(fleet).now();
        Set<String> vehicleIds = batch.stream().anyMatch(r -> r.pinnedTo() != null) ? vehicles.ids(fleet) : Set.of();
        SaveCounts.checkBatch(batch, Request::id, request -> request.checkAgainst(vehicleIds));
        List<Change<StoredRequest>> changes = new ArrayList<>();
        chunks(batch).forEach(chunk -> changes.addAll(save(fleet, chunk, now)));
        if (!changes.isEmpty()) {
            events.publishEvent(new RequestsChanged(fleet, changes));
        }
        return SaveCounts.of(batch.size(), changes);
    }

    /** Replaces a stored request in any status and publishes nothing. The caller holds the fleet's lock. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void replaceQuietly(String fleet, Request request) {
        List<RequestRow> found = repository.withIds(fleet, List.of(request.id()));
        if (found.isEmpty()) {
            throw Refusal.notFound("request", request.id());
        }
        found.get(0).replace(request);
        rows.write(found);
    }

    /** The caller holds the fleet's lock. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void setStatuses(String fleet, Map<String, RequestStatus> statuses) {
        if (statuses.isEmpty()) {
            return;
        }
        statuses.keySet().stream().collect(Collectors.groupingBy(statuses::get)).forEach((status, ids) -> chunks(ids)
                .forEach(chunk -> repository.setStatus(fleet, chunk, status)));
        events.publishEvent(new RequestStatusesSet(fleet, Map.copyOf(statuses)));
    }

    /** Cancelling it again changes nothing. */
    public void cancel(String fleet, String id) {
        fleets.lockUpToNow(fleet);
        StoredRequest stored = find(fleet, id).orElseThrow(() -> Refusal.notFound("request", id));
        if (stored.status() != RequestStatus.CANCELLED) {
            LifeCycle.checkCancellation(stored);
            repository.setStatus(fleet, List.of(id), RequestStatus.CANCELLED);
            events.publishEvent(new RequestCancelled(fleet, stored));
        }
    }

    @EventListener
    @Order(Ordered.HIGHEST_PRECEDENCE)
    void refuseToLoseAPinnedVehicle(VehiclesChanged changed) {
        for (Change<Vehicle> change : changed.changes()) {
            if (change.after() == null) {
                List<String> pinned = repository.pinnedTo(changed.fleet(), LIVE, change.id(), Limit.of(10));
                if (!pinned.isEmpty()) {
                    throw Refusal.conflict("Requests " + pinned + " are pinned to vehicle '" + change.id()
                            + "'. Unpin or cancel them first.");
                }
            }
        }
    }

    private List<Change<StoredRequest>> save(String fleet, List<Request> chunk, Instant now) {
        Map<String, RequestRow> stored = new HashMap<>();
        repository.withIds(fleet, chunk.stream().map(Request::id).toList()).forEach(row -> stored.put(row.id(), row));
        List<Change<StoredRequest>> changes = new ArrayList<>();
        for (Request request : chunk) {
            RequestRow row = stored.get(request.id());
            if (row == null) {
                stored.put(request.id(), rows.insert(new RequestRow(fleet, request, now)));
                changes.add(new Change<>(request.id(), null, new StoredRequest(request, RequestStatus.OPEN, now)));
                continue;
            }
            StoredRequest before = row.toStored();
            if (!before.request().equals(request)) {
                LifeCycle.checkChange(before, request);
                row.replace(request);
                changes.add(new Change<>(
                        request.id(), before, new StoredRequest(request, before.status(), before.createdAt())));
            }
        }
        rows.write(stored.values());
        return changes;
    }

    private static <T> List<List<T>> chunks(List<T> items) {
        return IntStream.iterate(0, from -> from < items.size(), from -> from + CHUNK)
                .mapToObj(from -> items.subList(from, Math.min(items.size(), from + CHUNK)))
                .toList();
    }
}
