package io.headway.engine.pricing.labelling;

import io.headway.engine.model.Problem;
import io.headway.engine.model.Request;
import io.headway.engine.pricing.Column;
import io.headway.engine.pricing.ExactPricer;
import io.headway.engine.pricing.Pricer;
import io.headway.engine.pricing.Prices;
import io.headway.engine.pricing.network.Neighbourhoods;
import io.headway.engine.pricing.network.Network;
import io.headway.engine.pricing.network.Relaxation;
import io.headway.engine.route.Evaluator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Labelling for all vehicle classes, with what it has learnt about where to be strict. */
public final class Labeller {
    private static final int ROUTES_FOR_A_ROUND = 100;
    private static final int FEWEST_ROUTES_FOR_A_CLASS = 8;

    /** A heuristic is passed over unless exact pricing takes this many times as long. */
    private static final int WORTHWHILE_SPEEDUP = 4;

    /** Completion bounds save up to about a quarter of the steps, so they may take only a small share of the last round's. */
    private static final int STEPS_FOR_A_BOUNDING_STEP = 40;

    private final Evaluator evaluator;
    private final Problem problem;
    private final Neighbourhoods neighbourhoods;
    private final Meter meter;
    private final int threads;
    private final boolean[] weighs;
    private final Map<Relaxation, List<Deadlines>> deadlines = new ConcurrentHashMap<>();
    /** For each thoroughness, the steps that one class last took. */
    private final Map<Thoroughness, Long> effort = new EnumMap<>(Thoroughness.class);

    private int turn;

    public Labeller(Evaluator evaluator, Neighbourhoods neighbourhoods, Meter meter, int threads) {
        this.threads = threads;
        this.evaluator = evaluator;
        this.neighbourhoods = neighbourhoods;
        this.meter = meter;
        problem = evaluator.rules().problem();
        weighs = new boolean[problem.classes()];
        // Where all goods come from the depot, labels ignore them until a route turns out to be overloaded.
        boolean fromDepot =
                problem.requests().stream().allMatch(request -> request.stops().size() == 1 && !keepsGoods(request));
        boolean paired = problem.requests().stream()
                .noneMatch(request -> request.startLoad().dimensions() > 0 || keepsGoods(request));
        Arrays.fill(weighs, !fromDepot && !paired);
    }

    private static boolean keepsGoods(Request request) {
        var load = request.startLoad();
        for (var stop : request.stops()) {
            load = load.plus(stop.loadChange());
        }
        return load.dimensions() > 0;
    }

    public Neighbourhoods neighbourhoods() {
        return neighbourhoods;
    }

    public Meter meter() {
        return meter;
    }

    /** With many classes, each call takes up where the last left off, and stops when it has enough. */
    public Pricer heuristic(List<Network> networks, Thoroughness thoroughness) {
        return (prices, used) -> {
            long exact = effort.getOrDefault(Thoroughness.EXACT, 0L);
            if (exact > 0 && exact < WORTHWHILE_SPEEDUP * effort.getOrDefault(thoroughness, 0L)) {
                return List.of();
            }
            Tariff tariff = new Tariff(problem, prices);
            List<Column> found = new ArrayList<>();
            boolean going = true;
            for (int tried = 0;
                    going && tried < networks.size() && found.size() < 2 * ROUTES_FOR_A_ROUND;
                    tried += threads) {
                List<Network> batch = new ArrayList<>();
                while (batch.size() < Math.min(threads, networks.size() - tried)) {
                    turn = (turn + 1) % networks.size();
                    batch.add(networks.get(turn));
                }
                going = priceAll(batch, tariff, thoroughness, found).isPresent();
            }
            return found;
        };
    }

    public ExactPricer exact(List<Network> networks) {
        return prices -> {
            List<Column> found = new ArrayList<>();
            return priceAll(networks, new Tariff(problem, prices), Thoroughness.EXACT, found)
                    .map(least -> new ExactPricer.Round(found, least));
        };
    }

    public Optional<Completions> completions(Network network, Prices prices, double gap) {
        return Completions.within(task(network, new Tariff(problem, prices), meter), gap);
    }

    private Task task(Network network, Tariff tariff, Meter counter) {
        Relaxation relaxation = network.relaxation();
        long bytes = meter.memory() / 2 / problem.classes();
        List<Deadlines> both = deadlines.computeIfAbsent(relaxation, unused -> Deadlines.of(relaxation, bytes));
        return new Task(network, tariff, neighbourhoods, both, weighs[problem.classOf(relaxation.vehicle)], counter);
    }

