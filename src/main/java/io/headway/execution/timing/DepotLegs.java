package io.headway.execution.timing;

import io.headway.api.Checks;
import io.headway.engine.model.Matrix;
import io.headway.engine.model.Travel;
import io.headway.execution.Instants;
import io.headway.execution.Snapshot;
import io.headway.fleet.Depot;
import io.headway.fleet.TimeWindow;
import io.headway.travel.Location;
import java.time.Duration;
import java.time.Instant;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Work that is yet to be called in will share a vehicle's way out and home. Counting those legs in full would pack the
 * early orders onto too few vehicles, which then have no room for the later ones.
 */
final class DepotLegs {
    private DepotLegs() {}

    /** The same roads, with legs from and to depots billed at the fleet's discount for this time of day. */
    static Travel discounted(Travel travel, Snapshot snapshot, List<Location> places) {
        double discount = snapshot.settings().planning().depotLegDiscount();
        if (discount == 0) {
            return travel;
        }
        double counted = 1 - discount * shareOfDayLeft(snapshot);
        BitSet depots = new BitSet();
        for (Depot depot : snapshot.setup().depots().values()) {
            IntStream.range(0, places.size())
                    .filter(place -> places.get(place).samePlaceAs(depot.location()))
                    .forEach(depots::set);
        }
        return travel.billedBy(Matrix.of(places.size(), (from, to) -> {
            int leg = travel.billed(from, to);
            boolean cheaper = leg != Travel.NO_ROAD && (depots.get(from) || depots.get(to));
            return cheaper ? (int) Math.round(counted * leg) : leg;
        }));
    }

    private static double shareOfDayLeft(Snapshot snapshot) {
        Instant now = snapshot.now();
        Instant midnight = Instants.startOfDay(now, snapshot.setup().zone());
        TimeWindow day = snapshot.setup().vehicles().values().stream()
                .flatMap(vehicle -> vehicle.shifts().stream())
                .filter(shift -> !shift.from().isAfter(now) && shift.until().isAfter(now))
                .filter(shift -> shift.from().isAfter(Checks.FIRST_INSTANT)
                        && shift.until().isBefore(Checks.LAST_INSTANT))
                .reduce((a, b) ->
                        new TimeWindow(Instants.earlier(a.from(), b.from()), Instants.later(a.until(), b.until())))
                .orElseGet(() -> new TimeWindow(
                        midnight,
                        midnight.atZone(snapshot.setup().zone()).plusDays(1).toInstant()));
        return (double) Duration.between(now, day.until()).toMillis()
                / Duration.between(day.from(), day.until()).toMillis();
    }
}
