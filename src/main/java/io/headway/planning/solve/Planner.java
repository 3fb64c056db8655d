package io.headway.planning.solve;

import static java.util.Objects.requireNonNullElse;

import io.headway.engine.Observer;
import io.headway.engine.Result;
import io.headway.engine.Settings;
import io.headway.engine.Solver;
import io.headway.engine.model.Solution;
import io.headway.engine.route.Evaluator;
import io.headway.engine.route.Rules;
import io.headway.engine.route.Schedule;
import io.headway.engine.search.Solutions;
import io.headway.execution.Route;
import io.headway.execution.Snapshot;
import io.headway.execution.Stop;
import io.headway.execution.timing.Flaw;
import io.headway.execution.timing.Timing;
import io.headway.execution.timing.Translation;
import io.headway.fleet.Amounts;
import io.headway.planning.Breach;
import io.headway.planning.Column;
import io.headway.planning.Plan;
import io.headway.planning.Proposal;
import io.headway.planning.RunOptions;
import io.headway.planning.Unassigned;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Plans a snapshot. The service, the simulator and the command line all come through here. */
public final class Planner {
    private static final int MOST_COLUMNS = 2_000;

    private final Reoptimization reoptimization;
    private final Snapshot snapshot;
    private final Translation translation;
    private final Result result;
    private final List<Breach> breaches = new ArrayList<>();
    private double lockedObjective;

    private Planner(Reoptimization reoptimization, Result result) {
        this.reoptimization = reoptimization;
        this.snapshot = reoptimization.snapshot();
        this.translation = reoptimization.translation();
        this.result = result;
    }

    public static Reoptimization problem(Snapshot snapshot, RunOptions options) {
        return new Reoptimization(snapshot, options);
    }

    /** Building the problem counts towards the time limit, up to half of it. */
    public static Proposal plan(Snapshot snapshot, RunOptions options, Observer observer) {
        long began = System.nanoTime();
        Reoptimization problem = problem(snapshot, options);
        Settings given = options.settings();
        long limit = given.timeLimit().toNanos();
        Duration left = Duration.ofNanos(Math.max(limit / 2, limit - (System.nanoTime() - began)));
        Settings settings = new Settings(left, given.threads(), given.seed(), given.strategy(), given.iterations());
        return proposal(problem, Solver.solve(problem.problem(), settings, problem.hints(), observer));
    }

    /** The proposal that the engine's answer to a problem amounts to. */
    public static Proposal proposal(Reoptimization problem, Result result) {
        Planner planner = new Planner(problem, result);
        return new Proposal(planner.plan(), planner.columns(), planner.gain(), result.iterations());
    }

    private Plan plan() {
        Snapshot planned = snapshot.withRoutes(routes());
        List<String> hire = hire(planned);
        List<String> warnings = new ArrayList<>(translation.warnings());
        warnings.addAll(result.notes());
        Amounts lacking = reoptimization.hiring().lackingWith(hire);
        if (!lacking.names().isEmpty()) {
            warnings.add("With every vehicle hired, the next working day still lacks " + Words.amounts(lacking) + ".");
        }
        double objective =
                Payroll.thousandths(result.solution().objective() + lockedObjective + penaltiesOutsideProblem());
        Plan.Builder plan = Plan.of(Plan.Source.RUN, snapshot.now(), snapshot.plan())
                .takesEffect(reoptimization.takesEffect())
                .score(objective, lowerBound(objective), result.proof().optimal())
                .hiring(hire, reoptimization.hiring().release(planned.routes().values(), hire))
                .estimates(estimates());
        return Figures.describe(plan, planned, LeftOut.of(planned, reasons()), hire, warnings, breaches)
                .build();
    }

