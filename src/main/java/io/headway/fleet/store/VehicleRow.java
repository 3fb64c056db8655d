package io.headway.fleet.store;

import io.headway.api.Json;
import io.headway.fleet.Amounts;
import io.headway.fleet.RuleOverrides;
import io.headway.fleet.TimeWindow;
import io.headway.fleet.Vehicle;
import io.headway.fleet.VehicleCosts;
import io.headway.travel.Location;
import jakarta.persistence.Column;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Table;
import java.util.List;
import java.util.Set;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;

/** A row of {@code vehicle}. */
@Entity
@Table(name = "vehicle")
public class VehicleRow {
    @EmbeddedId
    private RowKey key;

    private @Nullable String depotId;
    private @Nullable Double homeLat;
    private @Nullable Double homeLon;

    @Column(columnDefinition = "text[]")
    private List<String> depotChoice;

    private @Nullable String endDepotId;
    private @Nullable Double endLat;
    private @Nullable Double endLon;
    private boolean openEnd;

    @JdbcTypeCode(SqlTypes.JSON)
    private String capacity;

    @Column(columnDefinition = "text[]")
    private List<String> features;

    @JdbcTypeCode(SqlTypes.JSON)
    private String shifts;

    private double speedFactor;
    private @Nullable String profile;
    private double fixedCost;
    private double perKm;
    private double minKmPerDay;
    private double nightAway;
    private double perHour;

    @Enumerated(EnumType.STRING)
    private Vehicle.Hiring hiring;

    @JdbcTypeCode(SqlTypes.JSON)
    private String workRules;

    protected VehicleRow() {}

    public VehicleRow(String fleet, Vehicle vehicle) {
        key = new RowKey(fleet, vehicle.id());
        replace(vehicle);
    }

    public String id() {
        return key.id();
    }

    public final void replace(Vehicle vehicle) {
        Location home = vehicle.home();
        Vehicle.End end = vehicle.end();
        Location endPlace = end == null ? null : end.location();
        depotId = vehicle.depot();
        homeLat = home == null ? null : home.lat();
        homeLon = home == null ? null : home.lon();
        depotChoice = vehicle.depots();
        endDepotId = end == null ? null : end.depot();
        endLat = endPlace == null ? null : endPlace.lat();
        endLon = endPlace == null ? null : endPlace.lon();
        openEnd = vehicle.openEnd();
        capacity = Json.write(vehicle.capacity());
        features = List.copyOf(vehicle.features());
        shifts = Json.write(vehicle.shifts());
        speedFactor = vehicle.speedFactor();
        profile = vehicle.profile();
        fixedCost = vehicle.costs().fixed();
        perKm = vehicle.costs().perKm();
        minKmPerDay = vehicle.costs().minKmPerDay();
        nightAway = vehicle.costs().nightAway();
        perHour = vehicle.costs().perHour();
        hiring = vehicle.hiring();
        workRules = Json.write(vehicle.workRules());
    }

    public Vehicle toVehicle() {
        Location endPlace = location(endLat, endLon);
        return Vehicle.of(key.id())
                .depot(depotId)
                .home(location(homeLat, homeLon))
                .depots(depotChoice)
                .end(endDepotId == null && endPlace == null ? null : new Vehicle.End(endDepotId, endPlace))
                .openEnd(openEnd)
                .capacity(Json.read(capacity, Amounts.class))
                .features(Set.copyOf(features))
                .shifts(Json.bindList(Json.tree(shifts), TimeWindow.class))
                .speedFactor(speedFactor)
                .profile(profile)
                .costs(new VehicleCosts(fixedCost, perKm, minKmPerDay, nightAway, perHour))
                .hiring(hiring)
                .workRules(Json.read(workRules, RuleOverrides.class))
                .build();
    }

    private static @Nullable Location location(@Nullable Double lat, @Nullable Double lon) {
        return lat == null || lon == null ? null : new Location(lat, lon);
    }
}
