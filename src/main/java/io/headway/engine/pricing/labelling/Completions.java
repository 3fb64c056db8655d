package io.headway.engine.pricing.labelling;

import io.headway.engine.pricing.network.Network;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;

/**
 * Both sweeps run to their ends, keeping only labels that lie on a route whose reduced cost is within the gap. No route
 * beyond the gap is in a better plan, so what the labels do not cover can go.
 */
public final class Completions {
    private final Labelling labelling;
    private final double gap;

    private Completions(Task task, double gap) {
        labelling = new Labelling(task, Thoroughness.EXACT, false);
        this.gap = gap;
    }

    /** Empty if the meter or the memory ran out. */
    static Optional<Completions> within(Task task, double gap) {
        while (true) {
            Completions completions = new Completions(task, gap);
            Labelling labelling = completions.labelling;
            boolean done = labelling.meet(true)
                    && completions.finish(labelling.backward, labelling.forward)
                    && completions.finish(labelling.forward, labelling.backward);
            if (done || !labelling.forbidCycle()) {
                return done ? Optional.of(completions) : Optional.empty();
            }
        }
    }

    /** Past the midpoint, whatever could complete a label has been settled by the opposite sweep. */
    private boolean finish(Sweep sweep, Sweep opposite) {
        IntPredicate useful = label -> labelling.canFinishUnder(sweep, label, opposite, gap);
        IntPredicate keeper = label -> sweep.labels.state[label].stop != sweep.terminal
                && useful.test(label)
                && !sweep.isDominatedInItsState(label);
        boolean going = true;
        while (going && sweep.labels.queued() > 0) {
            going = labelling.advance(sweep, useful, keeper);
        }
        return going;
    }

    /** The network with each arc kept only for the times at which such a route takes it. */
    public Optional<Network> fixArcs() {
        Sweep forward = labelling.forward;
        int[][] forwardUse = new int[forward.terminal + 1][forward.terminal + 1];
        int[][] backwardUse = new int[forward.terminal + 1][forward.terminal + 1];
        for (int from = 0; from <= forward.terminal; from++) {
            Arrays.fill(forwardUse[from], Network.NEVER);
            Arrays.fill(backwardUse[from], Network.NEVER);
        }
        IntPredicate recorder = next -> {
            record(next, forwardUse, backwardUse);
            return false;
        };
        for (int label : forward.settledLabels()) {
            if (forward.labels.depth[label] == 0 || labelling.canFinishUnder(forward, label, labelling.backward, gap)) {
                forward.extend(label, recorder);
            }
            if (labelling.task.meter().exhausted()) {
                return Optional.empty();
            }
        }
        return Optional.of(labelling.task.network().withUses(forwardUse, backwardUse));
    }

    /** A true route may be later than the label that stands for its head, but no later than that for its tail. */
    private void record(int next, int[][] forwardUse, int[][] backwardUse) {
        Sweep forward = labelling.forward;
        Labels labels = forward.labels;
        int from = labels.state[labels.parent[next]].stop;
        int to = labels.state[next].stop;
        int leg = forward.heading.times.get(from, to);
        Network network = labelling.task.network();
        State tails = labelling.backward.meeting(labels.state[next]);
        double room = gap - labelling.costBeforePartner(forward, next);
        int k = tails.size - 1;
        for (; k >= 0 && tails.costs[k] < room; k--) {
            int last = (int) Math.min(
                    network.lastUse(forward.heading, from)[to], -tails.rows[k * labels.stride + Resources.TIME] - leg);
            int first = Math.min(network.lastUse(labelling.backward.heading, to)[from], -labels.time(next));
            if ((last > forwardUse[from][to] || first > backwardUse[to][from])
                    && tails.costs[k]
                                    + forward.resources.join(
                                            to, labels.rows, next * labels.stride, tails.rows, k * labels.stride)
                            < room) {
                forwardUse[from][to] = Math.max(forwardUse[from][to], last);
                backwardUse[to][from] = Math.max(backwardUse[to][from], first);
            }
        }
        labelling.task.meter().count(tails.size - k);
    }

    /**
     * Every route within the gap that serves no request twice, or empty if there are more than {@code limit}. Where the
     * relaxation is faithful, an order of stops is left out if another for the same requests is no worse.
     */
    public Optional<List<int[]>> enumerate(int limit) {
        return new Enumeration(labelling, gap, limit).run();
    }
}
