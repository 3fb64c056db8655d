package io.headway.engine.search.ruin;

import io.headway.engine.model.Matrix;
import io.headway.engine.model.Problem;
import io.headway.engine.model.Request;
import io.headway.engine.model.Travel;
import io.headway.engine.model.Vehicle;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** What lies near what, and the measures by which requests are ordered. Shared by all threads; a list is made when it is first asked for. */
public final class Geography {
    private static final int NEIGHBOURS = 128;
    private static final int COMPANIONS = 24;
    private static final int VEHICLES = 48;
    private static final double WAITING_WEIGHT = 0.2;
    private static final double FARTHER_END_WEIGHT = 0.3;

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
    private final int[] startPlace;
    private final AtomicReferenceArray<int[]> neighbours;
    private final AtomicReferenceArray<int[]> companions;
    private final AtomicReferenceArray<int[]> vehiclesNear;
    private final int[] open;
    private final int[] close;
    private final int[] service;
    private final Map<Order, double[]> keys = new EnumMap<>(Order.class);

    public Geography(Problem problem) {
        this.problem = problem;
        times = problem.vehicle(0).travel().times();
        place = new int[problem.stopCount()];
        Arrays.setAll(place, stop -> problem.stop(stop).place());
        neighbours = new AtomicReferenceArray<>(place.length);
        companions = new AtomicReferenceArray<>(problem.requests().size());
        vehiclesNear = new AtomicReferenceArray<>(problem.requests().size());
        open = IntStream.range(0, place.length)
                .map(stop -> problem.stop(stop).opens())
                .toArray();
        close = IntStream.range(0, place.length)
                .map(stop -> problem.stop(stop).closes())
                .toArray();
        service = IntStream.range(0, place.length)
                .map(stop -> problem.stop(stop).service())
                .toArray();
        startPlace = problem.vehicles().stream()
                .mapToInt(vehicle -> vehicle.start().place())
                .toArray();
        int[] starts = Arrays.stream(startPlace)
                .filter(start -> start != Vehicle.NOWHERE)
                .distinct()
                .limit(NEIGHBOURS)
                .toArray();
        for (Order order : Order.values()) {
            keys.put(
                    order,
                    IntStream.range(0, problem.requests().size())
                            .mapToDouble(request -> key(order, request, starts))
                            .toArray());
        }
    }

    private double key(Order order, int r, int[] starts) {
        Request request = problem.request(r);
        return switch (order) {
            case LARGEST -> -request.peakLoad().get(0);
            case FARTHEST -> -roundTrip(r, starts);
            case NEAREST -> roundTrip(r, starts);
            case TIGHTEST ->
                request.stops().stream()
                        .mapToDouble(stop -> (double) stop.closes() - stop.opens())
                        .average()
                        .orElse(0);
            case EARLIEST_PICKUP -> problem.stop(problem.firstStop(r)).opens();
            case LATEST_DELIVERY -> -problem.stop(problem.lastStop(r)).closes();
        };
    }

    private double roundTrip(int request, int[] starts) {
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
        return Objects.requireNonNull(keys.get(order));
    }

    int time(int fromPlace, int toStop) {
        return times.get(fromPlace, place[toStop]);
    }

    /** The stops nearest to one in place and time, itself among them, nearest first. */
    int[] neighbours(int stop) {
        int[] known = neighbours.get(stop);
        if (known == null) {
            int[] from = times.from(place[stop]);
            known = nearest(
                    place.length,
                    stop,
                    NEIGHBOURS,
                    other -> from[place[other]],
                    other -> from[place[other]] + mismatch(stop, other) / 2);
            neighbours.set(stop, known);
        }
        return known;
    }

    /** The requests that would share a route with one most easily, going by place and time. */
    public int[] companions(int request) {
        int[] known = companions.get(request);
        if (known == null) {
            known = nearest(
                    companions.length(),
                    request,
                    COMPANIONS,
                    other -> remoteness(request, other, false),
                    other -> remoteness(request, other, true));
            companions.set(request, known);
        }
        return known;
    }

    /** Both ends of a request must find a place, so each counts with the nearer end of the other request. */
    private long remoteness(int request, int other, boolean timed) {
        int first = problem.firstStop(other);
        int last = problem.lastStop(other);
        long pickup =
                Math.min(gap(problem.firstStop(request), first, timed), gap(problem.firstStop(request), last, timed));
        long delivery =
                Math.min(gap(problem.lastStop(request), first, timed), gap(problem.lastStop(request), last, timed));
        return Math.min(pickup, delivery) + (long) (FARTHER_END_WEIGHT * Math.max(pickup, delivery));
    }

    private long gap(int stop, int other, boolean timed) {
        return times.from(place[stop])[place[other]] + (timed ? mismatch(stop, other) : 0);
    }

    /** The lateness, and some of the waiting, that two stops cause one another in the better of their two orders. */
    private long mismatch(int stop, int other) {
        // Both legs come from the rows of the first stop, which stay in the cache while the other one varies.
        return Math.min(
                delay(stop, other, times.from(place[stop])[place[other]]),
                delay(other, stop, times.to(place[stop])[place[other]]));
    }

    private long delay(int first, int second, int leg) {
        long trip = (long) service[first] + leg;
        return Math.max(0, open[first] + trip - close[second])
                + (long) (WAITING_WEIGHT * Math.max(0, open[second] - trip - close[first]));
    }

    /** The vehicles that start nearest to a request's first stop. */
    int[] vehiclesNear(int request) {
        int[] known = vehiclesNear.get(request);
        if (known == null) {
            int[] to = times.to(place[problem.firstStop(request)]);
            known = nearest(
                    problem.vehicles().size(),
                    0,
                    VEHICLES,
                    v -> 0,
                    v -> startPlace[v] == Vehicle.NOWHERE ? 0 : to[startPlace[v]]);
            vehiclesNear.set(request, known);
        }
        return known;
    }

    /**
     * Counting on from {@code first} puts it before its equals, and spreads the ties among things at one place.
     *
     * @param atLeast never above the distance, and quicker to work out
     */
    private static int[] nearest(
            int count, int first, int wanted, IntToLongFunction atLeast, IntToLongFunction distance) {
        long[] best = new long[2 * wanted];
        int size = 0;
        long worst = Long.MAX_VALUE;
        for (int offset = 0; offset < count; offset++) {
            int index = first + offset - (first + offset < count ? 0 : count);
            if (atLeast.applyAsLong(index) > worst >> 32) {
                continue;
            }
            long entry = Math.min(Integer.MAX_VALUE, distance.applyAsLong(index)) << 32 | offset;
            if (entry < worst) {
                best[size++] = entry;
            }
            if (size == best.length) {
                Arrays.sort(best);
                size = wanted;
                worst = best[size - 1];
            }
        }
        Arrays.sort(best, 0, size);
        int[] nearest = new int[Math.min(size, wanted)];
        Arrays.setAll(nearest, n -> (first + (int) best[n]) % count);
        return nearest;
    }
}
