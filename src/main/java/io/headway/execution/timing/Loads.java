package io.headway.execution.timing;

import io.headway.execution.Snapshot;
import io.headway.execution.Stop;
import io.headway.execution.Trip;
import io.headway.fleet.Amounts;
import io.headway.fleet.Vehicle;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Works out what a vehicle carries after each stop. */
public final class Loads {
    private Loads() {}

    /** The stops with their loads, for a vehicle that comes to them on this trip. */
    public static List<Stop> along(Snapshot snapshot, Vehicle vehicle, Trip start, List<Stop> stops) {
        Amounts empty = empty(vehicle);
        List<Stop> loaded = new ArrayList<>();
        Trip trip = start;
        for (int i = 0; i < stops.size(); i++) {
            trip = trip.departed(stops.subList(i, stops.size()), snapshot.requests())
                    .after(stops.get(i), snapshot.requests());
            loaded.add(stops.get(i).withLoad(empty.plus(trip.load(snapshot.requests()))));
        }
        return loaded;
    }

    /** Zero in each of the vehicle's dimensions. */
    public static Amounts empty(Vehicle vehicle) {
        return new Amounts(
                vehicle.capacity().names().stream().collect(Collectors.toMap(name -> name, name -> BigDecimal.ZERO)));
    }
}
