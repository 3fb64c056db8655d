package io.headway.engine.tree;

import io.headway.engine.master.Tally;
import io.headway.engine.pricing.Column;
import io.headway.engine.pricing.Cut;
import io.headway.engine.pricing.network.Network;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A part of the plans, and what is known of it. */
final class Node {
    final List<Decision> decisions = new ArrayList<>();
    int depth;

    /** No plan in it that beats the incumbent costs less. */
    double bound = Double.NEGATIVE_INFINITY;

    /** The last value of its master, or its parent's. It orders nodes, and proves nothing. */
    double estimate = Double.NEGATIVE_INFINITY;

    /** Empty when the problem is too large for labelling. */
    List<Network> networks;

    /** Once enumerated: every route that a better plan could use. */
    @Nullable
    List<Column> listed;

    List<Column> columns;
    List<Cut> cuts = List.of();

    /** The gap at which arcs were last fixed, or that was last tried. */
    double gapWhenFixed = Double.POSITIVE_INFINITY;

    Node(List<Network> networks, List<Column> columns) {
        this.networks = networks;
        this.columns = columns;
    }

    Node child(Decision decision) {
        Node child = new Node(
                IntStream.range(0, networks.size())
                        .mapToObj(c -> decision.restrict(networks.get(c), c))
                        .toList(),
                columns.stream().filter(decision::admits).toList());
        child.decisions.addAll(decisions);
        child.decisions.add(decision);
        child.depth = depth + 1;
        child.bound = bound;
        child.estimate = estimate;
        child.listed =
                listed == null ? null : listed.stream().filter(decision::admits).toList();
        child.cuts = cuts;
        child.gapWhenFixed = gapWhenFixed;
        return child;
    }

    boolean admits(Column column) {
        for (Decision decision : decisions) {
            if (!decision.admits(column)) {
                return false;
            }
        }
        return networks.isEmpty() || networks.get(column.vehicleClass()).holds(column.stops());
    }

    List<Tally> tallies() {
        return decisions.stream()
                .flatMap(decision -> decision.tallies().stream())
                .toList();
    }

    BitSet required() {
        BitSet required = new BitSet();
        decisions.forEach(decision -> decision.required().forEach(required::set));
        return required;
    }

    /** The fewest routes that a plan in it can have, as far as branching on all classes says. */
    double fewestRoutes(int classes) {
        return tallies().stream()
                .filter(tally -> tally.counted() == Tally.Counted.WITH_ROUTE
                        && tally.weights().size() == classes)
                .mapToDouble(Tally::lower)
                .max()
                .orElse(0);
    }
}
