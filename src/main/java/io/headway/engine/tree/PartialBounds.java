package io.headway.engine.tree;

import io.headway.engine.master.ColumnGeneration;
import io.headway.engine.master.Formulation;
import io.headway.engine.master.Master;
import io.headway.engine.model.Problem;
import io.headway.engine.pricing.Column;
import io.headway.engine.pricing.ExactPricer;
import io.headway.engine.pricing.Inspection;
import io.headway.engine.pricing.Prices;
import io.headway.engine.pricing.labelling.Meter;
import io.headway.engine.pricing.labelling.Thoroughness;
import io.headway.engine.pricing.network.Heading;
import io.headway.engine.pricing.network.Network;
import io.headway.engine.pricing.network.Relaxation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * First bounds for a node, which may be too hard to price whole. A plan stays a plan of the relaxation when requests are
 * struck from it, so the bound for some of them holds for all. It starts with those that leave a vehicle least room and
 * time, which cost most and combine least, and takes in more for as long as pricing can bear it.
 */
final class PartialBounds {
    private static final int FIRST_REQUESTS = 16;
    private static final double GROWTH = 1.6;

    /** A round of exact pricing may take this many steps, which is several seconds. */
    private static final long BEARABLE_ROUND = 800_000_000;

    /** More requests are taken in once the bound is within this share of the master's value. */
    private static final double CLOSE_ENOUGH = 0.03;

    /** The master's duals jump about, so exact pricing stays this near those that gave the best bound (Wentges). */
    private static final double SMOOTHING = 0.4;

    private static final int ROUNDS_BETWEEN_BOUNDS = 60;
    private static final int POOLED_COLUMNS = 30_000;

    private final Tree tree;
    private final Workshop shop;
    private final Problem problem;
    private final Node node;

    /** For each request, the most that striking it out can add to any route. */
    private final double[] strikeCosts;

    /** The requests that may be struck out, in the order in which they are taken in. */
    private final List<Integer> waiting;

    private List<Column> columns = List.of();
    private int taken;
    private double[] bestDuals = new double[0];
    private double bestBound = Double.NEGATIVE_INFINITY;

    PartialBounds(Tree tree, Node node) {
        this.tree = tree;
        this.node = node;
        shop = tree.shop;
        problem = shop.problem;
        strikeCosts = new double[problem.requests().size()];
        double[] burdens = new double[strikeCosts.length];
        Arrays.fill(burdens, Double.POSITIVE_INFINITY);
        for (Network network : node.networks) {
            for (int r = 0; r < burdens.length && !shop.budget.expired(); r++) {
                if (network.mayServe(r)) {
                    strikeCosts[r] =
                            Math.max(strikeCosts[r], network.relaxation().costOfOmitting(r));
                    burdens[r] = Math.min(burdens[r], burden(network.relaxation(), r));
                }
            }
        }
        // What is on board concerns one class only, and so costs pricing little.
        waiting = IntStream.range(0, burdens.length)
                .filter(r ->
                        Double.isFinite(strikeCosts[r]) && !problem.request(r).carried())
                .boxed()
                .sorted(Comparator.comparingDouble(r -> -burdens[r]))
                .toList();
    }

    /** The share of the vehicle that a request fills, plus the share of its windows that it needs. */
    private double burden(Relaxation relaxation, int request) {
        Heading heading = relaxation.forward;
        double room = 0;
        for (int d = 0; d < problem.dimensions(); d++) {
            room = Math.max(
                    room, (double) problem.request(request).peakLoad().get(d) / Math.max(1, relaxation.capacity[d]));
        }
        int first = problem.firstStop(request);
        int last = problem.lastStop(request);
        double needed = 1.0 + problem.stop(last).service() + (first == last ? 0 : heading.fastest.get(first, last));
        double slack = (double) heading.latest[first]
                - heading.earliest[first]
                + heading.latest[last]
                - heading.earliest[last];
        return room + needed / (needed + slack);
    }

    /** Takes in more requests, and raises the node's bound. Says whether it is worth doing so again. */
    boolean widen() {
        int before = taken;
        taken = Math.min(waiting.size(), Math.max(Math.min(FIRST_REQUESTS, waiting.size() / 2 + 1), (int)
                Math.ceil(GROWTH * taken)));
        if (taken == before || node.bound >= tree.cutoff() || tree.isInterrupted()) {
            return false;
        }
        BitSet struck = new BitSet();
        waiting.subList(taken, waiting.size()).forEach(struck::set);
        Formulation rows = new Formulation(shop.fleet, tree.goal, node.tallies(), node.required());
        rows.waive(struck);
        try (Master master = new Master(rows, shop.incumbent.best().objective(), shop.budget)) {
            master.add(columns);
            master.add(without(shop.fleet.columnsOf(shop.incumbent.best()), struck));
            boolean solved = solve(master, struck);
            columns = master.blend().columns();
            if (struck.isEmpty()) {
                node.columns = Stream.concat(node.columns.stream(), master.columns().stream())
                        .toList();
            }
            return solved;
        }
    }

