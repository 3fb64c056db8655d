package io.headway.fleet;

import io.headway.api.Checks;
import io.headway.api.Page;
import io.headway.api.Refusal;
import io.headway.fleet.event.Change;
import io.headway.fleet.event.DepotsChanged;
import io.headway.fleet.event.FleetSaved;
import io.headway.fleet.event.VehiclesChanged;
import io.headway.fleet.store.RowKey;
import io.headway.fleet.store.Rows;
import io.headway.fleet.store.VehicleRepository;
import io.headway.fleet.store.VehicleRow;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.event.EventListener;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.data.domain.Limit;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The stored vehicles, kept in agreement with their fleet's rules and depots. */
@Service
@Transactional
public class Vehicles {
    public static final int MOST_IN_A_FLEET = 10_000;

    private final VehicleRepository repository;
    private final Rows rows;
    private final Fleets fleets;
    private final Depots depots;
    private final ApplicationEventPublisher events;

    Vehicles(VehicleRepository repository, Rows rows, Fleets fleets, Depots depots, ApplicationEventPublisher events) {
        this.repository = repository;
        this.rows = rows;
        this.fleets = fleets;
        this.depots = depots;
        this.events = events;
    }

    /** In order of id. */
    @Transactional(readOnly = true)
    public List<Vehicle> all(String fleet) {
        return rows.readAll(repository.after(fleet, "", Limit.unlimited()), VehicleRow::toVehicle);
    }

    @Transactional(readOnly = true)
    public Set<String> ids(String fleet) {
        return repository.ids(fleet);
    }

    @Transactional(readOnly = true)
    public Page<Vehicle> page(String fleet, String after, int limit) {
        fleets.get(fleet);
        List<VehicleRow> found = repository.after(fleet, after, Limit.of(Page.rowsFor(limit)));
        return Page.of(rows.readAll(found, VehicleRow::toVehicle), limit, Vehicle::id);
    }

    @Transactional(readOnly = true)
    public Optional<Vehicle> find(String fleet, String id) {
        return repository.findById(new RowKey(fleet, id)).map(row -> rows.read(row, VehicleRow::toVehicle));
    }

    @Transactional(readOnly = true)
    public Vehicle get(String fleet, String id) {
        return find(fleet, id).orElseThrow(() -> {
            fleets.get(fleet);
            return Refusal.notFound("vehicle", id);
        });
    }

    /** Creates or replaces all of them, or none. */
    public SaveCounts saveAll(String fleet, List<Vehicle> batch) {
        FleetSettings settings = fleets.lockUpToNow(fleet).settings();
        Set<String> depotIds = depots.ids(fleet);
        SaveCounts.checkBatch(batch, Vehicle::id, vehicle -> vehicle.checkAgainst(settings, depotIds));
        Map<String, VehicleRow> stored = new HashMap<>();
        repository.after(fleet, "", Limit.unlimited()).forEach(row -> stored.put(row.id(), row));
        List<Change<Vehicle>> changes = new ArrayList<>();
        for (Vehicle vehicle : batch) {
            VehicleRow row = stored.get(vehicle.id());
            if (row == null) {
                stored.put(vehicle.id(), rows.insert(new VehicleRow(fleet, vehicle)));
                changes.add(new Change<>(vehicle.id(), null, vehicle));
            } else if (!row.toVehicle().equals(vehicle)) {
                changes.add(new Change<>(vehicle.id(), row.toVehicle(), vehicle));
                row.replace(vehicle);
            }
        }
        if (stored.size() > MOST_IN_A_FLEET) {
            throw Refusal.tooLarge(
                    stored.size() + " vehicles are past the limit of " + MOST_IN_A_FLEET + " in a fleet.");
        }
        rows.write(stored.values());
        if (!changes.isEmpty()) {
            events.publishEvent(new VehiclesChanged(fleet, changes));
        }
        return SaveCounts.of(batch.size(), changes);
    }

    public void delete(String fleet, String id) {
        fleets.lockUpToNow(fleet);
        Vehicle vehicle = get(fleet, id);
        repository.deleteById(new RowKey(fleet, id));
        repository.flush();
        events.publishEvent(new VehiclesChanged(fleet, List.of(new Change<>(id, vehicle, null))));
    }

    @EventListener
    @Order(Ordered.HIGHEST_PRECEDENCE)
    void refuseRulesThatContradictAVehicle(FleetSaved saved) {
        Set<String> depotIds = depots.ids(saved.fleet());
        Checks checks = new Checks();
        for (Vehicle vehicle : all(saved.fleet())) {
            checks.within("vehicles[" + vehicle.id() + "]", () -> vehicle.checkAgainst(saved.after(), depotIds));
        }
        checks.done();
    }

    @EventListener
    @Order(Ordered.HIGHEST_PRECEDENCE)
    void refuseToLoseADepotInUse(DepotsChanged changed) {
        for (Change<Depot> change : changed.changes()) {
            if (change.after() == null) {
                all(changed.fleet()).stream()
                        .filter(vehicle -> uses(vehicle, change.id()))
                        .findFirst()
                        .ifPresent(user -> {
                            throw Refusal.conflict("Vehicle '" + user.id() + "' starts or ends at depot '" + change.id()
                                    + "'. Move or delete the depot's vehicles first.");
                        });
            }
        }
    }

    private static boolean uses(Vehicle vehicle, String depot) {
        Vehicle.End end = vehicle.end();
        return vehicle.homeDepots().contains(depot) || (end != null && depot.equals(end.depot()));
    }
}
