package io.headway.engine;

import io.headway.engine.model.Costs;
import io.headway.engine.model.Limits;
import io.headway.engine.model.Load;
import io.headway.engine.model.Matrix;
import io.headway.engine.model.Policy;
import io.headway.engine.model.Problem;
import io.headway.engine.model.Request;
import io.headway.engine.model.RushHours;
import io.headway.engine.model.Start;
import io.headway.engine.model.Stop;
import io.headway.engine.model.Tour;
import io.headway.engine.model.Travel;
import io.headway.engine.model.Vehicle;
import io.headway.engine.model.Window;
import io.headway.engine.model.WorkCalendar;
import io.headway.engine.model.WorkCalendar.Break;
import io.headway.engine.model.WorkCalendar.Kind;
import io.headway.engine.route.Evaluator;
import io.headway.engine.route.Rules;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

/** Small synthetic problems in minutes and kilometres, with each rule on or off. What is carried can be delivered. */
public final class RandomProblems {
    /** The rules and the oddities that a problem can have. */
    public enum Feature {
        SEVERAL_DELIVERIES,
        SINGLE_STOPS,
        SEVERAL_WINDOWS,
        DIMENSIONS,
        FEATURES,
        PRIORITIES,
        PENALTIES,
        PINS,
        CARRIED,
        MIXED_FLEET,
        FIXED_COSTS,
        ASYMMETRIC,
        SHORT_CUTS,
        MISSING_ROADS,
        OPEN_ENDS,
        SPEED_FACTORS,
        DEPOT_CAPS,
        DEPOT_CHOICE,
        HIRING,
        CHANGE_PENALTY,
        SETUP,
        PREFERRED,
        RIDES,
        LUNCH,
        NIGHTS,
        DAYS_OFF,
        SHIFTS,
        ROADSIDE_BREAKS,
        GUARANTEE,
        HOURLY_PAY,
        DAILY_LIMITS,
        DRIVING_BREAK,
        DURATION,
        TOTALS,
        RUSH_HOURS;

        /** Those under which a route's cost and times follow from single windows and distance alone. */
        public static final Set<Feature> PLAIN = Set.of(
                SEVERAL_DELIVERIES,
                SINGLE_STOPS,
                DIMENSIONS,
                FEATURES,
                PRIORITIES,
                PENALTIES,
                PINS,
                CARRIED,
                MIXED_FLEET,
                FIXED_COSTS,
                ASYMMETRIC,
                SHORT_CUTS,
                MISSING_ROADS,
                OPEN_ENDS,
                SPEED_FACTORS,
                DEPOT_CAPS,
                DEPOT_CHOICE,
                HIRING,
                CHANGE_PENALTY);
    }

    private static final int DAY = 1440;
    private static final int PLACES = 9;

    private final Random random;
    private final Set<Feature> features;
    private final int days;
    private final Travel travel;

    private RandomProblems(Random random, Set<Feature> features) {
        this.random = random;
        this.features = features;
        days = has(Feature.NIGHTS) || has(Feature.DAYS_OFF) || has(Feature.DAILY_LIMITS) ? 2 : 1;
        travel = travel();
    }

    /** Each of the given features with the given chance. */
    public static Set<Feature> some(Random random, Set<Feature> from, double chance) {
        Set<Feature> chosen = EnumSet.noneOf(Feature.class);
        for (Feature feature : Feature.values()) {
            if (random.nextDouble() < chance && from.contains(feature)) {
                chosen.add(feature);
            }
        }
        return chosen;
    }

    /** Any features, from few to many. */
    public static Set<Feature> any(Random random) {
        return some(random, EnumSet.allOf(Feature.class), 0.05 + 0.35 * random.nextDouble());
    }

    public static Problem next(Random random, int requests, Set<Feature> features) {
        while (true) {
            Problem problem = new RandomProblems(random, features).problem(requests);
            Evaluator evaluator = new Evaluator(Rules.of(problem));
            if (IntStream.range(0, problem.vehicles().size())
                    .allMatch(v -> evaluator.route(carried(problem, v)) != null)) {
                return problem;
            }
        }
    }

    /** A vehicle's carried stops in the order of their numbers. */
    public static Tour carried(Problem problem, int vehicle) {
        return new Tour(
                vehicle,
                problem.carriedBy(vehicle).stream()
                        .flatMapToInt(r -> IntStream.rangeClosed(problem.firstStop(r), problem.lastStop(r)))
                        .toArray());
    }

    private boolean has(Feature feature) {
        return features.contains(feature);
    }

    private boolean maybe(Feature feature) {
        return has(feature) && random.nextBoolean();
    }

    private int between(int least, int most) {
        return least + random.nextInt(most - least + 1);
    }

