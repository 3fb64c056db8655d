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
import java.util.List;
import java.util.Optional;

/** Labelling for all vehicle classes, with what it has learnt about where to be strict. */
public final class Labeller {
    private static final int ROUTES_FOR_A_ROUND = 100;
    private static final int FEWEST_ROUTES_FOR_A_CLASS = 8;

    private final Evaluator evaluator;
    private final Problem problem;
    private final Neighbourhoods neighbourhoods;
    private final Meter meter;
    private final boolean[] weighs;
    private int turn;

    public Labeller(Evaluator evaluator, Neighbourhoods neighbourhoods, Meter meter) {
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
            Tariff tariff = new Tariff(problem, prices);
            List<Column> found = new ArrayList<>();
            for (int tried = 0; tried < networks.size() && found.size() < 2 * ROUTES_FOR_A_ROUND; tried++) {
                turn = (turn + 1) % networks.size();
                if (price(networks.get(turn), tariff, thoroughness, found).isEmpty()) {
                    break;
                }
            }
            return found;
        };
    }

    public ExactPricer exact(List<Network> networks) {
        return prices -> {
            Tariff tariff = new Tariff(problem, prices);
            List<Column> found = new ArrayList<>();
            List<Double> least = new ArrayList<>();
            for (Network network : networks) {
                Optional<Double> reducedCost = price(network, tariff, Thoroughness.EXACT, found);
                if (reducedCost.isEmpty()) {
                    return Optional.empty();
                }
                least.add(reducedCost.get());
            }
            return Optional.of(new ExactPricer.Round(found, least));
        };
    }

    public Optional<Completions> completions(Network network, Prices prices, double gap) {
        return Completions.within(task(network, new Tariff(problem, prices)), gap);
    }

    private Task task(Network network, Tariff tariff) {
        return new Task(network, tariff, neighbourhoods, weighs[problem.classOf(network.relaxation().vehicle)], meter);
    }

    private Optional<Double> price(Network network, Tariff tariff, Thoroughness thoroughness, List<Column> found) {
        Relaxation relaxation = network.relaxation();
        Task task = task(network, tariff);
        int wanted = Math.max(FEWEST_ROUTES_FOR_A_CLASS, ROUTES_FOR_A_ROUND / problem.classes());
        Optional<Labelling.Outcome> outcome = Labelling.price(task, thoroughness, wanted);
        if (outcome.isEmpty()) {
            return Optional.empty();
        }
        List<int[]> routes = outcome.get().routes();
        List<int[]> fitting = routes.stream()
                .filter(stops -> task.weighs() || fitsAtTheStart(relaxation, stops))
                .toList();
        boolean bestOverloaded = !routes.isEmpty() && !fitting.contains(routes.get(0));
        if (bestOverloaded && (thoroughness == Thoroughness.EXACT || 4 * fitting.size() < routes.size())) {
            weighs[problem.classOf(relaxation.vehicle)] = true;
            return price(network, tariff, thoroughness, found);
        }
        fitting.forEach(stops -> found.add(column(relaxation, stops)));
        return Optional.of(outcome.get().least());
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
