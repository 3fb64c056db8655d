package io.headway.engine.pricing.labelling;

import io.headway.engine.model.Problem;
import io.headway.engine.pricing.network.Heading;
import io.headway.engine.pricing.network.Network;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Labels grown from one end of the route, in order of time. */
final class Sweep {
    /** With more open requests than this, only states that lack one or two of them are tried for dominance. */
    private static final int ALL_SUBSETS_UP_TO = 6;

    /** With a strict lead, no part of a best route is dominated by skipping, and so both directions may skip. */
    private static final double LEAST_LEAD = 1e-9;

    private static final int STEPS_OF_AN_EXTENSION = 12;

    final Heading heading;
    final Labels labels;
    final Resources resources;
    final Arcs arcs;
    final int terminal;

    /** The steps that this sweep has taken. */
    long effort;

    /** Completion bounds, where they were worth their steps. */
    @Nullable
    Outlook outlook;

    private final Problem problem;
    private final Meter meter;
    private final States states;
    private final Deadlines deadlines;
    private final long[] capacity;
    private final double costWeight;
    private final double[] skipCosts;
    private final double[][] beams;

    /** @param skips whether a label may dominate one with more requests open, by skipping their stops */
    Sweep(Task task, Heading heading, Thoroughness thoroughness, boolean skips) {
        this.heading = heading;
        Network network = task.network();
        problem = network.relaxation().problem;
        terminal = problem.stopCount();
        meter = task.meter();
        capacity = network.relaxation().capacity;
        costWeight = task.tariff().prices.costWeight();
        arcs = new Arcs(task, heading, thoroughness.arcs, skips);
        resources = new Resources(task, heading);
        labels = new Labels(resources.stride);
        deadlines = task.deadlines().get(heading.step > 0 ? 0 : 1);
        states = new States(problem, heading, arcs.prizes);
        skipCosts = skips ? network.relaxation().skipCosts(heading) : new double[0];
        beams = new double[thoroughness.beam == 0 ? 0 : terminal + 1][thoroughness.beam];
        for (double[] beam : beams) {
            Arrays.fill(beam, Double.POSITIVE_INFINITY);
        }
        int root = labels.allocate();
        labels.state[root] = states.terminal();
        labels.parent[root] = Labels.NO_PARENT;
        resources.start(labels.rows);
        labels.enqueue(root);
    }

    boolean isFull() {
        return labels.bytes(states.size()) > meter.memory();
    }

    /** This sweep's state that meets one of the opposite sweep; it is empty if no label got there. */
    State meeting(State opposite) {
        State state = states.find(opposite.key);
        return state == null ? State.EMPTY : state;
    }

    int[] settledLabels() {
        return states.settledLabels();
    }

    void settle(int label) {
        State state = labels.state[label];
        state.settle(label, labels.cost[label], labels.rows, labels.stride);
        if (beams.length > 0) {
            double[] beam = beams[state.stop];
            double outlook = labels.cost[label] + state.unearned;
            int at = beam.length - 1;
            for (; at > 0 && beam[at - 1] > outlook; at--) {
                beam[at] = beam[at - 1];
            }
            beam[at] = outlook;
        }
    }

    /** Offers each feasible extension of a label to {@code keeper}, and queues those that it accepts. */
    void extend(int label, IntPredicate keeper) {
        State from = labels.state[label];
        int time = labels.time(label);
        long open = States.openKeys(heading, from.pending);
        long[] toOpeners = arcs.toOpeners(from.stop);
        int a = toOpeners.length - 1;
        for (; a >= 0 && (toOpeners[a] >> 32) >= time; a--) {
            int to = (int) toOpeners[a];
            int request = problem.requestOf(to);
            if (!resources.remembers(labels.rows, label * labels.stride, from.stop, request)
                    && fits(from, to, request)) {
                extend(label, to, open, -arcs.prizes[request], keeper);
            }
        }
        meter.count(toOpeners.length - a + STEPS_OF_AN_EXTENSION);
        for (int to : from.pending) {
            if (time <= arcs.lastUse(from.stop, to)) {
                extend(label, to, open - States.openKey(heading, to), 0, keeper);
            }
        }
        if (from.pending.length == 0 && time <= arcs.lastUse(from.stop, terminal)) {
            extend(label, terminal, 0, 0, keeper);
        }
    }

