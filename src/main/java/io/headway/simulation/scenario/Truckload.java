package io.headway.simulation.scenario;

import io.headway.api.Json;
import io.headway.fleet.Amounts;
import io.headway.fleet.Depot;
import io.headway.fleet.FleetSettings;
import io.headway.fleet.TimeWindow;
import io.headway.fleet.Vehicle;
import io.headway.request.Request;
import io.headway.request.Task;
import io.headway.simulation.scenario.Towns.Town;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One day of a synthetic supply chain in the image of Jeanjean's: full loads go from suppliers to plants, between
 * plants, and on to warehouses, with too few trucks for all of them.
 */
public final class Truckload {
    private static final int PLANTS = 12;
    private static final int DEPOTS = 5;
    private static final int REQUESTS_PER_TRUCK = 6;
    private static final Amounts TRAILER = Amounts.of("trailers", 1);
    private static final Duration COUPLING = Duration.ofMinutes(30);
    private static final Instant DAWN = Benelux.at(Benelux.FIRST_DAY, 4);
    private static final Instant MIDNIGHT = Benelux.at(Benelux.FIRST_DAY.plusDays(1), 0);

    private static final FleetSettings SETTINGS = Json.read("""
            {"timeZone": "Europe/Amsterdam", "clock": "manual", "execution": "assumed",
             "workRules": {"maxDutyPerDay": "PT15H", "maxDrivingPerDay": "PT10H"}}
            """, FleetSettings.class);

    private Truckload() {}

    public static Scenario problem(int requests, long seed) {
        Random random = Seeds.random(seed, 0);
        List<Town> plants = Stream.generate(() -> Towns.any(random))
                .distinct()
                .limit(PLANTS)
                .toList();
        List<Depot> depots = IntStream.range(0, DEPOTS)
                .mapToObj(i -> new Depot("plant-" + (i + 1), plants.get(i).centre(), false, null))
                .toList();
        List<Vehicle> trucks = IntStream.range(0, Math.max(1, requests / REQUESTS_PER_TRUCK))
                .mapToObj(i -> Vehicle.of("truck-" + (i + 1))
                        .depot(depots.get(i % DEPOTS).id())
                        .capacity(TRAILER)
                        .shifts(List.of(new TimeWindow(DAWN, MIDNIGHT)))
                        .build())
                .toList();
        List<Call> calls = IntStream.rangeClosed(1, requests)
                .mapToObj(number -> new Call(load("load-" + number, plants, random), null))
                .toList();
        return new Scenario(SETTINGS, DAWN, depots, trucks, calls, List.of(), null);
    }

    private static Request load(String id, List<Town> plants, Random random) {
        int index = random.nextInt(PLANTS);
        Town plant = plants.get(index);
        List<Town> leg =
                switch (random.nextInt(3)) {
                    case 0 -> List.of(Towns.around(plant, 60, random), plant);
                    case 1 -> List.of(plant, plants.get((index + 1 + random.nextInt(PLANTS - 1)) % PLANTS));
                    default -> List.of(plant, Towns.around(plant, 90, random));
                };
        Instant ready = DAWN.plus(Duration.ofMinutes(random.nextInt(10 * 60)));
        return Request.of(id)
                .pickup(Task.at(leg.get(0).centre()).withServiceTime(COUPLING).withWindow(ready, MIDNIGHT))
                .deliveries(List.of(
                        Task.at(leg.get(1).centre()).withServiceTime(COUPLING).withLoad(TRAILER)))
                .build();
    }
}
