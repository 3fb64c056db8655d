package io.headway.engine.tree;

import io.headway.engine.master.ColumnGeneration;
import io.headway.engine.master.Dive;
import io.headway.engine.master.Master;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Works on one node until it is closed, is split, or can be taken no further. */
final class NodeSolver implements AutoCloseable {
    private static final int MIP_COLUMNS = 1000;
    private static final int MIP_NODES = 200;
    private static final int HEURISTIC_MIP_NODES = 2000;
    private static final int DIVE_ROUNDS = 30;
    private static final int QUICK_DIVE_ROUNDS = 8;

    private final Tree tree;
    private final Workshop shop;
    private final Node node;
    private final NodeRelaxation relaxation;

    NodeSolver(Tree tree, Node node) {
        this.tree = tree;
        this.node = node;
        shop = tree.shop;
        relaxation = new NodeRelaxation(tree, node);
    }

    /** Returns its children. With none, its bound says whether it is closed. */
    List<Node> solve() {
        Separation separation = new Separation(tree, node, relaxation);
        Reduction reduction = new Reduction(tree, node, relaxation);
        if (node.depth == 0 && maySaveAVehicle()) {
            improvePlan();
            shop.promise.onGap(tree.relativeGap(master().value()));
        }
        if (!relaxation.solve()) {
            return List.of();
        }
        if (shop.recipe == Recipe.RESTRICTED_MASTER) {
            solveRestrictedMaster();
            return List.of();
        }
        if (shop.recipe == Recipe.DIVE) {
            dive(DIVE_ROUNDS);
            return List.of();
        }
        if (node.depth == 0) {
            improvePlan();
        }
        while (isOpen()) {
            shop.promise.onGap(tree.relativeGap(master().value()));
            Optional<Branching.Split> onCount = shop.branching.onRouteCount(master().blend());
            if (onCount.isPresent() && shop.fleet.countComesFirst(tree.reference)) {
                return children(onCount.get());
            }
            if (shop.recipe != Recipe.EXACT) {
                break;
            }
            boolean wasListed = node.listed != null;
            reduction.apply(master().blend().isWhole());
            if (isSmallEnough() && solveListed()) {
                return List.of();
            }
            boolean going = wasListed == (node.listed != null) ? separation.tighten() : relaxation.solve();
            if (!going) {
                break;
            }
        }
        if (!isOpen() || !relaxation.isSolved()) {
            return List.of();
        }
        if (node.depth == 0 && !master().rows().cuts().isEmpty()) {
            improvePlan();
        }
        return shop.branching
                .onRouteCount(master().blend())
                .or(() -> shop.branching.choose(master(), node.listed != null, tree.cutoff()))
                .map(this::children)
                .orElse(List.of());
    }

    private Master master() {
        return relaxation.master();
    }

    private boolean isOpen() {
        boolean hopeless = !shop.recipe.pricesExactly(node.depth) && node.estimate >= tree.cutoff();
        return node.bound < tree.cutoff() && !hopeless && !tree.isInterrupted();
    }

    private List<Node> children(Branching.Split split) {
        node.columns = List.copyOf(master().columns());
        node.cuts = new ArrayList<>(master().rows().cuts());
        node.cuts.removeAll(master().idleCuts());
        List<Node> children = List.of(node.child(split.down()), node.child(split.up()));
        node.bound = Double.POSITIVE_INFINITY;
        return children;
    }

    private boolean isSmallEnough() {
        return node.listed != null && node.listed.size() <= MIP_COLUMNS && shop.uses(Technique.MIP);
    }

    /** Says whether HiGHS closed the node. */
    private boolean solveListed() {
        try (Master whole = relaxation.newMaster(master().rows().cuts())) {
            whole.add(node.listed == null ? List.of() : node.listed);
            Master.Verdict verdict = whole.solveInIntegers(tree.cutoff(), MIP_NODES, false);
            if (verdict.found()) {
                shop.plans.offer(whole);
            }
            if (verdict.complete()) {
                node.bound = Math.max(node.bound, verdict.found() ? whole.value() : Double.POSITIVE_INFINITY);
            }
            return verdict.complete();
        }
    }

    private boolean maySaveAVehicle() {
        return tree.hasCosts()
                && shop.fleet.countComesFirst(tree.reference)
                && relaxation.warmUp()
                && tree.maySaveAVehicle(master().value());
    }

    private void improvePlan() {
        if (shop.uses(Technique.PRIMAL_HEURISTICS) && isOpen()) {
            dive(QUICK_DIVE_ROUNDS);
        }
    }

    private void dive(int rounds) {
        shop.labeller.meter().allow(NodeRelaxation.NO_STEP_LIMIT);
        try (Master heuristic = masterOfTrueRoutes()) {
            ColumnGeneration generation = new ColumnGeneration(heuristic, relaxation.realPricers(), shop.pool::addAll);

            Dive.run(heuristic, generation, shop.plans, rounds, tree::cutoff);
        }
    }

    private void solveRestrictedMaster() {
        try (Master heuristic = masterOfTrueRoutes()) {
            if (heuristic
                    .solveInIntegers(tree.cutoff(), HEURISTIC_MIP_NODES, true)
                    .found()) {
                shop.plans.offer(heuristic);
            }
        }
    }

    private Master masterOfTrueRoutes() {

        Master heuristic = relaxation.newMaster(List.of());
        heuristic.add(shop.fleet.real(master().columns()));
        return heuristic;
    }

    @Override
    public void close() {
        relaxation.close();
    }
}
