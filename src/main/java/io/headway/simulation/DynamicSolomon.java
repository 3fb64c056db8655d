package io.headway.simulation;

import io.headway.api.Json;
import io.headway.api.Refusal;
import io.headway.engine.model.Matrix;
import io.headway.engine.model.Problem;
import io.headway.engine.model.Travel;
import io.headway.exchange.benchmark.Benchmark;
import io.headway.exchange.benchmark.Node;
import io.headway.execution.Route;
import io.headway.execution.Snapshot;
import io.headway.execution.Stop;
import io.headway.fleet.Amounts;
import io.headway.fleet.Depot;
import io.headway.fleet.FleetSettings;
import io.headway.fleet.TimeWindow;
import io.headway.fleet.Vehicle;
import io.headway.request.Request;
import io.headway.request.Task;
import io.headway.simulation.scenario.Call;
import io.headway.simulation.scenario.Scenario;
import io.headway.simulation.scenario.Seeds;
import io.headway.travel.Location;
import io.headway.travel.Roads;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The day that Chen and Xu make of a Solomon file (their section 5.1). Their scaling of time changes no decision, so
 * only its proportions are kept: twenty runs in the depot's window, each in effect a twelfth of an interval later.
 */
public final class DynamicSolomon {
    private static final int RUNS = 20;
    private static final int INTERVAL_OVER_DELAY = 12;

    /** A unit of the file is a kilometre, takes this many seconds, and spans a thousandth of a degree. */
    private static final int SECONDS_PER_UNIT = 240;

    private static final double UNITS_PER_DEGREE = 1000;
    private static final double FURTHEST = 10_000;
    private static final Instant START = Instant.parse("2027-03-01T00:00:00Z");
    private static final FleetSettings SETTINGS = Json.read("""
            {"planning": {"horizon": "P14D", "headLength": "PT0S", "waitBeforeReturn": "P14D",
                          "depotLegDiscount": 0.3, "diversion": true}}
            """, FleetSettings.class);

    private DynamicSolomon() {}

    public static Script script(Benchmark file, long seed) {
        checkShape(file);
        Node depot = file.nodes().get(0);
        List<Node> customers = file.nodes().subList(1, file.nodes().size());
        Duration interval = duration(depot.latest() / RUNS);
        Duration delay = Duration.ofSeconds(interval.toSeconds() / INTERVAL_OVER_DELAY);
        Random random = Seeds.random(seed, 0);
        List<Call> calls = customers.stream()
                .map(customer -> call(customer, depot, interval.plus(delay), random))
                .toList();
        // The paper's fleet has no limit, and no day can use more vehicles than it has orders.
        List<Vehicle> vehicles = IntStream.rangeClosed(1, customers.size())
                .mapToObj(number -> Vehicle.of("vehicle-" + number)
                        .depot("depot")
                        .capacity(capacity(file))
                        .shifts(List.of(new TimeWindow(START, at(depot.latest()))))
                        .build())
                .toList();
        Scenario scenario = new Scenario(
                SETTINGS,
                START,
                List.of(new Depot("depot", place(depot), false, null)),
                vehicles,
                calls,
                List.of(),
                null);
        Instant lastRun = START.plus(interval.multipliedBy(RUNS - 1));
        return new Script(
                scenario,
                DynamicSolomon::straightLines,
                time -> Optional.of(time.plus(interval)).filter(next -> !next.isAfter(lastRun)),
                delay);
    }

    /** What was driven, in the file's units and with no leg rounded. */
    public static double distance(Snapshot end) {
        double distance = 0;
        for (Route route : end.routes().values()) {
            Location here = end.setup().homeOf(end.setup().vehicle(route.vehicle()), null);
            for (Stop stop : route.done()) {
                distance += between(here, stop.location());
                here = stop.location();
            }
        }
        return Tally.cents(distance);
    }

    private static void checkShape(Benchmark file) {
        Problem problem = file.problem();
        boolean solomon = problem.requests().size() == file.nodes().size() - 1
                && problem.stopCount() == problem.requests().size()
                && file.nodes().get(0).id() == 0
                && !problem.vehicles().isEmpty();
        if (!solomon) {
            throw Refusal.invalid("", null, "is not a Solomon file", "Give one with a depot and single deliveries.");
        }
        double longest = (double) SETTINGS.planning().horizon().toSeconds() / SECONDS_PER_UNIT;
        boolean fits = file.nodes().get(0).latest() >= RUNS
                && file.nodes().stream().allMatch(n -> n.latest() <= longest && Math.hypot(n.x(), n.y()) <= FURTHEST);
        if (!fits) {
            throw Refusal.invalid(
                    "",
                    null,
                    "is out of scale",
                    "Give a day of " + RUNS + " to " + longest + " units, and places within " + FURTHEST + ".");
        }
    }

    /** The problem counts loads in a unit of its own, which its demands give away. */
    private static Amounts capacity(Benchmark file) {
        long inThousandths =
                file.nodes().stream().skip(1).mapToLong(Node::demand).sum();
        long inUnits = file.problem().requests().stream()
                .mapToLong(order -> order.peakLoad().get(0))
                .sum();
        return weight(inUnits == 0 ? 0 : file.problem().vehicle(0).capacity().get(0) * (inThousandths / inUnits));
    }

    /** It is called in late enough to matter, and early enough for a vehicle from the depot to be in time. */
    private static Call call(Node customer, Node depot, Duration reaction, Random random) {
        Instant opens = at(customer.earliest());
        Instant closes = at(customer.latest());
        Instant lastChance =
                closes.minus(duration(between(place(depot), place(customer)))).minus(reaction);
        long latest = Duration.between(START, opens.isBefore(lastChance) ? opens : lastChance)
                .toSeconds();
        long calledIn = (long) (latest * (1 + random.nextDouble()) / 2);
        Task pickup = Task.at(place(customer))
                .withWindow(opens, closes)
                .withServiceTime(duration(customer.service()))
                .withLoad(weight(customer.demand()));
        return new Call(
                Request.of(Integer.toString(customer.id())).pickup(pickup).build(),
                calledIn <= 0 ? null : START.plusSeconds(calledIn));
    }

    private static Roads.Measured straightLines(
            List<Location> places, @Nullable String profile, Instant origin, Instant until) {
        Matrix times = Matrix.of(places.size(), (a, b) ->
                (int) duration(between(places.get(a), places.get(b))).toSeconds());
        Matrix metres =
                Matrix.of(places.size(), (a, b) -> (int) Math.round(1000 * between(places.get(a), places.get(b))));
        return new Roads.Measured(Travel.of(times, metres), List.of());
    }

    private static Location place(Node node) {
        return new Location(node.y() / UNITS_PER_DEGREE, node.x() / UNITS_PER_DEGREE);
    }

    private static double between(Location a, Location b) {
        return UNITS_PER_DEGREE * Math.hypot(a.lat() - b.lat(), a.lon() - b.lon());
    }

    /** Rounded up, past the noise of the arithmetic. */
    private static Duration duration(double units) {
        return Duration.ofSeconds((long) Math.ceil(units * SECONDS_PER_UNIT - 1e-6));
    }

    private static Instant at(double units) {
        return START.plus(duration(units));
    }

    private static Amounts weight(long thousandths) {
        return Amounts.ofThousandths(Map.of("weight", thousandths));
    }
}