    private Travel travel() {
        int[] x = random.ints(PLACES, 0, 120).toArray();
        int[] y = random.ints(PLACES, 0, 120).toArray();
        Matrix plain = Matrix.of(
                PLACES,
                (a, b) -> (int) Math.ceil(Math.hypot(x[a] - x[b], y[a] - y[b]))
                        + (has(Feature.ASYMMETRIC) ? Math.max(0, y[b] - y[a]) / 2 + 1 : 0));
        Matrix distances = Matrix.of(PLACES, (a, b) -> warped(plain.get(a, b)));
        Matrix times = Matrix.of(
                PLACES,
                (a, b) -> has(Feature.MISSING_ROADS) && random.nextInt(12) == 0
                        ? Travel.NO_ROAD
                        : warped(plain.get(a, b)));
        Travel roads = Travel.of(times, distances);
        List<RushHours.Period> rush = List.of(
                new RushHours.Period(420, 570, 0.5),
                new RushHours.Period(900, 1080, 0.7),
                new RushHours.Period(DAY + 420, DAY + 570, 0.5));
        return has(Feature.RUSH_HOURS) ? roads.during(new RushHours(rush)) : roads;
    }

    private int warped(int leg) {
        return has(Feature.SHORT_CUTS) ? leg * between(2, 20) / 10 : leg;
    }

    private Problem problem(int count) {
        int trucks = between(1, 3);
        List<Vehicle> vehicles = new ArrayList<>();
        List<Request> requests = new ArrayList<>();
        Vehicle common = vehicle(0);
        for (int truck = 0; truck < trucks; truck++) {
            Vehicle vehicle = has(Feature.MIXED_FLEET)
                    ? vehicle(truck)
                    : common.toBuilder(truck).build();
            if (maybe(Feature.CARRIED)) {
                vehicles.add(underWay(vehicle));
                for (int carried = between(0, 2); carried > 0 && requests.size() < count; carried--) {
                    requests.add(carriedRequest(truck));
                }
                continue;
            }
            vehicles.add(vehicle);
            if (maybe(Feature.DEPOT_CHOICE)) {
                int home = (vehicle.home() + 1) % PLACES;
                vehicles.add(new Vehicle(
                        truck,
                        vehicle.depot() < 0 ? -1 : 1 - vehicle.depot(),
                        Start.fresh(home, vehicle.start().time()),
                        home,
                        home,
                        vehicle.until(),
                        vehicle.waitBeforeReturn(),
                        vehicle.capacity(),
                        vehicle.features(),
                        vehicle.travel(),
                        vehicle.costs(),
                        vehicle.limits(),
                        vehicle.calendar(),
                        vehicle.forHire()));
            }
        }
        while (requests.size() < count) {
            requests.add(request(trucks));
        }
        Policy policy = new Policy(
                between(0, 2) / 2.0,
                has(Feature.CHANGE_PENALTY) ? between(5, 60) : 0,
                has(Feature.DEPOT_CAPS) ? List.of(between(0, 2), between(1, 2)) : List.of(),
                has(Feature.HIRING) ? Load.of(between(1, 30)) : Load.NONE);
        return new Problem(vehicles, requests, policy);
    }

    private Vehicle vehicle(int truck) {
        int home = random.nextInt(3);
        Costs costs = new Costs(
                has(Feature.FIXED_COSTS) || has(Feature.HIRING) ? (random.nextBoolean() ? between(20, 200) : 5000) : 0,
                between(2, 5) / 4.0,
                has(Feature.GUARANTEE) ? between(50, 300) : 0,
                has(Feature.NIGHTS) ? between(0, 80) : 0,
                has(Feature.HOURLY_PAY) ? between(1, 4) / 8.0 : 0);
        return Vehicle.of(truck, home, maybe(Feature.SPEED_FACTORS) ? travel.atSpeed(between(7, 13) / 10.0) : travel)
                .start(Start.fresh(
                        has(Feature.OPEN_ENDS) && random.nextInt(4) == 0 ? Vehicle.NOWHERE : home, between(300, 480)))
                .end(maybe(Feature.OPEN_ENDS) ? between(-1, 3) : home)
                .until(days == 1 ? between(1000, 1400) : 3 * DAY + 1200)
                .depot(has(Feature.DEPOT_CAPS) ? random.nextInt(2) : Vehicle.NO_DEPOT)
                .waitBeforeReturn(150 * home)
                .capacity(load(8, 16))
                .features(maybe(Feature.FEATURES) ? Set.of("lift") : Set.of())
                .costs(costs)
                .limits(limits())
                .calendar(calendar())
                .forHire(maybe(Feature.HIRING))
                .build();
    }

    private Vehicle underWay(Vehicle vehicle) {
        int time = between(500, 760);
        int since = time - between(60, 150);
        int driving = between(0, 55);
        Start.Worked worked = new Start.Worked(between(0, 150), driving, since, driving, since);
        Start start = new Start(
                random.nextInt(PLACES),
                time,
                time - (random.nextBoolean() ? 0 : between(0, 55)),
                true,
                random.nextBoolean(),
                worked);
        return vehicle.toBuilder()
                .start(start)
                .depot(Vehicle.NO_DEPOT)
                .forHire(false)
                .build();
    }

