package io.headway.engine.pricing.network;

import io.headway.engine.model.Problem;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * The requests that a route remembers having served, for each stop. It may serve one again only after a stop that
 * forgets it (the ng-routes of Baldacci, Mingozzi and Roberti). Neighbourhoods grow where such cycles do harm.
 */
public final class Neighbourhoods {
    private static final int NEAREST = 7;

    private final Problem problem;
    private final int[][] members;
    private final byte[][] slots;

    /** Until {@link #start} it remembers nothing, and takes no room. */
    public Neighbourhoods(Problem problem) {
        this.problem = problem;
        members = new int[problem.stopCount() + 1][0];
        slots = new byte[problem.stopCount() + 1][0];
    }

    /** Each stop remembers its own request, in slot 0, and if asked the nearest that there is time to come back to. */
    public void start(Relaxation roads, boolean withNearest) {
        for (int stop = 0; stop < slots.length; stop++) {
            slots[stop] = new byte[problem.requests().size()];
            Arrays.fill(slots[stop], (byte) -1);
        }
        for (int s = 0; s < problem.stopCount(); s++) {
            int stop = s;
            remember(stop, problem.requestOf(stop));
            IntStream.range(0, withNearest ? problem.requests().size() : 0)
                    .filter(request -> request != problem.requestOf(stop) && mayReturn(roads, stop, request))
                    .boxed()
                    .sorted(Comparator.comparingLong(request -> detour(roads.forward.times, stop, request)))
                    .limit(NEAREST)
                    .forEach(request -> remember(stop, request));
        }
    }

    private boolean mayReturn(Relaxation roads, int stop, int request) {
        int first = problem.firstStop(request);
        int last = problem.lastStop(request);
        Legs times = roads.forward.fastest;
        long here =
                Math.max(problem.stop(stop).opens(), (long) problem.stop(last).opens() + times.get(last, stop));
        return here <= problem.stop(stop).closes()
                && here + times.get(stop, first) <= problem.stop(first).closes();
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
