package io.headway.bench;

import io.headway.engine.model.Load;
import io.headway.engine.model.Matrix;
import io.headway.engine.model.Policy;
import io.headway.engine.model.Problem;
import io.headway.engine.model.Request;
import io.headway.engine.model.Stop;
import io.headway.engine.model.Travel;
import io.headway.engine.model.Vehicle;
import io.headway.engine.model.Window;
import io.headway.execution.Snapshot;
import io.headway.execution.live.Amendments;
import io.headway.simulation.Replay;
import io.headway.simulation.Script;
import io.headway.simulation.scenario.Benelux;
import io.headway.simulation.scenario.Call;
import io.headway.simulation.scenario.Scenario;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Synthetic problems of any size, with no standing plan. */
public final class ScaleProblems {
    private static final int REQUESTS_IN_THE_PAPER = 350;
    private static final int SIDE = 100_000;
    private static final int DAY = 10 * SIDE;
    private static final int SERVICE = 60;
    private static final int CAPACITY = 26;
    private static final int LARGEST_LOAD = 6;

    private ScaleProblems() {}

    /** The carrier at midnight with all its rules: the coming day's requests, made up to the count from the next. */
    static Snapshot benelux(int size) {
        Benelux carrier = new Benelux(1, size);
        Scenario day = carrier.scenario(1);
        Snapshot empty = Replay.start(Script.of(day));
        Snapshot hired = empty.withRoutes(day.replayOrDefaults().hired().stream()
                .map(id -> empty.route(id).withHiredFrom(empty.now()))
                .toList());
        return Amendments.save(
                hired,
                Stream.of(Benelux.FIRST_DAY, Benelux.nextWorkingDay(Benelux.FIRST_DAY))
                        .flatMap(date -> carrier.callsFor(date).stream())
                        .map(Call::request)
                        .limit((long) REQUESTS_IN_THE_PAPER * size)
                        .toList());
    }

    /** Pickups and deliveries all over a square. No window rules a position out, which is the slowest case. */
    static Problem oneVehicle(int requests) {
        Random random = new Random(1);
        Vehicle vehicle = vehicle(0, square(2 * requests + 1, random));
        List<Request> all = IntStream.range(0, requests)
                .mapToObj(r -> request(r, Window.ALWAYS, Window.ALWAYS, random))
                .toList();
        return new Problem(List.of(vehicle), all, Policy.NONE);
    }

    /** The same square with windows, enough vehicles, and no other rule than capacity. */
    public static Problem plain(int requests) {
        Random random = new Random(1);
        Travel travel = square(2 * requests + 1, random);
        List<Request> all = IntStream.range(0, requests)
                .mapToObj(r -> {
                    int open = SIDE + random.nextInt(DAY);
                    return request(r, new Window(open, open + SIDE), new Window(open + SIDE, open + 2 * SIDE), random);
                })
                .toList();
        return new Problem(
                IntStream.range(0, requests).mapToObj(v -> vehicle(v, travel)).toList(), all, Policy.NONE);
    }

    private static Travel square(int places, Random random) {
        double[] x = random.doubles(places, 0, SIDE).toArray();
        double[] y = random.doubles(places, 0, SIDE).toArray();
        Matrix legs = Matrix.of(places, (from, to) -> {
            double dx = x[from] - x[to];
            double dy = y[from] - y[to];
            return (int) Math.ceil(Math.sqrt(dx * dx + dy * dy));
        });
        return Travel.of(legs, legs);
    }

    private static Vehicle vehicle(int truck, Travel travel) {
        return Vehicle.of(truck, 0, travel).capacity(Load.of(CAPACITY)).build();
    }

    private static Request request(int index, Window pickup, Window delivery, Random random) {
        Load load = Load.of(1L + random.nextInt(LARGEST_LOAD));
        return Request.of(
                        Stop.of(2 * index + 1, pickup, SERVICE, load),
                        Stop.of(2 * index + 2, delivery, SERVICE, load.negated()))
                .build();
    }
}
