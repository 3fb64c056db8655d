package io.headway.engine.pricing.labelling;

import io.headway.engine.pricing.network.Network;
import io.headway.engine.pricing.network.Relaxation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;

/**
 * Finds the routes of least reduced cost for one vehicle class. Two sweeps run towards each other, the one that has
 * worked less going next, until their times cross; the forward labels beyond that point are then joined to backward ones.
 */
final class Labelling {
    /**
     * What was found.
     *
     * @param routes of negative reduced cost, best first
     * @param least the least reduced cost, or zero if none is negative
     */
    record Outcome(List<int[]> routes, double least) {}

    private record Match(double reducedCost, int forward, int backward) {}

    final Task task;
    final Sweep forward;
    final Sweep backward;

    private final Thoroughness thoroughness;
    private final double baseCost;
    private final PriorityQueue<Match> best =
            new PriorityQueue<>(Comparator.comparingDouble(Match::reducedCost).reversed());
    private int wanted;
    private int partner;
    /** The endless path on which it stopped, if it did. */
    private int[] cycle = new int[0];

    Labelling(Task task, Thoroughness thoroughness, boolean skips) {
        this.task = task;
        this.thoroughness = thoroughness;
        Relaxation relaxation = task.network().relaxation();
        baseCost = task.baseCost();
        // Leaving stops out of a route with a cycle can make that cycle a forbidden one, which neither sweep would
        // find.
        forward = new Sweep(task, relaxation.forward, thoroughness, skips);
        backward = new Sweep(
                task,
                relaxation.backward,
                thoroughness,
                skips && task.neighbourhoods().isComplete());
    }

    /** Whether a route may be taken to stand for those that make further stops. */
    static boolean skips(Task task, Thoroughness thoroughness) {
        Network network = task.network();
        return network.relaxation().problem.hasPairs()
                && (thoroughness != Thoroughness.EXACT || (network.isWhole() && task.tariff().toleratesSkipping));
    }

    /** Empty if the meter or the memory ran out, or it met a cycle. It changes nothing that other classes read. */
    Optional<Outcome> price(int routes) {
        wanted = routes;
        // Two beams would seldom meet with the same requests open.
        boolean bothWays = thoroughness == Thoroughness.EXACT
                || !task.network().relaxation().problem.hasPairs();
        return meet(bothWays) && joinAtMidpoint() ? Optional.of(outcome()) : Optional.empty();
    }

    /** Forbids the cycle on which it stopped. Says whether there was one, so that it is worth starting again. */
    boolean forbidCycle() {
        return task.neighbourhoods().learn(cycle);
    }

    /** Spends up to so many steps a direction on bounds, by which labels that no route can make negative are dropped. */
    void boundCompletions(long steps) {
        forward.outlook = Outlook.of(task, forward, backward, steps).orElse(null);
        backward.outlook = forward.outlook == null
                ? null
                : Outlook.of(task, backward, forward, steps).orElse(null);
    }

    private boolean isHopeless(Sweep sweep, int label) {
        Outlook outlook = sweep.outlook;
        return outlook != null
                && sweep.labels.depth[label] > 0
                && baseCost
                                + sweep.labels.cost[label]
                                + outlook.from(sweep.labels.state[label], sweep.labels.time(label))
                        >= 0;
    }

    /** Runs the sweeps until every backward label that a waiting forward one could join is settled. */
    boolean meet(boolean bothWays) {
        IntPredicate keepForward = this::keepForward;
        IntPredicate keepBackward = label ->
                backward.labels.state[label].stop != backward.terminal && !backward.isDominatedInItsState(label);
        boolean going = advance(backward, label -> true, keepBackward);
        while (going && forward.labels.queued() > 0) {
            boolean backwardWaits =
                    backward.labels.queued() > 0 && (long) forward.labels.nextTime() + backward.labels.nextTime() <= 0;
            if (bothWays && !backwardWaits && forward.effort > 0) {
                break;
            }
            boolean backwardsTurn = bothWays && backwardWaits && backward.effort < forward.effort;
            going = backwardsTurn
                    ? advance(backward, label -> true, keepBackward)
                    : advance(forward, label -> true, keepForward);
        }
        return going;
    }

    private boolean keepForward(int label) {
        return forward.labels.state[label].stop == forward.terminal
                ? collect(label)
                : !forward.isDominatedInItsState(label);
    }

