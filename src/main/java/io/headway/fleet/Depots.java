package io.headway.fleet;

import io.headway.api.Page;
import io.headway.api.Refusal;
import io.headway.fleet.event.Change;
import io.headway.fleet.event.DepotsChanged;
import io.headway.fleet.store.DepotRepository;
import io.headway.fleet.store.DepotRow;
import io.headway.fleet.store.RowKey;
import io.headway.fleet.store.Rows;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.data.domain.Limit;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The stored depots. */
@Service
@Transactional
public class Depots {
    public static final int MOST_IN_A_FLEET = 2_000;

    private final DepotRepository repository;
    private final Rows rows;
    private final Fleets fleets;
    private final ApplicationEventPublisher events;

    Depots(DepotRepository repository, Rows rows, Fleets fleets, ApplicationEventPublisher events) {
        this.repository = repository;
        this.rows = rows;
        this.fleets = fleets;
        this.events = events;
    }

    /** In order of id. */
    @Transactional(readOnly = true)
    public List<Depot> all(String fleet) {
        return rows.readAll(repository.after(fleet, "", Limit.unlimited()), DepotRow::toDepot);
    }

    @Transactional(readOnly = true)
    public Set<String> ids(String fleet) {
        return repository.ids(fleet);
    }

    @Transactional(readOnly = true)
    public Page<Depot> page(String fleet, String after, int limit) {
        fleets.get(fleet);
        List<DepotRow> found = repository.after(fleet, after, Limit.of(Page.rowsFor(limit)));
        return Page.of(rows.readAll(found, DepotRow::toDepot), limit, Depot::id);
    }

    @Transactional(readOnly = true)
    public Optional<Depot> find(String fleet, String id) {
        return repository.findById(new RowKey(fleet, id)).map(row -> rows.read(row, DepotRow::toDepot));
    }

    @Transactional(readOnly = true)
    public Depot get(String fleet, String id) {
        return find(fleet, id).orElseThrow(() -> {
            fleets.get(fleet);
            return Refusal.notFound("depot", id);
        });
    }

    /** Creates or replaces all of them, or none. */
    public SaveCounts saveAll(String fleet, List<Depot> batch) {
        fleets.lockUpToNow(fleet);
        SaveCounts.checkBatch(batch, Depot::id, depot -> {});
        Map<String, DepotRow> stored = new HashMap<>();
        repository.after(fleet, "", Limit.unlimited()).forEach(row -> stored.put(row.id(), row));
        List<Change<Depot>> changes = new ArrayList<>();
        for (Depot depot : batch) {
            DepotRow row = stored.get(depot.id());
            if (row == null) {
                stored.put(depot.id(), rows.insert(new DepotRow(fleet, depot)));
                changes.add(new Change<>(depot.id(), null, depot));
            } else if (!row.toDepot().equals(depot)) {
                changes.add(new Change<>(depot.id(), row.toDepot(), depot));
                row.replace(depot);
            }
        }
        if (stored.size() > MOST_IN_A_FLEET) {
            throw Refusal.tooLarge(stored.size() + " depots are past the limit of " + MOST_IN_A_FLEET + " in a fleet.");
        }
        rows.write(stored.values());
        if (!changes.isEmpty()) {
            events.publishEvent(new DepotsChanged(fleet, changes));
        }
        return SaveCounts.of(batch.size(), changes);
    }

    public void delete(String fleet, String id) {
        fleets.lockUpToNow(fleet);
        Depot depot = get(fleet, id);
        repository.deleteById(new RowKey(fleet, id));
        repository.flush();
        events.publishEvent(new DepotsChanged(fleet, List.of(new Change<>(id, depot, null))));
    }
}
