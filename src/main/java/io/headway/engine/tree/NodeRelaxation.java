package io.headway.engine.tree;

import io.headway.engine.master.ColumnGeneration;
import io.headway.engine.master.Estimates;
import io.headway.engine.master.Formulation;
import io.headway.engine.master.Master;
import io.headway.engine.pricing.Column;
import io.headway.engine.pricing.Cut;
import io.headway.engine.pricing.ExactPricer;
import io.headway.engine.pricing.Inspection;
import io.headway.engine.pricing.Pricer;
import io.headway.engine.pricing.Prices;
import io.headway.engine.pricing.labelling.Meter;
import io.headway.engine.pricing.labelling.Thoroughness;
import io.headway.engine.pricing.network.Neighbourhoods;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** The linear relaxation of a node, solved by column generation. */
final class NodeRelaxation implements AutoCloseable {
    static final long NO_STEP_LIMIT = Long.MAX_VALUE / 2;

    /** Looking at more of the pool each round would take longer than labelling. */
    private static final int POOLED_COLUMNS = 10_000;

    /** With more, every round is dear, so exact ones, which give a bound, come early and often. */
    private static final int FEW_CLASSES = 10;

    private static final int ROUNDS_BETWEEN_BOUNDS = 20;

    /** Prices at which exact pricing finished, and the bound that they gave. */
    record Proof(Prices prices, double bound) {}

    private final Tree tree;
    private final Workshop shop;
    private final Node node;
    private Master master;
    private Optional<Proof> proof = Optional.empty();
    private long stepsOfLastRound;
    private boolean solved;

    NodeRelaxation(Tree tree, Node node) {
        this.tree = tree;
        this.node = node;
        shop = tree.shop;
        master = newMaster(node.cuts);

        Neighbourhoods neighbourhoods = shop.labeller.neighbourhoods();
        master.add(node.columns.stream()
                .filter(column -> node.admits(column) && (column.isReal() || neighbourhoods.permits(column.stops())))
                .toList());
    }

    Master master() {
        return master;
    }

    /** Whether the master holds the optimum, as far as this node's kind of pricing can tell. */
    boolean isSolved() {
        return solved;
    }

    Optional<Proof> proof() {
        return proof;
    }

    long stepsOfLastRound() {
        return stepsOfLastRound;
    }

    Master newMaster(List<Cut> cuts) {
        Formulation rows = new Formulation(shop.fleet, tree.goal, node.tallies(), node.required());
        rows.cuts().addAll(cuts);
        return new Master(rows, shop.incumbent.best().objective(), shop.budget);
    }

    /** Prices by heuristics alone, which proves nothing. Says whether the master is solved. */
    boolean warmUp() {
        shop.labeller.meter().allow(NO_STEP_LIMIT);
        return new ColumnGeneration(master, pricers(shop.recipe.pricesExactly(node.depth)), shop.pool::addAll)
                .run(Integer.MAX_VALUE, false, tree.hopeless());
    }

    boolean solve() {
        return solve(NO_STEP_LIMIT);
    }

    /** Says whether it is solved and the node still open. It is not if a round of exact pricing takes more steps. */
    boolean solve(long stepLimit) {
        solved = false;
        Meter meter = shop.labeller.meter();
        boolean exact = shop.recipe.pricesExactly(node.depth) && !node.networks.isEmpty();
        ColumnGeneration generation = new ColumnGeneration(master, pricers(exact), shop.pool::addAll);
        while (!tree.isInterrupted()) {
            meter.allow(NO_STEP_LIMIT);
            boolean brief = exact && node.listed == null && node.networks.size() > FEW_CLASSES;
            if (!generation.run(brief ? ROUNDS_BETWEEN_BOUNDS : Integer.MAX_VALUE, false, tree.hopeless())) {
                return false;
            }
            node.estimate = master.value();
            offerPlan();
            if (!exact) {
                solved = true;
                return true;
            }
            Prices prices = master.rows().prices(master.duals());
            long before = meter.steps();
            meter.allow(stepLimit);
            Optional<ExactPricer.Round> round = exactPricer().priceExactly(prices);

            if (round.isEmpty()) {
                return false;
            }
            stepsOfLastRound = meter.steps() - before;
            prove(prices, master.rows().bound(master.duals(), round.get().least()));
            if (node.bound >= tree.cutoff()) {
                return false;
            }
            if (!generation.offer(round.get().columns(), prices)) {
                solved = true;
                return true;
            }
        }
        return false;
    }

    private void prove(Prices prices, double bound) {
        proof = Optional.of(new Proof(prices, bound));
        node.bound = Math.max(node.bound, bound);
        shop.promise.onBound();
        tree.report();
    }

    private void offerPlan() {
        boolean unbroken = !master.blend().artificial();
        if (unbroken
                && node.depth == 0
                && tree.hasCosts()
                && master.rows().cuts().isEmpty()) {
            shop.onEstimates.accept(Estimates.of(master.rows(), master.duals()));
        }
        if (shop.uses(Technique.PRIMAL_HEURISTICS)
                || (unbroken && master.blend().isWhole())) {
            shop.plans.offer(master);
        }
    }

    private Inspection inspection(List<Column> columns) {
        return new Inspection(columns, shop.problem.requests().size(), shop.problem.classes());
    }

    private Inspection pooled() {
        return inspection(
                shop.pool.newest(POOLED_COLUMNS).stream().filter(node::admits).toList());
    }

    private ExactPricer exactPricer() {
        return node.listed == null ? shop.labeller.exact(node.networks) : inspection(node.listed);
    }

    private List<Pricer> pricers(boolean exact) {
        if (node.listed != null) {
            return List.of(inspection(node.listed));
        }
        if (!exact) {
            return realPricers();
        }
        List<Pricer> pricers = new ArrayList<>();
        if (node.depth == 0 && master.rows().cuts().isEmpty()) {
            pricers.add(pooled());
        }
        pricers.add(shop.labeller.heuristic(node.networks, Thoroughness.QUICK));
        if (node.networks.size() <= FEW_CLASSES) {
            pricers.add(shop.labeller.heuristic(node.networks, Thoroughness.CAREFUL));
            pricers.add(shop.labeller.heuristic(node.networks, Thoroughness.DEEP));
        }
        return pricers;
    }

    /** The pool, the first paper's heuristics and thinned labelling, each held to true routes that the node admits. */
    List<Pricer> realPricers() {
        if (shop.recipe == Recipe.PRELOADED) {
            return List.of(inspection(shop.stored.stream().filter(node::admits).toList()));
        }
        Pricer thinned = shop.labeller.heuristic(node.networks, Thoroughness.QUICK);
        return List.of(
                pooled(),
                (prices, used) -> shop.improver.price(prices, used).stream()
                        .filter(node::admits)
                        .toList(),
                (prices, used) -> shop.fleet.real(thinned.price(prices, used)));
    }

    /** Starts again with only listed routes, and with cuts that forget nothing, which now costs nothing. */
    void restartOn(List<Column> columns) {
        BitSet everywhere = new BitSet();
        everywhere.set(0, shop.problem.stopCount());
        List<Cut> cuts = master.rows().cuts().stream()
                .map(cut -> cut instanceof Cut.SubsetRow row ? new Cut.SubsetRow(row.members(), everywhere) : cut)
                .distinct()
                .toList();
        master.close();
        master = newMaster(cuts);
        master.add(columns);
        solved = false;
    }

    @Override
    public void close() {
        master.close();
    }
}
