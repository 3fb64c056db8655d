package io.headway.engine.pricing.network;

import io.headway.engine.model.Costs;
import io.headway.engine.model.Limits;
import io.headway.engine.model.Problem;
import io.headway.engine.model.Request;
import io.headway.engine.model.Start;
import io.headway.engine.model.Stop;
import io.headway.engine.model.Travel;
import io.headway.engine.model.Vehicle;
import io.headway.engine.model.Window;
import io.headway.engine.model.WorkCalendar;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;

/**
 * A set of routes that holds every true route of a vehicle class, at no more than its true cost. It keeps order, load,
 * windows, the hours lost to breaks, route duration, two days' guarantees and pay for time at work. It drops detours to
 * beds, nights away, rush hours, preferred windows, longest rides, and limits by day or in total.
 */
public final class Relaxation {
    public final Problem problem;
    public final int vehicle;
    public final Heading forward;
    public final Heading backward;
    public final long[] capacity;

    /** What every route costs before its first leg. */
    public final double baseCost;

    /** The price of each unit of billed distance short of the guarantee. */
    public final double perShortfall;

    /** A route that cannot end by then works on a second day, with a second guarantee. It is {@link Legs#NONE} if none does. */
    public final int dusk;

    public final int maxDuration;

    private final long guaranteed;
    private final Costs costs;
    private final Roads roads;
    private final BitSet servable = new BitSet();
    private final double[][] skipCosts = {{}, {}};

    private Relaxation(Problem problem, int vehicle, Roads roads) {
        this.problem = problem;
        this.vehicle = vehicle;
        this.roads = roads;
        Vehicle v = problem.vehicle(vehicle);
        costs = v.costs();
        Legs times = roads.times(v);
        forward = new Heading(problem, times, roads.fastest(times), roads.billed(v), windows(problem, v));
        backward = new Heading(problem, forward);
        forward.tighten(backward);
        backward.tighten(forward);
        capacity = Heading.amounts(v.capacity(), problem.dimensions());
        long driven = v.start().worked().distance();
        guaranteed = Math.max(0, costs.minDistancePerDay() - driven);
        dusk = dusk(v);
        perShortfall = guaranteed == 0 && dusk == Legs.NONE
                ? 0
                : costs.perDistance() * problem.policy().guaranteeWeight();
        // A day that has begun has earned its guarantee already, and the objective leaves that out.
        boolean begun = v.start().worked().dutySince() != Start.NOT_YET;
        baseCost = costs.fixed() - (begun ? perShortfall * guaranteed : 0);
        maxDuration = v.limits().routeDuration();
        for (int r = 0; r < problem.requests().size(); r++) {
            servable.set(r, mayServe(r));
        }
    }

    /** One for each vehicle class, or fewer if {@code stopped} says so meanwhile. */
    public static List<Relaxation> ofClasses(Problem problem, BooleanSupplier stopped) {
        Map<Travel, Roads> roads = new HashMap<>();
        List<Relaxation> relaxations = new ArrayList<>();
        for (int v = 0; v < problem.vehicles().size(); v++) {
            if (problem.classOf(v) == relaxations.size()) {
                Roads shared = roads.computeIfAbsent(
                        problem.vehicle(v).travel(), travel -> new Roads(problem, travel, stopped));
                if (stopped.getAsBoolean()) {
                    break;
                }
                relaxations.add(new Relaxation(problem, v, shared));
            }
        }
        return relaxations;
    }

    /** A driver who has not begun today could do all of a late route tomorrow, on one guarantee. */
    private static int dusk(Vehicle vehicle) {
        WorkCalendar calendar = vehicle.calendar();
        boolean begun = vehicle.start().worked().dutySince() != Start.NOT_YET;
        if (!begun || vehicle.costs().minDistancePerDay() == 0 || calendar.tonight() < 0) {
            return Legs.NONE;
        }
        WorkCalendar.Break night = calendar.breaks().get(calendar.tonight());
        boolean partsDays = night.latestStart() >= vehicle.start().time() && calendar.dayOf(night.earliestEnd()) > 0;
        return partsDays ? new WorkClock(vehicle).most(night.latestStart()) : Legs.NONE;
    }

