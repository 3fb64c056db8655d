package io.headway.engine.search.ruin;

import io.headway.engine.model.Problem;
import io.headway.engine.route.Route;
import io.headway.engine.search.draft.Draft;
import org.jspecify.annotations.Nullable;

/**
 * Two routes that pass close by exchange all that follows. Ruin and recreate would have to remove both remainders to
 * find that, and it is how a day's last loads come to the driver who lives near their end.
 */
final class Crossing {
    private static final int NEIGHBOURS = 24;

    private final Workbench bench;
    private final Draft draft;
    private final Problem problem;
    private final Geography geography;
    private final int[] stops;

    Crossing(Workbench bench, Geography geography) {
        this.bench = bench;
        this.geography = geography;
        draft = bench.draft();
        problem = draft.problem;
        stops = new int[problem.stopCount()];
    }

    /** Makes one exchange if that brings the objective under the threshold, and says whether it did. */
    boolean trial(double threshold) {
        int stop = bench.ruin().anyStop();
        if (stop < 0) {
            return false;
        }
        int[] neighbours = geography.neighbours(stop);
        int neighbour = neighbours[bench.random().nextInt(Math.min(NEIGHBOURS, neighbours.length))];
        int one = draft.vehicleOf(draft.requestOf(stop));
        int other = draft.vehicleOf(draft.requestOf(neighbour));
        if (other == one || other == Draft.UNASSIGNED || !bench.choices().includes(other)) {
            return false;
        }
        Route ours = draft.route(one);
        Route theirs = draft.route(other);
        int ourCut = cutNear(ours, stop, bench.random().nextBoolean());
        int theirCut = cutNear(theirs, neighbour, bench.random().nextBoolean());
        boolean idle = (ourCut == ours.size() && theirCut == theirs.size())
                || (ourCut + theirCut == 0 && problem.classOf(one) == problem.classOf(other));
        Route first = idle ? null : joined(ours, ourCut, theirs, theirCut);
        Route second = first == null ? null : joined(theirs, theirCut, ours, ourCut);
        if (first == null
                || second == null
                || draft.objective() + first.cost() + second.cost() - ours.cost() - theirs.cost() >= threshold) {
            return false;
        }
        draft.replace(one, null);
        draft.replace(other, second);
        draft.replace(one, first);
        if (draft.keepsCommitments() && draft.objective() < threshold) {
            return true;
        }
        draft.undo();
        return false;
    }

    /** The nearest position before or after a stop at which no request is half done. */
    private int cutNear(Route route, int stop, boolean after) {
        int cut = 0;
        int open = 0;
        boolean passed = false;
        for (int p = 0; p < route.size(); p++) {
            passed |= route.stop(p) == stop;
            if (passed && !after) {
                return cut;
            }
            int request = draft.requestOf(route.stop(p));
            open += (route.stop(p) == problem.firstStop(request) ? 1 : 0)
                    - (route.stop(p) == problem.lastStop(request) ? 1 : 0);
            cut = open == 0 ? p + 1 : cut;
            if (passed && open == 0) {
                return cut;
            }
        }
        return cut;
    }

    private @Nullable Route joined(Route head, int headEnd, Route tail, int tailStart) {
        int size = 0;
        for (int p = 0; p < headEnd; p++) {
            stops[size++] = head.stop(p);
        }
        for (int p = tailStart; p < tail.size(); p++) {
            stops[size++] = tail.stop(p);
        }
        return draft.evaluator.route(head.vehicle(), stops, size);
    }
}
