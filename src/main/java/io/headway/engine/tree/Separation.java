package io.headway.engine.tree;

import io.headway.engine.master.Blend;
import io.headway.engine.master.Master;
import io.headway.engine.master.cuts.SubsetRows;
import io.headway.engine.pricing.Column;
import io.headway.engine.pricing.Cut;
import io.headway.engine.pricing.network.Neighbourhoods;
import io.headway.engine.pricing.network.Network;
import java.util.ArrayList;
import java.util.List;

/** Rounds of tightening at one node: forbidden cycles first, then cuts, while they pay. */
final class Separation {
    private static final int CUTS_FOR_A_ROUND = 40;
    private static final int MOST_CUTS = 300;

    /** A round is weak if it closes less of the gap than this. */
    private static final double WEAK_ROUND = 0.03;

    private static final int WEAK_ROUNDS_ALLOWED = 3;

    /** No cuts are added once a round of pricing takes this many steps, about half a second. */
    private static final long SLOW_PRICING = 150_000_000;

    /** Cuts are taken back if they make it take so many times that. */
    private static final int UNBEARABLE = 6;

    private final Tree tree;
    private final Workshop shop;
    private final Node node;
    private final NodeRelaxation relaxation;
    private int weakRounds;

    Separation(Tree tree, Node node, NodeRelaxation relaxation) {
        this.tree = tree;
        this.node = node;
        this.relaxation = relaxation;
        shop = tree.shop;
    }

    /** Makes a round and solves again. Says whether another may follow. */
    boolean tighten() {
        Master master = relaxation.master();
        Blend blend = master.blend();
        double before = master.value();
        boolean learnt = forbidCycles(master);
        boolean welcome = weakRounds < WEAK_ROUNDS_ALLOWED && relaxation.stepsOfLastRound() < SLOW_PRICING;
        List<Cut> cuts = welcome && !blend.artificial() ? separate(blend) : List.of();
        if (!learnt && cuts.isEmpty()) {
            return false;
        }
        master.removeCuts(master.idleCuts());
        cuts = cuts.subList(
                0,
                Math.max(
                        0,
                        Math.min(cuts.size(), MOST_CUTS - master.rows().cuts().size())));
        cuts.forEach(master::addCut);
        if (!relaxation.solve(cuts.isEmpty() ? NodeRelaxation.NO_STEP_LIMIT : UNBEARABLE * SLOW_PRICING)) {
            if (node.bound < tree.cutoff() && !tree.isInterrupted()) {
                master.removeCuts(cuts);
                relaxation.solve();
            }
            return false;
        }
        boolean weak = master.value() - before < WEAK_ROUND * (tree.cutoff() - before);
        weakRounds += weak && (!cuts.isEmpty() || !learnt) ? 1 : 0;
        return true;
    }

    private boolean forbidCycles(Master master) {
        Neighbourhoods neighbourhoods = shop.labeller.neighbourhoods();
        List<Column> relaxed = master.blend().columns().stream()
                .filter(column -> !column.isReal())
                .toList();
        relaxed.forEach(column -> neighbourhoods.learn(column.stops()));
        if (relaxed.stream().allMatch(column -> neighbourhoods.permits(column.stops()))) {
            return false;
        }
        master.removeIf(column -> !column.isReal() && !neighbourhoods.permits(column.stops()));
        return true;
    }

    private List<Cut> separate(Blend blend) {
        // While whole networks let labels skip stops, cuts must not take that away.
        boolean skipping = shop.problem.hasPairs()
                && node.listed == null
                && node.networks.stream().anyMatch(Network::isWhole);
        List<Cut> cuts = new ArrayList<>();
        if (!skipping && node.listed == null) {
            cuts.addAll(shop.entryCuts.separate(
                    blend, CUTS_FOR_A_ROUND, shop.uses(Technique.CAPACITY_CUTS), shop.uses(Technique.PATH_CUTS)));
        }
        boolean cheaperMeansFirst = node.depth == 0 && !cuts.isEmpty() && weakRounds == 0;
        if (shop.uses(Technique.SUBSET_ROWS) && !cheaperMeansFirst) {
            cuts.addAll(
                    new SubsetRows(shop.problem, blend).separate(CUTS_FOR_A_ROUND, !skipping && node.listed == null));
        }
        cuts.removeAll(relaxation.master().rows().cuts());
        return cuts;
    }
}
