package io.headway.execution;

import static java.util.Objects.requireNonNull;

import io.headway.fleet.Depot;
import io.headway.fleet.FleetSettings;
import io.headway.fleet.Vehicle;
import io.headway.travel.Location;
import io.headway.travel.Roads;
import java.time.ZoneId;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What a fleet has to work with. The maps are by id, and in order of it. */
public record Setup(FleetSettings settings, Roads roads, Map<String, Depot> depots, Map<String, Vehicle> vehicles) {
    public static Setup of(
            FleetSettings settings, Roads roads, Collection<Depot> depots, Collection<Vehicle> vehicles) {
        return new Setup(settings, roads, byId(depots, Depot::id), byId(vehicles, Vehicle::id));
    }

    /** With roads that need no database. */
    public static Setup offline(FleetSettings settings, Collection<Depot> depots, Collection<Vehicle> vehicles) {
        return of(settings, Roads.offline(settings.travel(), settings.timeZone()), depots, vehicles);
    }

    public ZoneId zone() {
        return settings.timeZone();
    }

    public Vehicle vehicle(String id) {
        return requireNonNull(vehicles.get(id), id);
    }

    /** The depot that a vehicle uses: the chosen one if it still may, else its first. Null if it has its own home. */
    public @Nullable String depotOf(Vehicle vehicle, @Nullable String chosen) {
        List<String> choices = vehicle.homeDepots();
        if (choices.isEmpty()) {
            return null;
        }
        return chosen != null && choices.contains(chosen) ? chosen : choices.get(0);
    }

    public Location homeOf(Vehicle vehicle, @Nullable String chosenDepot) {
        String depot = depotOf(vehicle, chosenDepot);
        return depot == null ? requireNonNull(vehicle.home()) : locationOf(depot);
    }

    /** Where a vehicle's trips end, or null if at their last stop. */
    public @Nullable Location endOf(Vehicle vehicle, @Nullable String chosenDepot) {
        Vehicle.End end = vehicle.end();
        if (end == null) {
            return vehicle.openEnd() ? null : homeOf(vehicle, chosenDepot);
        }
        return end.depot() == null ? end.location() : locationOf(end.depot());
    }

    private Location locationOf(String depot) {
        return requireNonNull(depots.get(depot), depot).location();
    }

    private static <T> Map<String, T> byId(Collection<T> things, Function<T, String> id) {
        Map<String, T> sorted = new TreeMap<>();
        things.forEach(thing -> sorted.put(id.apply(thing), thing));
        return Collections.unmodifiableMap(new LinkedHashMap<>(sorted));
    }
}