    /** The least reduced cost of each class, if all finished. */
    private Optional<List<Double>> priceAll(
            List<Network> networks, Tariff tariff, Thoroughness thoroughness, List<Column> found) {
        long before = meter.steps();
        List<Optional<Labelling.Outcome>> outcomes = sideBySide(networks, tariff, thoroughness);
        List<Double> least = new ArrayList<>();
        for (int c = 0; c < networks.size(); c++) {
            Network network = networks.get(c);
            Optional<Labelling.Outcome> outcome = outcomes.get(c).or(() -> alone(network, tariff, thoroughness));
            if (outcome.isPresent()
                    && needsWeighing(network.relaxation(), outcome.get().routes(), thoroughness)) {
                weighs[problem.classOf(network.relaxation().vehicle)] = true;
                outcome = alone(network, tariff, thoroughness);
            }
            if (outcome.isEmpty()) {
                break;
            }
            outcome.get().routes().stream()
                    .filter(stops -> fits(network.relaxation(), stops))
                    .forEach(stops -> found.add(column(network.relaxation(), stops)));
            least.add(outcome.get().least());
        }
        effort.put(thoroughness, (meter.steps() - before) / Math.max(1, networks.size()));
        return Optional.of(least).filter(some -> some.size() == networks.size());
    }

    /** Threads learn nothing and share the memory, so a class that needs either is left for {@link #alone}. */
    private List<Optional<Labelling.Outcome>> sideBySide(
            List<Network> networks, Tariff tariff, Thoroughness thoroughness) {
        List<Optional<Labelling.Outcome>> outcomes =
                new ArrayList<>(Collections.nCopies(networks.size(), Optional.empty()));
        int crew = Math.min(threads, networks.size());
        if (crew > 1) {
            List<Meter> meters =
                    Stream.generate(() -> meter.forOneOf(crew)).limit(crew).toList();
            Crew.run(networks.size(), crew, (c, thread) -> {
                if (!meters.get(thread).exhausted()) {
                    outcomes.set(
                            c,
                            labelling(task(networks.get(c), tariff, meters.get(thread)), thoroughness)
                                    .price(wanted()));
                }
            });
            meters.forEach(own -> meter.count(own.steps()));
        }
        return outcomes;
    }

    private Optional<Labelling.Outcome> alone(Network network, Tariff tariff, Thoroughness thoroughness) {
        while (!meter.exhausted()) {
            Labelling labelling = labelling(task(network, tariff, meter), thoroughness);
            Optional<Labelling.Outcome> outcome = labelling.price(wanted());
            if (outcome.isPresent() || !labelling.forbidCycle()) {
                return outcome;
            }
        }
        return Optional.empty();
    }

    private Labelling labelling(Task task, Thoroughness thoroughness) {
        Labelling labelling = new Labelling(task, thoroughness, Labelling.skips(task, thoroughness));
        if (thoroughness == Thoroughness.EXACT) {
            labelling.boundCompletions(effort.getOrDefault(thoroughness, 0L) / STEPS_FOR_A_BOUNDING_STEP);
        }
        return labelling;
    }

    private int wanted() {
        return Math.max(FEWEST_ROUTES_FOR_A_CLASS, ROUTES_FOR_A_ROUND / problem.classes());
    }

    private boolean needsWeighing(Relaxation relaxation, List<int[]> routes, Thoroughness thoroughness) {
        return !routes.isEmpty()
                && !fits(relaxation, routes.get(0))
                && (thoroughness == Thoroughness.EXACT
                        || 4
                                        * routes.stream()
                                                .filter(stops -> fits(relaxation, stops))
                                                .count()
                                < routes.size());
    }

    private boolean fits(Relaxation relaxation, int[] stops) {
        return weighs[problem.classOf(relaxation.vehicle)] || fitsAtTheStart(relaxation, stops);
    }

    private static boolean fitsAtTheStart(Relaxation relaxation, int[] stops) {
        for (int d = 0; d < relaxation.capacity.length; d++) {
            long load = 0;
            for (int stop : stops) {
                load += relaxation.forward.loadBefore[relaxation.problem.requestOf(stop)][d];
            }
            if (load > relaxation.capacity[d]) {
                return false;
            }
        }
        return true;
    }

    private Column column(Relaxation relaxation, int[] stops) {
        double relaxed = relaxation.cost(stops);
        double cost = evaluator.cost(relaxation.vehicle, stops, stops.length);
        boolean real = cost - relaxed < Pricer.TOLERANCE / 10;
        return new Column(problem, problem.classOf(relaxation.vehicle), stops, real ? cost : relaxed, real);
    }
}