    /** Settles and extends a sweep's next label, if it is worth it. Says whether labelling can go on. */
    boolean advance(Sweep sweep, IntPredicate worthIt, IntPredicate keeper) {
        Meter meter = task.meter();
        long before = meter.steps();
        int label = sweep.labels.dequeue();
        boolean endless = sweep.labels.depth[label] > sweep.terminal;
        if (endless && thoroughness == Thoroughness.EXACT) {
            // Longer than any true route: it goes round a cycle that nothing else would end soon.
            int[] path = sweep.labels.path(label, sweep.terminal);
            cycle = sweep.heading.step > 0 ? path : reversed(path);
            return false;
        }
        if (endless || isHopeless(sweep, label) || sweep.isDominated(label) || !worthIt.test(label)) {
            sweep.labels.release(label);
        } else {
            sweep.settle(label);
            sweep.extend(label, keeper);
        }
        sweep.effort += meter.steps() - before;
        if (sweep.isFull()) {
            meter.giveUp();
        }
        return !meter.exhausted();
    }

    private boolean joinAtMidpoint() {
        for (int place = 0; place < forward.labels.queued(); place++) {
            collect(forward.labels.waiting(place));
            if (task.meter().exhausted()) {
                return false;
            }
        }
        return true;
    }

    private boolean collect(int label) {
        double ceiling =
                best.size() < wanted || best.isEmpty() ? 0 : best.element().reducedCost();
        double reducedCost = wanted == 0 ? ceiling : cheapestJoin(forward, label, backward, ceiling);
        if (reducedCost >= ceiling) {
            return false;
        }
        best.add(new Match(reducedCost, label, partner));
        if (best.size() > wanted) {
            best.remove();
        }
        return true;
    }

    /** The reduced cost that a route must have on top of the cost of this label's partner. */
    double costBeforePartner(Sweep sweep, int label) {
        return baseCost + sweep.labels.cost[label] + sweep.labels.state[label].sharedPrize;
    }

    /** The least reduced cost of a route made of this label and a settled one, if that is under the ceiling. */
    double cheapestJoin(Sweep sweep, int label, Sweep opposite, double ceiling) {
        State state = opposite.meeting(sweep.labels.state[label]);
        double own = costBeforePartner(sweep, label);
        int stride = sweep.labels.stride;
        double least = ceiling;
        int k = state.size - 1;
        for (; k >= 0 && own + state.costs[k] < least; k--) {
            double total = own
                    + state.costs[k]
                    + sweep.resources.join(state.stop, sweep.labels.rows, label * stride, state.rows, k * stride);
            if (total < least) {
                least = total;
                partner = state.labels[k];
            }
        }
        task.meter().count(state.size - k + 4L);
        return least;
    }

    /** Whether some settled label of the opposite sweep completes this one to a route under the ceiling. */
    boolean canFinishUnder(Sweep sweep, int label, Sweep opposite, double ceiling) {
        State state = opposite.meeting(sweep.labels.state[label]);
        double room = ceiling - costBeforePartner(sweep, label);
        int stride = sweep.labels.stride;
        int k = state.size - 1;
        while (k >= 0
                && state.costs[k] < room
                && state.costs[k]
                                + sweep.resources.join(
                                        state.stop, sweep.labels.rows, label * stride, state.rows, k * stride)
                        >= room) {
            k--;
        }
        task.meter().count(state.size - k + 4L);
        return k >= 0 && state.costs[k] < room;
    }

    private Outcome outcome() {
        List<Match> matches = new ArrayList<>(best);
        matches.sort(Comparator.comparingDouble(Match::reducedCost));
        List<int[]> routes = new ArrayList<>();
        for (Match match : matches) {
            int[] head = forward.labels.path(match.forward(), forward.terminal);
            int[] tail = reversed(backward.labels.path(match.backward(), backward.terminal));
            int[] route = Arrays.copyOf(head, head.length + Math.max(0, tail.length - 1));
            System.arraycopy(tail, 0, route, route.length - tail.length, tail.length);
            routes.add(route);
        }
        return new Outcome(routes, matches.isEmpty() ? 0 : matches.get(0).reducedCost());
    }

    private static int[] reversed(int[] path) {
        int[] result = new int[path.length];
        Arrays.setAll(result, position -> path[path.length - 1 - position]);
        return result;
    }
}