    /** Whether a request is not open yet, and has room beside those that are. */
    private boolean fits(State from, int to, int request) {
        if (from.pending.length == 0) {
            return true;
        }
        for (int d = 0; d < capacity.length; d++) {
            if (from.load[d] + heading.loadAfter[to][d] > capacity[d]) {
                return false;
            }
        }
        for (int pending : from.pending) {
            if (problem.requestOf(pending) == request) {
                return false;
            }
        }
        return true;
    }

    private void extend(int label, int to, long othersOpen, double prize, IntPredicate keeper) {
        State from = labels.state[label];
        int time = heading.serviceAt(to, (long) labels.time(label) + heading.times.get(from.stop, to));
        for (int pending : from.pending) {
            if (pending != to && (long) time + heading.fastest.from(to)[pending] > heading.latest[pending]) {
                return;
            }
        }
        meter.count(STEPS_OF_AN_EXTENSION);
        long key = States.stopKey(to) + othersOpen;
        boolean carries = othersOpen != 0 || (to != terminal && !heading.closes[to]);
        if (time > (carries ? deadlines.after(key, from.pending, to, meter) : heading.latest[to])) {
            return;
        }
        State target = states.find(key);
        if (target == null) {
            target = states.create(key, from, to);
            meter.count(4 * STEPS_OF_AN_EXTENSION);
        }
        if (isOverloaded(target)) {
            return;
        }
        int next = labels.allocate();
        int row = next * labels.stride;
        double penalty = resources.extend(labels.rows, label * labels.stride, row, from.stop, target);
        labels.rows[row + Resources.TIME] = time;
        labels.cost[next] = labels.cost[label] + arcs.cost(from.stop, to) + prize + penalty;
        labels.state[next] = target;
        labels.parent[next] = label;
        labels.depth[next] = labels.depth[label] + 1;
        if (penalty == Resources.INFEASIBLE || !keeper.test(next)) {
            labels.release(next);
        } else if (to != terminal) {
            labels.enqueue(next);
            meter.count(STEPS_OF_AN_EXTENSION);
        }
    }

    private boolean isOverloaded(State state) {
        for (int d = 0; d < capacity.length; d++) {
            if (state.load[d] > capacity[d]) {
                return true;
            }
        }
        return false;
    }

    /** The quick test, for a label that has just been made. */
    boolean isDominatedInItsState(int label) {
        State state = labels.state[label];
        double cost = labels.cost[label];
        if (beams.length > 0 && cost + state.unearned >= beams[state.stop][beams[0].length - 1]) {
            return true;
        }
        return resources.isDominated(state, labels.rows, label * labels.stride, cost);
    }

    boolean isDominated(int label) {
        State state = labels.state[label];
        if (isDominatedInItsState(label)) {
            return true;
        }
        if (skipCosts.length == 0 || state.stop == terminal) {
            return false;
        }
        int others = state.pending.length - (heading.closes[state.stop] ? 0 : 1);
        return isDominatedWithFewer(
                label, state.key, labels.cost[label], others, others > ALL_SUBSETS_UP_TO ? 2 : others);
    }

    /** Tries the states that lack up to {@code drops} of the first {@code candidates} open requests. */
    private boolean isDominatedWithFewer(int label, long key, double cost, int candidates, int drops) {
        int[] pending = labels.state[label].pending;
        meter.count(4L * candidates);
        for (int p = 0; p < candidates; p++) {
            double skipping = 0;
            for (int stop = pending[p] - heading.step; !heading.closes[stop]; stop += heading.step) {
                skipping += skipCosts[stop + heading.step];
            }
            if (skipping == Double.POSITIVE_INFINITY) {
                continue;
            }
            long smaller = key - States.openKey(heading, pending[p]);
            double handicapped = cost - costWeight * skipping - LEAST_LEAD;
            State state = states.find(smaller);
            if ((state != null && resources.isDominated(state, labels.rows, label * labels.stride, handicapped))
                    || (drops > 1 && isDominatedWithFewer(label, smaller, handicapped, p, drops - 1))) {
                return true;
            }
        }
        return false;
    }
}
