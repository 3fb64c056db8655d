package io.headway.exchange.transfer;

import io.headway.exchange.sheet.Contents;
import io.headway.fleet.Amounts;
import io.headway.fleet.Depot;
import io.headway.fleet.Vehicle;
import io.headway.fleet.VehicleCosts;
import io.headway.request.Request;
import io.headway.request.Task;
import io.headway.travel.Location;
import java.time.Duration;
import java.util.List;
import java.util.Set;

/** The made-up rows of the templates. They have no windows, so that they can be planned on any day. */
final class Templates {
    private static final Location UTRECHT = new Location(52.09, 5.12);
    private static final Location ROTTERDAM = new Location(51.92, 4.48);
    private static final Location ANTWERP = new Location(51.22, 4.4);
    private static final Location BREDA = new Location(51.59, 4.78);
    private static final Location ARNHEM = new Location(51.98, 5.91);
    private static final Location ZWOLLE = new Location(52.51, 6.09);
    private static final Location AMSTERDAM = new Location(52.37, 4.89);

    static final Contents EXAMPLES = new Contents(
            List.of(new Depot("utrecht", UTRECHT, true, null)),
            List.of(
                    truck("truck-1", 26).features(Set.of("tailLift")).build(),
                    truck("truck-2", 18).build()),
            List.of(
                    Request.of("order-1")
                            .requires(Set.of("tailLift"))
                            .pickup(stop(ROTTERDAM))
                            .deliveries(List.of(drop(BREDA, 8), drop(ANTWERP, 12)))
                            .build(),
                    Request.of("order-2")
                            .pickup(stop(ARNHEM))
                            .deliveries(List.of(drop(ZWOLLE, 10)))
                            .build(),
                    Request.of("order-3")
                            .deliveries(List.of(drop(AMSTERDAM, 4)))
                            .build()));

    private Templates() {}

    private static Vehicle.Builder truck(String id, int pallets) {
        return Vehicle.of(id)
                .depot("utrecht")
                .capacity(Amounts.of("pallets", pallets))
                .costs(new VehicleCosts(0, 1.1, 0, 0, 0));
    }

    private static Task stop(Location place) {
        return Task.at(place).withServiceTime(Duration.ofMinutes(20));
    }

    private static Task drop(Location place, int pallets) {
        return stop(place).withLoad(Amounts.of("pallets", pallets));
    }
}
