package io.headway.engine.pricing.network;

import io.headway.engine.model.Problem;
import io.headway.engine.model.Stop;
import io.headway.engine.model.Travel;
import io.headway.engine.model.Vehicle;
import io.headway.engine.model.WorkCalendar.Kind;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The least time and distance of each leg on one {@link Travel}. Times run from one start of service to the next. */
final class Roads {
    private record BothWays(List<int[][]> tables) {
        static BothWays of(int[][] table) {
            return new BothWays(List.of(table, Legs.transpose(table)));
        }

        int[][] forward() {
            return tables.get(0);
        }

        Legs with(int[] fromStart, int[] toEnd) {
            return new Legs(tables.get(0), tables.get(1), fromStart, toEnd);
        }
    }

    private final Problem problem;
    private final Travel travel;
    private final BooleanSupplier stopped;
    private final int stops;
    private final BothWays times;
    private final BothWays fastest;
    private final Map<List<Integer>, BothWays> billedByBeds = new HashMap<>();
    private final Map<List<Integer>, Map<Integer, long[]>> waysToBeds = new HashMap<>();
    private final Map<Integer, int[]> directRows = new HashMap<>();
    private final int[] timeSaved;
    private final int[] distanceSaved;

    /** If {@code stopped} says so meanwhile, the result is unfinished and must be thrown away. */
    Roads(Problem problem, Travel travel, BooleanSupplier stopped) {
        this.problem = problem;
        this.travel = travel;
        this.stopped = stopped;
        stops = problem.stopCount();
        times = BothWays.of(Legs.table(stops, (from, to) -> {
            Stop origin = problem.stop(from);
            Stop next = problem.stop(to);
            long setup = origin.place() == next.place() ? 0 : next.setup();
            return Legs.capped(origin.service() + setup + travel.time(origin.place(), next.place()));
        }));
        timeSaved = shortcuts(times.forward());
        distanceSaved = shortcuts(billedBetween(List.of()).forward());
        fastest = Arrays.stream(timeSaved).allMatch(saved -> saved == 0) ? times : BothWays.of(shortestPaths());
    }

    Legs times(Vehicle vehicle) {
        int start = vehicle.start().place();
        return times.with(
                byStop(stop -> {
                    int place = problem.stop(stop).place();
                    boolean docked = vehicle.start().docked() && place == start;
                    long setup = docked ? 0 : problem.stop(stop).setup();
                    return Legs.capped(setup + travel.time(start, place));
                }),
                byStop(stop -> Legs.capped((long) problem.stop(stop).service()
                        + travel.time(problem.stop(stop).place(), vehicle.end()))));
    }

    /** The least times by way of any other stops. */
    Legs fastest(Legs direct) {
        int[] out = direct.from(stops).clone();
        int[] home = direct.reversed().from(stops).clone();
        int[][] paths = fastest.forward();
        for (int from = 0; from < stops; from++) {
            for (int to = 0; to < stops; to++) {
                out[to] = Math.min(out[to], out[from] + paths[from][to]);
                home[from] = Math.min(home[from], paths[from][to] + home[to]);
            }
        }
        return fastest.with(out, home);
    }

    /** The billed distances, or those by way of places for breaks where that is shorter. */
    Legs billed(Vehicle vehicle) {
        TreeSet<Integer> places = new TreeSet<>();
        if (vehicle.calendar().breaks().stream().anyMatch(pause -> pause.kind() != Kind.ROADSIDE)) {
            places.addAll(vehicle.calendar().beds());
            places.add(vehicle.home());
        }
        List<Integer> beds = List.copyOf(places);
        int end = vehicle.end();
        return billedBetween(beds).with(billedFrom(vehicle.start().place(), beds), byStop(stop -> {
            int place = problem.stop(stop).place();
            long[] reached = toBeds(place, beds);
            long least = travel.billed(place, end);
            for (int b = 0; b < reached.length; b++) {
                least = Math.min(least, reached[b] + travel.billed(beds.get(b), end));
            }
            return Legs.capped(least);
        }));
    }

    /** The most time that calling at a stop between two others can save. */
    int timeSaved(int stop) {
        return timeSaved[stop];
    }

    /** The same for billed distance. It holds with beds too, for legs through them are made of direct ones. */
    int distanceSaved(int stop) {
        return distanceSaved[stop];
    }

    private BothWays billedBetween(List<Integer> beds) {
        return billedByBeds.computeIfAbsent(
                beds,
                unused -> BothWays.of(IntStream.range(0, stops)
                        .mapToObj(from -> billedFrom(problem.stop(from).place(), beds))
                        .toArray(int[][]::new)));
    }

    private int[] billedFrom(int place, List<Integer> beds) {
        int[] row = directlyFrom(place).clone();
        long[] reached = toBeds(place, beds);
        for (int b = 0; b < reached.length; b++) {
            Legs.shorten(row, Legs.capped(reached[b]), directlyFrom(beds.get(b)));
        }
        return row;
    }

    private int[] directlyFrom(int place) {
        return directRows.computeIfAbsent(
                place,
                unused -> byStop(stop ->
                        Legs.capped(travel.billed(place, problem.stop(stop).place()))));
    }

    private long[] toBeds(int place, List<Integer> beds) {
        return waysToBeds
                .computeIfAbsent(beds, unused -> new HashMap<>())
                .computeIfAbsent(
                        place,
                        unused -> shortestToBeds(
                                place, beds.stream().mapToInt(Integer::intValue).toArray()));
    }

    private long[] shortestToBeds(int from, int[] beds) {
        long[] reached =
                Arrays.stream(beds).mapToLong(bed -> travel.billed(from, bed)).toArray();
        for (boolean shorter = true; shorter; ) {
            shorter = false;
            for (int a = 0; a < beds.length; a++) {
                for (int b = 0; b < beds.length; b++) {
                    long via = reached[a] + travel.billed(beds[a], beds[b]);
                    shorter |= via < reached[b];
                    reached[b] = Math.min(reached[b], via);
                }
            }
        }
        return reached;
    }

    private int[] shortcuts(int[][] legs) {
        int[] saved = new int[stops];
        for (int via = 0; via < stops && !stopped.getAsBoolean(); via++) {
            int[] onward = legs[via];
            for (int[] direct : legs) {
                saved[via] = Math.max(saved[via], Legs.largestExcess(direct, onward) - direct[via]);
            }
        }
        return saved;
    }

    private int[][] shortestPaths() {
        int[][] paths = Arrays.stream(times.forward()).map(int[]::clone).toArray(int[][]::new);
        for (int via = 0; via < stops && !stopped.getAsBoolean(); via++) {
            int[] onward = paths[via];
            for (int[] row : paths) {
                Legs.shorten(row, row[via], onward);
            }
        }
        return paths;
    }

    private int[] byStop(IntUnaryOperator value) {
        int[] values = new int[stops];
        Arrays.setAll(values, value);
        return values;
    }
}