    private Limits limits() {
        Limits limits = Limits.NONE;
        if (has(Feature.DAILY_LIMITS)) {
            limits = limits.withDaily(random.nextBoolean() ? between(350, 700) : Limits.NO_LIMIT, between(200, 500));
        }
        if (has(Feature.DRIVING_BREAK)) {
            limits = limits.withDrivingBreak(between(60, 200), between(15, 45));
        }
        if (has(Feature.DURATION)) {
            limits = limits.withRouteDuration(between(300, 700) + (days > 1 && random.nextBoolean() ? DAY : 0));
        }
        return has(Feature.TOTALS)
                ? limits.withTotals(new Limits.Totals(between(3, 8), between(300, 700), between(300, 700)))
                : limits;
    }

    private WorkCalendar calendar() {
        List<Break> breaks = new ArrayList<>();
        for (int day = 0; day < 4; day++) {
            int midnight = day * DAY;
            if (has(Feature.ROADSIDE_BREAKS) && day == 0) {
                breaks.add(Break.roadside(List.of(new Window(500, 520), new Window(560, 600)), 20));
            }
            if (has(Feature.LUNCH)) {
                breaks.add(Break.lunch(new Window(midnight + 660, midnight + 795), 45));
            }
            if (has(Feature.SHIFTS) && day == 0) {
                breaks.add(Break.rest(Kind.HOME, 900, 0, 960));
            }
            if (has(Feature.DAYS_OFF) && day == 1) {
                breaks.add(Break.rest(Kind.HOME, midnight + 1260, 540, midnight + 2 * DAY + 360));
            } else if (has(Feature.NIGHTS)) {
                breaks.add(Break.rest(Kind.NIGHT, midnight + 1260, between(500, 660), midnight + DAY + 360));
            }
        }
        // The second night has 23 or 25 hours as often as 24.
        int change = 60 * between(-1, 1);
        return new WorkCalendar(
                List.of(DAY, 2 * DAY + change, 3 * DAY + change), breaks, List.of(between(3, 5), between(6, 8)));
    }

    private Load load(int least, int most) {
        return has(Feature.DIMENSIONS)
                ? Load.of(between(least, most), between(least, most))
                : Load.of(between(least, most));
    }

    private Request carriedRequest(int truck) {
        Load load = load(1, 4);
        Load more = maybe(Feature.SEVERAL_DELIVERIES) ? load(1, 2) : Load.NONE;
        List<Stop> stops = new ArrayList<>(List.of(stop(between(600, 800), load.negated())));
        if (more.dimensions() > 0) {
            stops.add(stop(between(800, 900), more.negated()));
        }
        return Request.of(stops)
                .startLoad(load.plus(more))
                .carriedBy(truck)
                .standingOn(truck)
                .build();
    }

    private Request request(int trucks) {
        int opens = between(360, 720) + (days > 1 && random.nextInt(3) == 0 ? DAY : 0);
        boolean single = has(Feature.SINGLE_STOPS) && random.nextInt(4) > 0;
        boolean noPickup = single && random.nextInt(3) > 0;
        int drops = single ? (noPickup ? 1 : 0) : 1;
        drops += drops > 0 && maybe(Feature.SEVERAL_DELIVERIES) ? 1 : 0;
        List<Stop> stops = new ArrayList<>();
        Load total = drops == 0 ? load(1, 6) : Load.NONE;
        int due = opens + (days > 1 && opens < DAY && random.nextBoolean() ? DAY - 200 : 0);
        for (int drop = 0; drop < drops; drop++) {
            Load load = load(1, 8 / drops);
            total = total.plus(load);
            due += between(0, 120);
            stops.add(stop(due, load.negated()));
        }
        if (!noPickup) {
            stops.add(0, stop(opens, total));
        }
        return Request.of(stops)
                .startLoad(noPickup ? total : Load.NONE)
                .requires(has(Feature.FEATURES) && random.nextInt(3) == 0 ? Set.of("lift") : Set.of())
                .priority(has(Feature.PRIORITIES) ? random.nextInt(3) : 0)
                .penalty(maybe(Feature.PENALTIES) ? (Double) (double) between(20, 400) : null)
                .pinnedTo(has(Feature.PINS) && random.nextInt(3) == 0 ? random.nextInt(trucks) : Request.ANY_TRUCK)
                .standingOn(maybe(Feature.CHANGE_PENALTY) ? random.nextInt(trucks) : Request.ANY_TRUCK)
                .maxRide(maybe(Feature.RIDES) ? between(100, 400) : Limits.NO_LIMIT)
                .build();
    }

    private Stop stop(int opens, Load change) {
        int closes = opens + between(40, 500);
        List<Window> windows = maybe(Feature.SEVERAL_WINDOWS)
                ? List.of(
                        new Window(opens, opens + between(5, 60)),
                        new Window(opens + between(100, 200), opens + between(220, 500)))
                : List.of(new Window(opens, closes));
        int preferred = between(opens - 30, closes);
        Stop.Preference preference = maybe(Feature.PREFERRED)
                ? new Stop.Preference(
                        new Window(preferred, preferred + between(0, 60)), between(0, 8) / 4.0, between(0, 8) / 4.0)
                : null;
        return new Stop(
                random.nextInt(PLACES),
                windows,
                between(0, 20),
                maybe(Feature.SETUP) ? between(5, 25) : 0,
                change,
                preference);
    }
}
