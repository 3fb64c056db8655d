package io.headway.engine.tree;

import io.headway.engine.master.ColumnPool;
import io.headway.engine.pricing.Column;
import io.headway.engine.pricing.Inspection;
import io.headway.engine.pricing.Prices;
import io.headway.engine.pricing.labelling.Completions;
import io.headway.engine.pricing.labelling.Meter;
import io.headway.engine.pricing.network.Network;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Throws out what no better plan can use: arcs at first, and whole routes once they are few enough to list. */
final class Reduction {
    /** It is tried again when the gap has fallen to this share. */
    private static final double PROGRESS = 0.8;

    private static final int MOST_ROUTES = 60_000;
    private static final int ROUTES_IN_MASTER = 600;
    private static final long LEAST_STEPS = 100_000_000;
    private static final int STEPS_FOR_A_PRICING_STEP = 10;
    private static final long MOST_ARCS = 10_000_000;

    /** Room for rounding in a sum of reduced costs. */
    private static final double MARGIN = 1e-6;

    private final Tree tree;
    private final Workshop shop;
    private final Node node;
    private final NodeRelaxation relaxation;

    Reduction(Tree tree, Node node, NodeRelaxation relaxation) {
        this.tree = tree;
        this.node = node;
        this.relaxation = relaxation;
        shop = tree.shop;
    }

    /** @param lastResort whether nothing else could close the node */
    void apply(boolean lastResort) {
        relaxation.proof().ifPresent(proof -> {
            double gap = tree.cutoff() - proof.bound() + MARGIN;
            if (node.listed != null) {
                node.listed = cheaperThan(node.listed, proof.prices(), gap);
            } else if (lastResort || gap < PROGRESS * node.gapWhenFixed) {
                node.gapWhenFixed = gap;
                reduce(proof.prices(), gap, lastResort || shop.uses(Technique.ENUMERATION));
            }
        });
    }

    private List<Column> cheaperThan(List<Column> columns, Prices prices, double gap) {
        return new Inspection(columns, shop.problem.requests().size(), shop.problem.classes()).cheaperThan(prices, gap);
    }

    private void reduce(Prices prices, double gap, boolean enumerates) {
        long stops = shop.problem.stopCount();
        boolean fixes = shop.uses(Technique.ARC_FIXING) && stops * stops * node.networks.size() <= MOST_ARCS;
        Meter meter = shop.labeller.meter();
        meter.allow(LEAST_STEPS + STEPS_FOR_A_PRICING_STEP * relaxation.stepsOfLastRound());
        List<Network> networks = new ArrayList<>(node.networks);
        Map<Long, Column> routes = new LinkedHashMap<>();
        boolean listing = enumerates;
        for (int c = 0; c < networks.size() && (fixes || listing); c++) {
            Optional<Completions> completions = shop.labeller.completions(networks.get(c), prices, gap);
            if (completions.isEmpty()) {
                listing = false;
                break;
            }
            if (fixes) {
                networks.set(c, completions.get().fixArcs().orElse(networks.get(c)));
            }
            listing = listing && list(completions.get(), c, routes);
        }
        node.networks = networks;
        if (listing) {
            List<Column> listed = cheaperThan(new ArrayList<>(routes.values()), prices, gap);
            node.listed = listed;
            relaxation.restartOn(listed.subList(0, Math.min(ROUTES_IN_MASTER, listed.size())));
        }
    }

    /** Adds a class's routes at their true cost, the cheapest for each set of requests. Says whether all fitted. */
    private boolean list(Completions completions, int vehicleClass, Map<Long, Column> routes) {
        Optional<List<int[]>> found = completions.enumerate(MOST_ROUTES - routes.size());
        for (int[] stops : found.orElse(List.of())) {
            if (shop.budget.expired()) {
                return false;
            }
            shop.fleet
                    .real(vehicleClass, stops)
                    .ifPresent(column -> routes.merge(
                            ColumnPool.key(column), column, (old, fresh) -> fresh.cost() < old.cost() ? fresh : old));
        }
        return found.isPresent();
    }
}
