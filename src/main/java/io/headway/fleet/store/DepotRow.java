package io.headway.fleet.store;

import io.headway.fleet.Depot;
import io.headway.travel.Location;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.jspecify.annotations.Nullable;

/** A row of {@code depot}. */
@Entity
@Table(name = "depot")
public class DepotRow {
    @EmbeddedId
    private RowKey key;

    private double lat;
    private double lon;
    private boolean sleeping;
    private @Nullable Integer maxRoutes;

    protected DepotRow() {}

    public DepotRow(String fleet, Depot depot) {
        key = new RowKey(fleet, depot.id());
        replace(depot);
    }

    public String id() {
        return key.id();
    }

    public final void replace(Depot depot) {
        lat = depot.location().lat();
        lon = depot.location().lon();
        sleeping = depot.sleeping();
        maxRoutes = depot.maxRoutes();
    }

    public Depot toDepot() {
        return new Depot(key.id(), new Location(lat, lon), sleeping, maxRoutes);
    }
}