    /** A stop is timed from the end of its setup, which it is spared if it follows another at the same place. */
    private static int[][] windows(Problem problem, Vehicle vehicle) {
        WorkClock clock = new WorkClock(vehicle);
        Map<Integer, Integer> visits = new HashMap<>();
        for (int stop = 0; stop < problem.stopCount(); stop++) {
            visits.merge(problem.stop(stop).place(), 1, Integer::sum);
        }
        int[][] windows = new int[problem.stopCount() + 1][];
        for (int stop = 0; stop < problem.stopCount(); stop++) {
            Stop at = problem.stop(stop);
            boolean alone = at.place() != vehicle.start().place() && visits.getOrDefault(at.place(), 0) == 1;
            windows[stop] = new int[2 * at.windows().size()];
            for (int w = 0; w < at.windows().size(); w++) {
                Window window = at.windows().get(w);
                windows[stop][2 * w] = Legs.capped((long) clock.least(window.open()) + (alone ? at.setup() : 0));
                windows[stop][2 * w + 1] =
                        (int) Math.min(Legs.NONE - 1, (long) clock.most(window.close()) + at.setup());
            }
        }
        windows[problem.stopCount()] = new int[] {clock.least(vehicle.start().time()), clock.most(vehicle.until())};
        return windows;
    }

    private boolean mayServe(int request) {
        boolean fits = problem.allows(vehicle, request)
                && problem.request(request)
                        .peakLoad()
                        .fitsIn(problem.vehicle(vehicle).capacity());
        for (int stop = problem.firstStop(request); stop <= problem.lastStop(request); stop++) {
            fits &= forward.earliest[stop] <= forward.latest[stop];
        }
        return fits;
    }

    /** The requests that some route may be able to serve. */
    public BitSet servable() {
        return (BitSet) servable.clone();
    }

    public double legCost(Heading heading, int from, int to) {
        return costs.perDistance() * heading.billed.get(from, to) + costs.perDuty() * heading.times.get(from, to);
    }

    public double cost(int[] stops) {
        int terminal = problem.stopCount();
        double cost = baseCost;
        long distance = 0;
        int time = forward.earliest[terminal];
        for (int leg = 0; leg <= stops.length; leg++) {
            int from = leg == 0 ? terminal : stops[leg - 1];
            int to = leg == stops.length ? terminal : stops[leg];
            cost += legCost(forward, from, to);
            distance += forward.billed.get(from, to);
            time = forward.serviceAt(to, (long) time + forward.times.get(from, to));
            if (to != terminal && forward.closes[to]) {
                cost += problem.changePenalty(vehicle, problem.requestOf(to));
            }
        }
        return cost + perShortfall * shortfall(distance, time > dusk);
    }

    /** The guaranteed distance that a route leaves undriven. */
    public long shortfall(long driven, boolean overnight) {
        return Math.max(0, guaranteed + (overnight ? costs.minDistancePerDay() : 0) - driven);
    }

    /** Whether nothing was dropped, so that an earlier and cheaper part of a route is truly the better one. */
    public boolean isFaithful() {
        Vehicle v = problem.vehicle(vehicle);
        boolean timed = maxDuration != Limits.NO_LIMIT;
        boolean plain = v.calendar().breaks().isEmpty()
                && v.travel().rushHours().periods().isEmpty()
                && v.limits().equals(Limits.NONE.withRouteDuration(maxDuration))
                && costs.minDistancePerDay() == 0
                && costs.perDuty() == 0
                && (!timed || v.start().worked().routeSince() == Start.NOT_YET);
        for (Request request : problem.requests()) {
            plain &= request.maxRide() == Limits.NO_LIMIT;
            for (Stop stop : request.stops()) {
                plain &= stop.preference() == null
                        && stop.setup() == 0
                        && (!timed || stop.windows().size() == 1);
            }
        }
        return plain;
    }

    /**
     * For each stop, the most that a route can cost more for leaving it out with the rest of its request; infinite if
     * that could make the route late or overloaded. This is by how much the triangle inequality fails there.
     */
    public double[] skipCosts(Heading heading) {
        int side = heading.step > 0 ? 0 : 1;
        if (skipCosts[side].length == 0) {
            long[] timeSaved = heading.times.savedBeforeTheEnd();
            long[] distanceSaved = heading.billed.savedBeforeTheEnd();
            skipCosts[side] = new double[problem.stopCount()];
            for (int stop = 0; stop < problem.stopCount(); stop++) {
                long time = Math.max(roads.timeSaved(stop), timeSaved[stop]);
                long distance = Math.max(roads.distanceSaved(stop), distanceSaved[stop]);
                boolean lightens = Arrays.stream(heading.loadAfter[stop]).anyMatch(amount -> amount < 0);
                skipCosts[side][stop] =
                        time > 0 || lightens ? Double.POSITIVE_INFINITY : costs.perDistance() * distance;
            }
        }
        return skipCosts[side];
    }

    /** The same for a whole request, wherever in a route it stands. */
    public double costOfOmitting(int request) {
        double cost = 0;
        for (int stop = problem.firstStop(request); stop <= problem.lastStop(request); stop++) {
            cost += Math.max(skipCosts(forward)[stop], skipCosts(backward)[stop]);
        }
        return cost;
    }
}
