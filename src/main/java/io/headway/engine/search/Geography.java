package io.headway.engine.search;

import io.headway.engine.model.Matrix;
import io.headway.engine.model.Problem;
import io.headway.engine.model.Request;
import io.headway.engine.model.Travel;
import io.headway.engine.model.Vehicle;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;

/** What lies near what, and the measures by which requests are ordered. Shared by all threads. */
final class Geography {
    private static final int NEIGHBOURS = 128;

    /** The orders in which absent requests are put back. The smallest key goes first. */
    enum Order {
        LARGEST,
        FARTHEST,
        NEAREST,
        TIGHTEST,
        EARLIEST_PICKUP,
        LATEST_DELIVERY
    }

    private final Problem problem;
    private final Matrix times;
    private final int[] place;
    private final AtomicReferenceArray<int[]> neighbours;
    private final double[][] keys;

    Geography(Problem problem) {
        this.problem = problem;
        times = problem.vehicle(0).travel().times();
        place = new int[problem.stopCount()];
        Arrays.setAll(place, stop -> problem.stop(stop).place());
        neighbours = new AtomicReferenceArray<>(place.length);
        int[] starts = problem.vehicles().stream()
                .mapToInt(vehicle -> vehicle.start().place())
                .filter(start -> start != Vehicle.NOWHERE)
                .distinct()
                .limit(NEIGHBOURS)
                .toArray();
        keys = new double[Order.values().length][problem.requests().size()];
        for (Order order : Order.values()) {
            Arrays.setAll(keys[order.ordinal()], request -> key(order, request, starts));
        }
    }

    private double key(Order order, int r, int[] starts) {
        Request request = problem.request(r);
        return switch (order) {
            case LARGEST -> -request.peakLoad().get(0);
            case FARTHEST -> -remoteness(r, starts);
            case NEAREST -> remoteness(r, starts);
            case TIGHTEST ->
                request.stops().stream()
                        .mapToDouble(stop -> (double) stop.closes() - stop.opens())
                        .average()
                        .orElse(0);
            case EARLIEST_PICKUP -> problem.stop(problem.firstStop(r)).opens();
            case LATEST_DELIVERY -> -problem.stop(problem.lastStop(r)).closes();
        };
    }

    private double remoteness(int request, int[] starts) {
        double nearest = Travel.NO_ROAD;
        for (int start : starts) {
            nearest = Math.min(
                    nearest,
                    (double) times.get(start, place[problem.firstStop(request)])
                            + times.get(place[problem.lastStop(request)], start));
        }
        return nearest;
    }

    double[] keys(Order order) {
        return keys[order.ordinal()];
    }

    int time(int fromPlace, int toStop) {
        return times.get(fromPlace, place[toStop]);
    }

    /** The stops nearest to one, itself among them, nearest first. A list is made when it is first asked for. */
    int[] neighbours(int stop) {
        int[] known = neighbours.get(stop);
        if (known == null) {
            known = nearest(stop);
            neighbours.set(stop, known);
        }
        return known;
    }

    private int[] nearest(int stop) {
        int[] from = times.from(place[stop]);
        long[] best = new long[2 * NEIGHBOURS];
        int size = 0;
        long worst = Long.MAX_VALUE;
        for (int offset = 0; offset < place.length; offset++) {
            // Counting on from the stop itself puts it first, and spreads ties among stops at one place.
            long entry = (long) from[place[(stop + offset) % place.length]] << 32 | offset;
            if (entry < worst) {
                best[size++] = entry;
            }
            if (size == best.length) {
                Arrays.sort(best);
                size = NEIGHBOURS;
                worst = best[size - 1];
            }
        }
        Arrays.sort(best, 0, size);
        int[] stops = new int[Math.min(size, NEIGHBOURS)];
        Arrays.setAll(stops, n -> (stop + (int) best[n]) % place.length);
        return stops;
    }
}
