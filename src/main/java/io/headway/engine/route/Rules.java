package io.headway.engine.route;

import io.headway.engine.model.Limits;
import io.headway.engine.model.Load;
import io.headway.engine.model.Matrix;
import io.headway.engine.model.Problem;
import io.headway.engine.model.Request;
import io.headway.engine.model.Stop;
import io.headway.engine.model.Vehicle;
import io.headway.engine.model.Window;
import io.headway.engine.route.timing.WorkClock;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A problem compiled into the arrays that hot loops read. It is immutable, and shared by all threads. */
public final class Rules {
    final int dimensions;
    final int[] place;
    final int[] service;
    final int[] requestOf;

    /** By dimension and stop. */
    final long[][] loadChange;

    /** By dimension and stop: what the stop's own request has on board after it. */
    final long[][] ownLoad;

    /** By dimension and stop: a request's start load, entered at its first stop. */
    final long[][] startLoadByStop;

    /** By dimension and request. */
    final long[][] peakLoad;

    /** For each request, whether it is a pickup and one delivery of all that was picked up. */
    final boolean[] isPair;

    /** For each request, whether some of it stays on board to the end of the route. */
    final boolean[] keepsLoad;

    final boolean hasPlainStops;

    /** The most distance that making one more stop can save. */
    final long distanceShortCut;

    final boolean detoursTakeTime;

    private final Problem problem;
    private final VehicleRules[] vehicles;

    private Rules(Problem problem) {
        this.problem = problem;
        int stops = problem.stopCount();
        int requests = problem.requests().size();
        dimensions = Math.max(1, problem.dimensions());
        place = IntStream.range(0, stops).map(s -> problem.stop(s).place()).toArray();
        service = IntStream.range(0, stops).map(s -> problem.stop(s).service()).toArray();
        requestOf = IntStream.range(0, stops).map(problem::requestOf).toArray();
        loadChange = new long[dimensions][stops];
        ownLoad = new long[dimensions][stops];
        startLoadByStop = new long[dimensions][stops];
        peakLoad = new long[dimensions][requests];
        isPair = new boolean[requests];
        keepsLoad = new boolean[requests];
        for (int r = 0; r < requests; r++) {
            compileLoads(r);
        }
        hasPlainStops = problem.requests().stream().allMatch(Rules::isPlain);
        Map<List<Window>, WorkClock> clocks = new HashMap<>();
        Map<BitSet, boolean[]> admissions = new HashMap<>();
        VehicleRules[] ofClass = new VehicleRules[problem.classes()];
        vehicles = new VehicleRules[problem.vehicles().size()];
        double largestShortCut = 0;
        for (int v = 0; v < vehicles.length; v++) {
            Vehicle vehicle = problem.vehicle(v);
            long shortCut = vehicle.travel().times().largestShortCut();
            largestShortCut =
                    Math.max(largestShortCut, shortCut / vehicle.travel().speedFactor());
            if (ofClass[problem.classOf(v)] == null) {
                // A night on the way splits a leg, so a short cut through the bed would gain working time.
                List<Window> pauses = shortCut > 0 ? List.of() : WorkClock.pausesOf(vehicle.calendar());
                WorkClock clock = clocks.computeIfAbsent(pauses, key -> new WorkClock(problem, key));
                ofClass[problem.classOf(v)] = new VehicleRules(this, v, clock, admissions);
            }
            vehicles[v] = ofClass[problem.classOf(v)];
        }
        distanceShortCut = problem.vehicles().stream()
                .mapToLong(vehicle -> vehicle.travel().billedDistances().largestShortCut())
                .max()
                .orElse(0);
        detoursTakeTime = largestShortCut <= IntStream.of(service).min().orElse(0);
    }

    public static Rules of(Problem problem) {
        return new Rules(problem);
    }

    private void compileLoads(int r) {
        Request request = problem.request(r);
        Load peak = request.peakLoad();
        boolean balanced = true;
        for (int d = 0; d < dimensions; d++) {
            long load = request.startLoad().get(d);
            startLoadByStop[d][problem.firstStop(r)] = load;
            peakLoad[d][r] = peak.get(d);
            for (int s = problem.firstStop(r); s <= problem.lastStop(r); s++) {
                loadChange[d][s] = problem.stop(s).loadChange().get(d);
                load += loadChange[d][s];
                ownLoad[d][s] = load;
            }
            balanced &= load == 0;
        }
        keepsLoad[r] = !balanced;
        isPair[r] = balanced && request.stops().size() == 2 && !request.loadedAtStart();
    }

    private static boolean isPlain(Request request) {
        for (Stop stop : request.stops()) {
            if (stop.windows().size() > 1 || stop.setup() > 0 || stop.preference() != null) {
                return false;
            }
        }
        return request.maxRide() == Limits.NO_LIMIT;
    }

    public Problem problem() {
        return problem;
    }

    /** Whether only single windows, the end time, capacity and order limit this vehicle, and only distance is paid. */
    public boolean isPlain(int vehicle) {
        return vehicles[vehicle].plain;
    }

    /** Whether one more stop never makes a vehicle sooner, as far as {@link Matrix#largestShortCut} shows. */
    public boolean detoursTakeTime() {
        return detoursTakeTime;
    }

    /** Whether pins, features and size allow a request on a vehicle. */
    public boolean admits(int vehicle, int request) {
        return vehicles[vehicle].admits[request];
    }

    VehicleRules vehicle(int vehicle) {
        return vehicles[vehicle];
    }
}
