package io.headway.engine.tree;

import io.headway.engine.master.ColumnPool;
import io.headway.engine.master.Estimates;
import io.headway.engine.master.Fleet;
import io.headway.engine.master.Plans;
import io.headway.engine.master.cuts.EntryCuts;
import io.headway.engine.model.Problem;
import io.headway.engine.pricing.Column;
import io.headway.engine.pricing.RouteImprover;
import io.headway.engine.pricing.TourStore;
import io.headway.engine.pricing.labelling.Labeller;
import io.headway.engine.pricing.labelling.Meter;
import io.headway.engine.pricing.network.Neighbourhoods;
import io.headway.engine.pricing.network.Network;
import io.headway.engine.pricing.network.Relaxation;
import io.headway.engine.route.Rules;
import io.headway.engine.search.Budget;
import io.headway.engine.search.Incumbent;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** The tools that all nodes of a run share. */
final class Workshop {
    /** Beyond this many stops, the tables of labelling take longer to build than its bound could be worth. */
    static final int MOST_STOPS = 1200;

    /** What the caller gave. */
    record Order(
            Rules rules, ColumnPool pool, Incumbent incumbent, Recipe recipe, int threads, Set<Technique> techniques) {}

    final Problem problem;
    final ColumnPool pool;
    final Incumbent incumbent;
    final Recipe recipe;
    final Budget budget;
    final Fleet fleet;
    final Plans plans;
    final RouteImprover improver;
    final Labeller labeller;
    final List<Relaxation> relaxations;
    final EntryCuts entryCuts;
    final Branching branching;
    final Cutoff cutoff;
    final Promise promise;
    /** Empty unless the recipe prices from a store. */
    final List<Column> stored;

    final Consumer<Estimates> onEstimates;

    private final Set<Technique> techniques;

    Workshop(Order order, Budget budget, Promise promise, Consumer<Estimates> onEstimates) {
        this.budget = budget;
        this.promise = promise;
        this.onEstimates = onEstimates;
        problem = order.rules().problem();
        pool = order.pool();
        incumbent = order.incumbent();
        recipe = order.recipe();
        techniques = order.techniques();
        fleet = new Fleet(order.rules());
        plans = new Plans(fleet, incumbent);
        improver = new RouteImprover(fleet.evaluator(), budget);
        List<Relaxation> built =
                problem.stopCount() > MOST_STOPS ? List.of() : Relaxation.ofClasses(problem, budget::expired);
        relaxations = built.size() == problem.classes() ? built : List.of();
        Neighbourhoods neighbourhoods = new Neighbourhoods(problem);
        if (!relaxations.isEmpty()) {
            neighbourhoods.start(relaxations, uses(Technique.NEIGHBOURHOODS));
        }
        labeller =
                new Labeller(fleet.evaluator(), neighbourhoods, new Meter(budget, promise::onSteps), order.threads());
        entryCuts = new EntryCuts(problem, relaxations);
        branching = new Branching(fleet, techniques);
        cutoff = new Cutoff(problem, relaxations);
        stored = recipe == Recipe.PRELOADED
                ? TourStore.fill(fleet.evaluator(), fleet.bareRoutes(incumbent.best()), budget)
                : List.of();
    }

    boolean uses(Technique technique) {
        return techniques.contains(technique);
    }

    List<Network> networks() {
        return relaxations.stream().map(Network::of).toList();
    }
}
