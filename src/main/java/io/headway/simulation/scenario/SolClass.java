package io.headway.simulation.scenario;

import io.headway.api.Json;
import io.headway.fleet.Amounts;
import io.headway.fleet.FleetSettings;
import io.headway.fleet.Vehicle;
import io.headway.fleet.VehicleCosts;
import io.headway.request.Request;
import io.headway.request.Task;
import io.headway.travel.Location;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The classes of random static problems of Sol and Savelsbergh. A unit is a kilometre, and a minute. */
public enum SolClass {
    A(5, 15, 15, 60),
    B(5, 20, 20, 60),
    C(5, 15, 15, 120),
    D(5, 20, 20, 120),
    DAR(1, 1, 5, 60);

    private static final int POINTS = 100;
    private static final int SIDE_KM = 200;
    private static final long PERIOD_SECONDS = 600 * 60;
    private static final double VEHICLE_COST = 10_000;
    private static final Instant ORIGIN = Instant.parse("2027-03-04T06:00:00Z");

    /** The papers give vehicles no hours. With this start, each can cross the square before the first window. */
    private static final Duration LEAD = Duration.ofHours(5);

    private static final FleetSettings SETTINGS = Json.read("""
            {"clock": "manual", "execution": "assumed", "travel": {"detourFactor": 1, "speedKmh": 60}}
            """, FleetSettings.class);

    private final int leastLoad;
    private final int mostLoad;
    private final int capacity;
    private final int windowMinutes;

    SolClass(int leastLoad, int mostLoad, int capacity, int windowMinutes) {
        this.leastLoad = leastLoad;
        this.mostLoad = mostLoad;
        this.capacity = capacity;
        this.windowMinutes = windowMinutes;
    }

    public Scenario problem(int requests, long seed) {
        Random random = Seeds.random(seed, List.of(values()).indexOf(this));
        List<Location> points = Stream.generate(
                        () -> Plane.at((random.nextDouble() - 0.5) * SIDE_KM, (random.nextDouble() - 0.5) * SIDE_KM))
                .limit(POINTS)
                .toList();
        List<Vehicle> vehicles = IntStream.rangeClosed(1, (requests + 1) / 2)
                .mapToObj(number -> Vehicle.of("vehicle-" + number)
                        .home(points.get(random.nextInt(POINTS)))
                        .capacity(Amounts.of("units", capacity))
                        .costs(new VehicleCosts(VEHICLE_COST, 1.0, 0, 0, 0))
                        .build())
                .toList();
        List<Call> calls = IntStream.rangeClosed(1, requests)
                .mapToObj(number -> new Call(request("request-" + number, points, random), null))
                .toList();
        return new Scenario(SETTINGS, ORIGIN.minus(LEAD), List.of(), vehicles, calls, List.of(), null);
    }

    private Request request(String id, List<Location> points, Random random) {
        int from = random.nextInt(POINTS);
        Location origin = points.get(from);
        Location destination = points.get((from + 1 + random.nextInt(POINTS - 1)) % POINTS);
        long ride = (long) Math.ceil(origin.metresTo(destination) * 60 / 1000);
        Instant opens = ORIGIN.plusSeconds((long) (random.nextDouble() * (PERIOD_SECONDS - ride)));
        Instant closes = opens.plus(Duration.ofMinutes(windowMinutes));
        Task delivery = Task.at(destination)
                .withWindow(opens.plusSeconds(ride), closes.plusSeconds(ride))
                .withLoad(Amounts.of("units", leastLoad + (long) random.nextInt(mostLoad - leastLoad + 1)));
        return Request.of(id)
                .pickup(Task.at(origin).withWindow(opens, closes))
                .deliveries(List.of(delivery))
                .build();
    }
}