    private boolean solve(Master master, BitSet struck) {
        List<Network> networks = node.networks.stream()
                .map(network -> network.withoutRequests(struck))
                .toList();
        Inspection standIns =
                new Inspection(standIns(struck), problem.requests().size(), problem.classes());
        ColumnGeneration generation = new ColumnGeneration(
                master,
                List.of(
                        standIns,
                        pooled(struck),
                        shop.labeller.heuristic(networks, Thoroughness.QUICK),
                        shop.labeller.heuristic(networks, Thoroughness.CAREFUL)),
                struck.isEmpty() ? shop.pool::addAll : found -> {});
        double allowance = struck.stream().mapToDouble(r -> strikeCosts[r]).sum();
        Meter meter = shop.labeller.meter();
        double smoothing = bestDuals.length == 0 ? 0 : SMOOTHING;
        while (!tree.isInterrupted()) {
            meter.allow(NodeRelaxation.NO_STEP_LIMIT);
            if (!generation.run(ROUNDS_BETWEEN_BOUNDS, false, tree.hopeless())) {
                return false;
            }
            double[] duals = towardsBest(master.duals(), smoothing);
            Prices prices = master.rows().prices(duals);
            meter.allow(BEARABLE_ROUND);
            Optional<ExactPricer.Round> round = shop.labeller
                    .exact(networks)
                    .priceExactly(prices)
                    .flatMap(kept -> standIns.priceExactly(prices).map(kept::with));
            if (round.isEmpty()) {
                return false;
            }
            record(duals, master.rows().bound(duals, round.get().least()) - allowance);
            if (struck.isEmpty()) {
                shop.promise.onBound();
            }
            boolean close = struck.isEmpty()
                    ? tree.maySaveAVehicle(master.value())
                    : master.value() - bestBound < CLOSE_ENOUGH * Math.abs(bestBound);
            boolean added =
                    generation.offer(round.get().columns(), master.rows().prices(master.duals()));
            if (node.bound >= tree.cutoff() || close || (!added && smoothing == 0)) {
                return true;
            }
            smoothing = added ? SMOOTHING : 0;
        }
        return false;
    }

    private double[] towardsBest(double[] duals, double weight) {
        double[] mixed = duals.clone();
        for (int row = 0; row < bestDuals.length; row++) {
            mixed[row] += weight * (bestDuals[row] - duals[row]);
        }
        return mixed;
    }

    private void record(double[] duals, double bound) {
        if (bound > bestBound) {
            bestBound = bound;
            bestDuals = duals;
            node.bound = Math.max(node.bound, bound);
            tree.report();
        }
    }

    private Inspection pooled(BitSet struck) {

        return new Inspection(
                without(shop.pool.newest(POOLED_COLUMNS), struck),
                problem.requests().size(),
                problem.classes());
    }

    /** A route that would be left empty keeps one request instead. The cheapest of these stands for all of its class. */
    private List<Column> standIns(BitSet struck) {
        List<Column> standIns = new ArrayList<>();
        for (int c = 0; c < node.networks.size(); c++) {
            int vehicleClass = c;
            struck.stream()
                    .filter(node.networks.get(c)::mayServe)
                    .mapToObj(r -> relaxed(
                            vehicleClass,
                            IntStream.rangeClosed(problem.firstStop(r), problem.lastStop(r))
                                    .toArray()))
                    .min(Comparator.comparingDouble(Column::cost))
                    .ifPresent(standIns::add);
        }
        return standIns;
    }

    private List<Column> without(List<Column> routes, BitSet struck) {
        return routes.stream()
                .map(route -> relaxed(
                        route.vehicleClass(),
                        Arrays.stream(route.stops())
                                .filter(stop -> !struck.get(problem.requestOf(stop)))
                                .toArray()))
                .filter(route -> route.stops().length > 0)
                .distinct()
                .toList();
    }

    private Column relaxed(int vehicleClass, int[] stops) {
        return new Column(
                problem, vehicleClass, stops, shop.relaxations.get(vehicleClass).cost(stops), false);
    }
}
