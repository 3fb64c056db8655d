package io.headway.engine.pricing.network;

import io.headway.engine.model.Problem;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The requests that a route remembers having served, for each stop. It may serve one again only after a stop that
 * forgets it (the ng-routes of Baldacci, Mingozzi and Roberti). Neighbourhoods grow where such cycles do harm.
 */
public final class Neighbourhoods {
    private static final int NEAREST = 7;
    /** Up to so many for the mean stop, remembering every request costs less than it gains. */
    private static final int FEW_TO_RETURN_TO = 30;

    private final Problem problem;
    private final int[][] members;
    private final byte[][] slots;
    private boolean complete;

    /** Until {@link #start} it remembers nothing, and takes no room. */
    public Neighbourhoods(Problem problem) {
        this.problem = problem;
        members = new int[problem.stopCount() + 1][0];
        slots = new byte[problem.stopCount() + 1][0];
    }

    /**
     * Each stop remembers its own request, in slot 0. If asked, it also remembers the nearest that there is time to come
     * back to, or all of those where requests have several stops and windows are narrow.
     */
    public void start(List<Relaxation> classes, boolean withOthers) {
        for (int stop = 0; stop < slots.length; stop++) {
            slots[stop] = new byte[problem.requests().size()];
            Arrays.fill(slots[stop], (byte) -1);
        }
        int[][] others = new int[problem.stopCount()][];
        Arrays.setAll(others, stop -> withOthers ? toReturnTo(classes, stop) : new int[0]);
        IntSummaryStatistics counts =
                Arrays.stream(others).mapToInt(some -> some.length).summaryStatistics();
        complete = withOthers
                && problem.hasPairs()
                && counts.getAverage() <= FEW_TO_RETURN_TO
                && counts.getMax() < Long.SIZE;
        Legs times = classes.get(0).forward.times;
        for (int s = 0; s < others.length; s++) {
            int stop = s;
            remember(stop, problem.requestOf(stop));
            Arrays.stream(others[stop])
                    .boxed()
                    .sorted(Comparator.comparingLong(request -> detour(times, stop, request)))
                    .limit(complete ? Long.SIZE : NEAREST)
                    .forEach(request -> remember(stop, request));
        }
    }

    /** Whether no route can serve a request twice. */
    public boolean isComplete() {
        return complete;
    }

    private int[] toReturnTo(List<Relaxation> classes, int stop) {
        return IntStream.range(0, problem.requests().size())
                .filter(request -> request != problem.requestOf(stop) && mayReturn(classes, stop, request))
                .toArray();
    }

    private boolean mayReturn(List<Relaxation> classes, int stop, int request) {
        int first = problem.firstStop(request);
        int last = problem.lastStop(request);
        for (Relaxation roads : classes) {
            Heading heading = roads.forward;
            long here =
                    Math.max(heading.earliest[stop], (long) heading.earliest[last] + heading.fastest.get(last, stop));
            if (here <= heading.latest[stop] && here + heading.fastest.get(stop, first) <= heading.latest[first]) {
                return true;
            }
        }
        return false;
    }

    private long detour(Legs times, int stop, int request) {
        return (long) times.get(problem.lastStop(request), stop) + times.get(stop, problem.firstStop(request));
    }

    private boolean remember(int stop, int request) {
        int count = members[stop].length;
        if (slots[stop][request] >= 0 || count == Long.SIZE) {
            return false;
        }
        members[stop] = Arrays.copyOf(members[stop], count + 1);
        members[stop][count] = request;
        slots[stop][request] = (byte) count;
        return true;
    }

    /** The requests behind the bits of a label's memory at this stop. */
    public int[] members(int stop) {
        return members[stop];
    }

    /** For each request its bit at this stop, or -1. */
    public byte[] slots(int stop) {
        return slots[stop];
    }

    /** Forbids the cycles of a path, given forward. Says whether anything changed. */
    public boolean learn(int[] path) {
        boolean grown = false;
        for (int again = 0; again < path.length; again++) {
            int closed = closedBefore(path, again);
            for (int between = closed + 1; closed >= 0 && between < again; between++) {
                grown |= remember(path[between], problem.requestOf(path[again]));
            }
        }
        return grown;
    }

    public boolean permits(int[] path) {
        for (int again = 0; again < path.length; again++) {
            int closed = closedBefore(path, again);
            boolean remembered = closed >= 0;
            for (int between = closed + 1; remembered && between < again; between++) {
                remembered = slots[path[between]][problem.requestOf(path[again])] >= 0;
            }
            if (remembered) {
                return false;
            }
        }
        return true;
    }

    /** Where the request that opens at this position was last closed, or -1. */
    private int closedBefore(int[] path, int position) {
        int request = problem.requestOf(path[position]);
        int closed = path[position] == problem.firstStop(request) ? position - 1 : -1;
        while (closed >= 0 && path[closed] != problem.lastStop(request)) {
            closed--;
        }
        return closed;
    }
}
