package io.headway.engine.search.ruin;

import io.headway.engine.model.Problem;
import io.headway.engine.model.Solution;
import io.headway.engine.route.Evaluator;
import io.headway.engine.route.Route;
import io.headway.engine.route.Rules;
import io.headway.engine.search.Incumbent;
import io.headway.engine.search.draft.Draft;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One large plan that all threads anneal at once. Each claims a district of nearby routes, works on it alone, and hands
 * it back, so a trial costs the same however large the plan is.
 */
final class Districts {
    /** Routes range widely, so a district must be large before most of those that pass its centre belong to it. */
    private static final int MOST_STOPS = 3000;

    private static final int FEWEST_STOPS = 250;

    /** Trials begin only at the stops nearest to the centre, whose neighbours are all at hand. */
    private static final int FOCUS_STOPS = 80;

    private static final int STOPS_PER_IDLE_VEHICLE = 30;

    /** What the threads leave unclaimed gives the next one a choice. */
    private static final double SHARE_CLAIMED = 0.8;

    private static final int FEWEST_ROUTES = 4;

    /** Vehicles, and absent requests, that one thread has to itself, and the stops at which its trials begin. */
    record District(List<Integer> vehicles, List<Integer> requests, List<Integer> focus, long generation) {}

    private final Problem problem;
    private final Geography geography;
    private final int size;
    private final Draft plan;
    private final boolean[] vehicleClaimed;
    private final boolean[] requestClaimed;
    private long generation;
    private @Nullable Solution known;

    Districts(Rules rules, Geography geography, int threads) {
        this.geography = geography;
        problem = rules.problem();
        size = Math.max(FEWEST_STOPS, Math.min(MOST_STOPS, (int) (SHARE_CLAIMED * problem.stopCount() / threads)));
        plan = new Draft(new Evaluator(rules));
        vehicleClaimed = new boolean[problem.vehicles().size()];
        requestClaimed = new boolean[problem.requests().size()];
    }

    /** Whether a plan is large enough to give two threads a district each. */
    static boolean suit(Problem problem, Solution plan) {
        return problem.stopCount() >= 2 * FEWEST_STOPS && plan.tours().size() >= 3 * FEWEST_ROUTES;
    }

    /** Starts again from another plan. Districts that are out are forgotten. */
    synchronized void restart(Solution solution) {
        known = solution;
        plan.load(solution);
        generation++;
        Arrays.fill(vehicleClaimed, false);
        Arrays.fill(requestClaimed, false);
    }

    /** Goes on from the best plan, if that has come from elsewhere. */
    synchronized void follow(Incumbent incumbent) {
        Solution best = incumbent.best();
        if (!best.equals(known)) {
            restart(best);
        }
    }

    /** Brings a thread's draft up to date, and claims the free routes nearest to a stop drawn at random. */
    synchronized District claim(Draft into, boolean[] hopeless, SplittableRandom random) {
        into.copy(plan);
        int centre = random.nextInt(problem.stopCount());
        int place = problem.stop(centre).place();
        double[] distance = new double[vehicleClaimed.length];
        Arrays.setAll(distance, v -> distance(v, place, centre) * (1 + 0.5 * random.nextDouble()));
        List<Integer> vehicles = new ArrayList<>();

        int stops = 0;
        int routes = 0;
        for (int vehicle : nearestFirst(vehicleClaimed, distance)) {
            boolean used = plan.used.contains(vehicle);
            if (used
                    ? stops < size || routes < FEWEST_ROUTES
                    : vehicles.size() - routes < size / STOPS_PER_IDLE_VEHICLE) {
                vehicles.add(vehicle);
                vehicleClaimed[vehicle] = true;
                stops += used ? plan.route(vehicle).size() : 0;
                routes += used ? 1 : 0;
            }
        }
        List<Integer> requests = Arrays.stream(plan.absent.toArray())
                .filter(r -> !requestClaimed[r] && !hopeless[r])
                .boxed()
                .sorted(Comparator.comparingInt(r -> geography.time(place, problem.firstStop(r))))
                .limit(Math.max(1, (long) plan.absent.size() * size / Math.max(1, plan.stops())))
                .toList();
        requests.forEach(r -> requestClaimed[r] = true);
        return new District(vehicles, requests, focus(vehicles, place), generation);
    }

    private List<Integer> focus(List<Integer> vehicles, int place) {
        return vehicles.stream()
                .filter(plan.used::contains)
                .flatMapToInt(v -> Arrays.stream(plan.route(v).tour().stops()))
                .mapToLong(stop -> (long) geography.time(place, stop) << 32 | stop)
                .sorted()
                .limit(FOCUS_STOPS)
                .mapToObj(entry -> (int) entry)
                .toList();
    }

    private static int[] nearestFirst(boolean[] claimed, double[] distance) {
        return IntStream.range(0, claimed.length)
                .filter(v -> !claimed[v])
                .boxed()
                .sorted(Comparator.comparingDouble(v -> distance[v]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** Between the nearest stop of a route and the mean of them all. */
    private double distance(int vehicle, int place, int centre) {
        if (!plan.used.contains(vehicle)) {
            return geography.time(problem.vehicle(vehicle).start().place(), centre);
        }
        Route route = plan.route(vehicle);
        double sum = 0;
        double nearest = Double.POSITIVE_INFINITY;
        for (int p = 0; p < route.size(); p++) {
            int time = geography.time(place, route.stop(p));
            sum += time;
            nearest = Math.min(nearest, time);
        }
        return nearest + sum / route.size();
    }

    /** Takes a district back, unless it now clashes with another over a truck or a depot. Offers the whole plan. */
    synchronized void release(District district, Draft from, Incumbent incumbent) {
        if (district.generation() != generation) {
            return;
        }
        for (int vehicle : district.vehicles()) {
            plan.replace(vehicle, from.routeOrNull(vehicle));
            vehicleClaimed[vehicle] = false;
        }
        district.requests().forEach(r -> requestClaimed[r] = false);
        if (!plan.keepsCommitments()) {
            plan.undo();
        }
        plan.settle();
        if (plan.isBetterThan(incumbent.best())) {
            Solution better = plan.toSolution();
            known = incumbent.offer(better) ? better : known;
        }
    }
}