    private Collection<Route> routes() {
        Map<String, Route> routes = new HashMap<>();
        translation
                .outsets()
                .forEach(outset ->
                        routes.putIfAbsent(outset.vehicle().id(), outset.route().withTail(List.of())));
        for (Schedule schedule : result.schedules()) {
            int index = schedule.tour().vehicle();
            Route route = translation.outsets().get(index).route();
            List<Flaw> flaws = result.unavoidable().stream()
                    .filter(violation -> violation.vehicle() == index)
                    .map(translation::flaw)
                    .toList();
            Route planned = route.withTail(translation.stops(schedule, flaws));
            flaws.forEach(flaw -> breaches.add(Words.breach(snapshot.setup(), planned, flaw, true)));
            routes.put(route.vehicle(), unturnedIfSame(planned));
        }
        for (Route route : reoptimization.setAside()) {
            if (!route.condition().brokenDown()) {
                Timing timing = Timing.ofTail(snapshot, route, Timing.trips(route.tail()));
                timing.flaws()
                        .forEach(flaw -> breaches.add(Words.breach(snapshot.setup(), timing.route(), flaw, true)));
                lockedObjective += timing.objective();
            }
        }
        return routes.values();
    }

    /** A vehicle that could be turned, but goes on to the same stop, keeps its head. */
    private Route unturnedIfSame(Route route) {
        Route standing = snapshot.route(route.vehicle());
        List<Stop> tail = route.tail().stream().filter(stop -> !stop.rests()).toList();
        boolean goesOn = reoptimization.isDiverted(route.vehicle())
                && !tail.isEmpty()
                && tail.get(0).id().equals(standing.head().get(0).id());
        if (!goesOn) {
            return route;
        }
        Timing direct = Timing.ofTail(snapshot, standing, Timing.trips(tail.subList(1, tail.size())));
        return direct.flaws().isEmpty() ? direct.route() : route;
    }

    private List<String> hire(Snapshot planned) {
        Set<String> hire = new TreeSet<>();
        result.solution().standby().forEach(index -> hire.add(vehicleId(index)));
        planned.routes().values().stream()
                .filter(route -> route.next() != null && Hiring.isForHire(snapshot.setup(), route))
                .forEach(route -> hire.add(route.vehicle()));
        return List.copyOf(hire);
    }

    private String vehicleId(int index) {
        return translation.outsets().get(index).vehicle().id();
    }

    private List<Unassigned> reasons() {
        List<Unassigned> reasons = new ArrayList<>();
        result.reasons()
                .forEach((index, reason) -> reasons.add(Reasons.explain(
                        snapshot, translation, translation.jobs().get(index).request(), reason)));
        reoptimization
                .withoutVehicle()
                .forEach(request ->
                        reasons.add(Reasons.unfit(snapshot, request).orElseGet(() -> Reasons.unavailable(request))));
        return reasons;
    }

    private double penaltiesOutsideProblem() {
        return reoptimization.withoutVehicle().stream()
                .mapToDouble(request -> requireNonNullElse(request.penalty(), 0.0))
                .sum();
    }

    /** Rounded down, so that it stays a bound. */
    private @Nullable Double lowerBound(double objective) {
        OptionalDouble bound = result.proof().lowerBound();
        if (bound.isEmpty()) {
            return null;
        }
        double total = bound.getAsDouble() + lockedObjective + penaltiesOutsideProblem();
        return result.proof().optimal() ? objective : Math.min(objective, Math.floor(total * 1000) / 1000);
    }

    private Plan.Estimates estimates() {
        Result.Proof proof = result.proof();
        return new Plan.Estimates(
                named(
                        proof.requestPrices(),
                        index -> translation.jobs().get(index).request().id()),
                named(proof.vehiclePrices(), this::vehicleId),
                named(proof.depotPrices(), translation.cappedDepots()::get));
    }

    private static Map<String, Double> named(Map<Integer, Double> prices, IntFunction<String> name) {
        Map<String, Double> named = new TreeMap<>();
        prices.forEach((index, price) -> named.merge(name.apply(index), Payroll.cents(price), Math::max));
        return named;
    }

    private List<Column> columns() {
        return result.columns().stream()
                .limit(MOST_COLUMNS)
                .map(tour -> new Column(
                        vehicleId(tour.vehicle()),
                        translation.outsets().get(tour.vehicle()).depot(),
                        Arrays.stream(tour.stops())
                                .mapToObj(translation::task)
                                .map(snapshot::stopId)
                                .toList()))
                .toList();
    }

    private double gain() {
        Solution found = result.solution();
        return Solutions.of(
                        new Evaluator(Rules.of(translation.problem())),
                        reoptimization.hints().standing())
                .filter(standing -> standing.compareService(found) <= 0)
                .map(standing -> standing.objective() - found.objective())
                .orElse(Double.POSITIVE_INFINITY);
    }
}
