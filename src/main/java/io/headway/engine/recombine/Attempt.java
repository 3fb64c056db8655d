package io.headway.engine.recombine;

import io.headway.engine.master.Blend;
import io.headway.engine.master.ColumnGeneration;
import io.headway.engine.master.Dive;
import io.headway.engine.master.Fleet;
import io.headway.engine.master.Formulation;
import io.headway.engine.master.Goal;
import io.headway.engine.master.Master;
import io.headway.engine.master.Plans;
import io.headway.engine.master.Tally;
import io.headway.engine.model.Problem;
import io.headway.engine.model.Solution;
import io.headway.engine.pricing.Column;
import io.headway.engine.pricing.Inspection;
import io.headway.engine.pricing.Pricer;
import io.headway.engine.pricing.RouteImprover;
import io.headway.engine.search.Budget;
import io.headway.engine.search.Incumbent;
import io.headway.engine.search.Solutions;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;

/** One try at a better plan for a part: column generation by heuristics, and then a dive. It proves nothing. */
final class Attempt {
    /** New routes are priced only in the first part of the time, so that the rest is left for a plan. */
    private static final double PRICING_SHARE = 0.6;

    /** Pricing has tailed off when a few rounds add less than this share of what it has gained, or of a vehicle. */
    private static final double TAIL = 0.025;

    /** These three are shares of the part's running cost. */
    private static final double LEAST_GAIN_FOR_TAIL = 0.01;

    private static final double GAIN_WORTH_A_DIVE = 0.0005;
    private static final double LOSS_THAT_ENDS_A_DIVE = 0.1;

    private static final int DIVE_ROUNDS = 3;

    private final Fleet fleet;
    private final Solution start;
    private final Incumbent best;
    private final Plans plans;
    private final Budget budget;
    private final List<Pricer> pricers;
    private final List<Column> useful = new ArrayList<>();
    private double routesOfMaster = Double.NaN;

    /** @param known columns of the part that are at hand */
    Attempt(Part part, List<Column> known, Budget budget) {
        this.budget = budget;
        fleet = new Fleet(part.rules);
        Problem problem = fleet.problem();
        start = Solutions.of(fleet.evaluator(), part.standing()).orElseThrow();
        best = new Incumbent(start);
        plans = new Plans(fleet, best);
        pricers = List.of(
                new Inspection(known, problem.requests().size(), problem.classes()),
                new RouteImprover(fleet.evaluator(), budget));
    }

    /** The best plan found for the part, if it is better than what stood. */
    Optional<Solution> answer() {
        return Optional.of(best.best()).filter(plan -> plan.isBetterThan(start));
    }

    /** The columns that the master ended with. */
    List<Column> useful() {
        return useful;
    }

    /** Whether the master, once pricing had tailed off, saw no way to do with a route less. */
    boolean needsEveryRoute() {
        return routesOfMaster > start.tours().size() - 1 + Blend.TOLERANCE;
    }

    /** Leaves the count of routes free to fall, and gives up once a whole route can no longer be saved. */
    void saveRoute() {
        double ceiling = start.objective() - fleet.leastFixedCost() + runningCost();
        try (Master master = master(List.of())) {
            if (generate(master, () -> TAIL * fleet.leastFixedCost()) && master.value() < ceiling) {
                dive(master, () -> Math.min(ceiling, cutoff()));
            }
        }
    }

    /** @param holdsCount with the count of routes held up, duals tell what distance requests cost, not what vehicles do */
    void lowerCost(boolean holdsCount, SplittableRandom random) {
        List<Tally> tallies = holdsCount
                ? List.of(Tally.atLeast(
                        Tally.Counted.WITH_ROUTE, fleet.classes(), start.tours().size()))
                : List.of();
        try (Master master = master(tallies)) {
            DoubleSupplier tail = () -> TAIL * Math.max(cutoff() - master.value(), LEAST_GAIN_FOR_TAIL * runningCost());
            if (generate(master, tail) && master.value() < cutoff() - GAIN_WORTH_A_DIVE * runningCost()) {
                dive(master, () -> cutoff() + LOSS_THAT_ENDS_A_DIVE * runningCost());
                plans.round(master)
                        .filter(dived -> !dived.tours().isEmpty()
                                && Math.abs(dived.objective() - start.objective())
                                        > Solution.tolerance(start.objective()))
                        .map(dived -> Polish.of(fleet.evaluator().rules(), dived, best.best(), random, budget))
                        .ifPresent(polished -> {
                            best.offer(polished);
                            useful.addAll(fleet.columnsOf(polished));
                        });
            }
        }
    }

    private double runningCost() {
        return Math.abs(start.objective() - start.tours().size() * fleet.leastFixedCost());
    }

    private double cutoff() {
        return best.best().objective() - Solution.tolerance(start.objective());
    }

    private Master master(List<Tally> tallies) {
        Master master = new Master(
                new Formulation(fleet, Goal.asWellServedAs(start), tallies, new BitSet()), start.objective(), budget);
        master.add(fleet.columnsOf(start));
        return master;
    }

    /** Says whether there is time left for a dive. */
    private boolean generate(Master master, DoubleSupplier tail) {
        boolean tailedOff =
                generation(master).runFromBelow(tail, new Slice(budget, PRICING_SHARE * budget.secondsLeft()));
        routesOfMaster = tailedOff ? master.blend().routes() : Double.NaN;
        useful.addAll(master.columns());
        return master.solve();
    }

    private void dive(Master master, DoubleSupplier cutoff) {
        Dive.run(master, generation(master), plans, DIVE_ROUNDS, cutoff);
    }

    private ColumnGeneration generation(Master master) {
        return new ColumnGeneration(master, pricers, found -> {});
    }
}
