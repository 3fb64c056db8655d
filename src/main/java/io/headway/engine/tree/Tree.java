package io.headway.engine.tree;

import io.headway.engine.master.Goal;
import io.headway.engine.master.Tally.Counted;
import io.headway.engine.model.Solution;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.Stream;

/** A best-first search for a plan that meets one goal and beats the incumbent. */
final class Tree {
    /** With no costs, any bound above zero shows that some row must be broken. */
    private static final double FEASIBLE = 1e-3;

    final Workshop shop;
    final Goal goal;
    final Solution reference;

    private final PriorityQueue<Node> open = new PriorityQueue<>(
            Comparator.<Node>comparingDouble(node -> node.estimate).thenComparingInt(node -> -node.depth));

    /** Nodes that could be neither closed nor split. Their bounds still hold. */
    private final List<Node> stuck = new ArrayList<>();

    private Node current;

    Tree(Workshop shop, Goal goal, Solution reference) {
        this.shop = shop;
        this.goal = goal;
        this.reference = reference;
        current = new Node(shop.networks(), shop.fleet.columnsOf(reference));
    }

    /** Says whether it proved that there is no such plan, the incumbent being what it is by then. */
    boolean search() {
        int routes = reference.tours().size();
        if (hasCosts() && shop.fleet.countComesFirst(reference)) {
            // With the count settled, the duals are on the scale of distances, which makes pricing far easier.
            Branching.Split split = Branching.atCount(Counted.WITH_ROUTE, shop.fleet.classes(), routes - 1);
            List<Node> sides = List.of(current.child(split.down()), current.child(split.up()));
            sides.forEach(side -> side.depth = 0);
            sides.get(1).estimate = -Double.MAX_VALUE;
            open.addAll(sides);
        } else {
            open.add(current);
        }
        if (hasCosts() && shop.recipe == Recipe.EXACT && shop.uses(Technique.PARTIAL_BOUNDS)) {
            boundByParts();
        }
        shop.promise.onPartialBoundsDone();
        while (!open.isEmpty() && !isInterrupted()) {
            current = open.remove();

            if (current.bound < cutoff() && !isHeuristicallyHopeless(current)) {
                try (NodeSolver solver = new NodeSolver(this, current)) {
                    List<Node> children = solver.solve();
                    open.addAll(children);
                    if (children.isEmpty() && current.bound < cutoff()) {
                        stuck.add(current);
                    }
                }
            } else if (current.bound < cutoff()) {
                stuck.add(current);
            }
            report();
        }
        return !isInterrupted() && unclosed().findAny().isEmpty();
    }

    /** The first nodes take turns, since the tree has a bound only once each of them has. */
    private void boundByParts() {
        current = open.element();
        List<PartialBounds> going = new ArrayList<>();
        open.forEach(node -> going.add(new PartialBounds(this, node)));
        while (!going.isEmpty()) {
            going.removeIf(bounds -> !bounds.widen());
        }
    }

    private boolean isHeuristicallyHopeless(Node node) {
        return !shop.recipe.pricesExactly(node.depth) && node.estimate >= cutoff();
    }

    boolean hasCosts() {
        return goal.costWeight() > 0;
    }

    /** Whether time is up, or a plan that serves better has made the goal stale. */
    boolean isInterrupted() {
        return shop.budget.expired() || shop.incumbent.best().compareService(reference) != 0;
    }

    /** The bound from which a node is of no interest. */
    double cutoff() {
        Solution best = shop.incumbent.best();
        return hasCosts()
                ? shop.cutoff.below(best.compareService(reference) == 0 ? best.objective() : reference.objective())
                : FEASIBLE;
    }

    /** Whether a master of this value does with a route less. If so, a plan is worth more than a bound. */
    boolean maySaveAVehicle(double value) {
        return shop.fleet.countComesFirst(reference) && value < cutoff() - shop.fleet.leastFixedCost() / 2;
    }

    /** Well above the cutoff, so that the first rounds of exact pricing can close a node. */
    double hopeless() {
        return cutoff() + 0.02 * Math.abs(cutoff());
    }

    /** The share of the cost of driving that lies between a value and the incumbent. */
    double relativeGap(double value) {
        Solution best = shop.incumbent.best();
        double driving = best.objective() - best.tours().size() * shop.fleet.leastFixedCost();
        return hasCosts() ? Math.max(0, cutoff() - value) / Math.max(FEASIBLE, driving) : 0;
    }

    private Stream<Node> unclosed() {
        double cutoff = cutoff();
        return Stream.concat(open.stream(), stuck.stream()).filter(node -> node.bound < cutoff);
    }

    /** Tells the incumbent what has been proved so far, with the node in hand counted as open. */
    void report() {
        if (!hasCosts()) {
            return;
        }
        double cutoff = cutoff();
        List<Node> live = Stream.concat(unclosed(), Stream.of(current))
                .filter(node -> node.bound < cutoff)
                .toList();
        double bound = live.stream().mapToDouble(node -> node.bound).min().orElse(cutoff);
        if (Double.isFinite(bound)) {
            shop.incumbent.proveBound(reference, shop.cutoff.roundedUp(bound));
        }
        // Only a cheaper plan with fewer routes is ruled out, but the search has no use for another.
        Solution best = shop.incumbent.best();
        int routes = best.tours().size();
        if (best.compareService(reference) == 0
                && shop.fleet.countComesFirst(best)
                && live.stream().allMatch(node -> node.fewestRoutes(shop.problem.classes()) >= routes)) {
            shop.incumbent.settleFor(routes);
        }
    }
}
