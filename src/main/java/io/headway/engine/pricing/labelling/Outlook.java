package io.headway.engine.pricing.labelling;

import io.headway.engine.model.Problem;
import io.headway.engine.pricing.network.Heading;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.PriorityQueue;

/**
 * Completion bounds: for each stop and time, a reduced cost that no way on to the end is below. They come from paths
 * that keep only to the windows, and earn an even share of a request's prize at each of its stops.
 */
final class Outlook {
    private static final int STEPS_OF_A_PATH = 12;

    /** A way from a stop to the end, with its time as the opposite sweep counts it. */
    private record Path(int stop, int time, double cost) {}

    private final Problem problem;
    private final Heading heading;
    private final double[] shares;

    /** By stop: ever later times of the opposite sweep, and their ever lower costs. */
    private final int[][] times;

    private final double[][] costs;
    private final int[] sizes;

    private Outlook(Sweep sweep, Problem problem) {
        this.problem = problem;
        heading = sweep.heading;
        shares = new double[sweep.terminal + 1];
        for (int stop = 0; stop < sweep.terminal; stop++) {
            int request = problem.requestOf(stop);
            shares[stop] = sweep.arcs.prizes[request]
                    / problem.request(request).stops().size();
        }
        times = new int[shares.length][4];
        costs = new double[shares.length][4];
        sizes = new int[shares.length];
    }

    /** Empty if it would take more steps than allowed. */
    static Optional<Outlook> of(Task task, Sweep sweep, Sweep opposite, long steps) {
        Outlook outlook = new Outlook(sweep, task.network().relaxation().problem);
        return outlook.fill(task, opposite, task.meter().steps() + steps) ? Optional.of(outlook) : Optional.empty();
    }

    private boolean fill(Task task, Sweep opposite, long lastStep) {
        int terminal = opposite.terminal;
        PriorityQueue<Path> queue =
                new PriorityQueue<>(Comparator.comparingInt(Path::time).thenComparingDouble(Path::cost));
        queue.add(new Path(terminal, opposite.heading.earliest[terminal], 0));
        while (!queue.isEmpty()
                && task.meter().steps() < lastStep
                && !task.meter().exhausted()) {
            Path path = queue.remove();
            task.meter().count(STEPS_OF_A_PATH);
            if (path.cost() < cheapest(path.stop())) {
                settle(path);
                for (int to = 0; to < terminal; to++) {
                    if (to != path.stop()
                            && task.network().mayServe(problem.requestOf(to))
                            && path.time() <= opposite.arcs.lastUse(path.stop(), to)) {
                        double cost = path.cost() - shares[path.stop()] + opposite.arcs.cost(path.stop(), to);
                        if (cost < cheapest(to)) {
                            queue.add(new Path(
                                    to,
                                    opposite.heading.serviceAt(
                                            to, (long) path.time() + opposite.heading.times.get(path.stop(), to)),
                                    cost));
                        }
                    }
                }
                task.meter().count(2L * terminal);
            }
        }
        return queue.isEmpty();
    }

    private double cheapest(int stop) {
        return sizes[stop] == 0 ? Double.POSITIVE_INFINITY : costs[stop][sizes[stop] - 1];
    }

    private void settle(Path path) {
        int stop = path.stop();
        if (sizes[stop] == times[stop].length) {
            times[stop] = Arrays.copyOf(times[stop], 2 * sizes[stop]);
            costs[stop] = Arrays.copyOf(costs[stop], 2 * sizes[stop]);
        }
        times[stop][sizes[stop]] = path.time();
        costs[stop][sizes[stop]++] = path.cost();
    }

    /** The least that finishing a route adds to the cost of a label, which has taken the whole prize of its open requests. */
    double from(State state, int time) {
        int low = 0;
        for (int high = sizes[state.stop]; low < high; ) {
            int middle = (low + high) >>> 1;
            if ((long) times[state.stop][middle] + time <= 0) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        double least = low == 0 ? Double.POSITIVE_INFINITY : costs[state.stop][low - 1];
        for (int pending : state.pending) {
            for (int stop = pending - heading.step; !heading.closes[stop]; stop += heading.step) {
                least += shares[pending];
            }
        }
        return least;
    }
}
