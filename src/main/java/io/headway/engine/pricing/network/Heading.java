package io.headway.engine.pricing.network;

import io.headway.engine.model.Load;
import io.headway.engine.model.Problem;

/**
 * A vehicle class's routes as seen from their start, or from their end with time negated. Either way a request is
 * opened at one stop and closed at another, time only grows, and earlier is better, so one labelling serves both.
 */
public final class Heading {
    /** +1 forward and -1 backward: what leads from a stop to the next of its request. */
    public final int step;

    public final Legs times;
    public final Legs fastest;
    public final Legs billed;

    /** For each stop, and last for the terminal, the bounds on its start of service in any route. */
    public final int[] earliest;

    public final int[] latest;

    /** For each request, the stop at which it is opened. */
    public final int[] opener;

    /** For each stop, whether its request ends there. */
    public final boolean[] closes;

    /** For each request, what it has on board before it is opened. */
    public final long[][] loadBefore;

    /** For each stop, what its request has on board after it. */
    public final long[][] loadAfter;

    /** For each stop, the ends of its windows in order. */
    private final int[][] windows;

    Heading(Problem problem, Legs times, Legs fastest, Legs billed, int[][] windows) {
        step = 1;
        this.times = times;
        this.fastest = fastest;
        this.billed = billed;
        this.windows = windows;
        int stops = problem.stopCount();
        earliest = new int[stops + 1];
        latest = new int[stops + 1];
        opener = new int[problem.requests().size()];
        closes = new boolean[stops];
        loadBefore = new long[opener.length][];
        loadAfter = new long[stops][];
        for (int r = 0; r < opener.length; r++) {
            opener[r] = problem.firstStop(r);
            closes[problem.lastStop(r)] = true;
            Load load = problem.request(r).startLoad();
            loadBefore[r] = amounts(load, problem.dimensions());
            for (int stop = opener[r]; stop <= problem.lastStop(r); stop++) {
                load = load.plus(problem.stop(stop).loadChange());
                loadAfter[stop] = amounts(load, problem.dimensions());
            }
        }
    }

    /** The mirror image of a forward heading. */
    Heading(Problem problem, Heading forward) {
        step = -1;
        times = forward.times.reversed();
        fastest = forward.fastest.reversed();
        billed = forward.billed.reversed();
        int stops = problem.stopCount();
        earliest = new int[stops + 1];
        latest = new int[stops + 1];
        windows = new int[stops + 1][];
        for (int stop = 0; stop <= stops; stop++) {
            int[] ends = forward.windows[stop];
            windows[stop] = new int[ends.length];
            for (int e = 0; e < ends.length; e++) {
                windows[stop][e] = -ends[ends.length - 1 - e];
            }
        }
        opener = new int[forward.opener.length];
        closes = new boolean[stops];
        loadBefore = new long[opener.length][];
        loadAfter = new long[stops][];
        for (int r = 0; r < opener.length; r++) {
            opener[r] = problem.lastStop(r);
            closes[problem.firstStop(r)] = true;
            loadBefore[r] = forward.loadAfter[opener[r]];
            for (int stop = problem.firstStop(r); stop <= opener[r]; stop++) {
                loadAfter[stop] = closes[stop] ? forward.loadBefore[r] : forward.loadAfter[stop - 1];
            }
        }
    }

    static long[] amounts(Load load, int dimensions) {
        long[] amounts = new long[dimensions];
        for (int d = 0; d < dimensions; d++) {
            amounts[d] = load.get(d);
        }
        return amounts;
    }

    /** When service starts after arriving at this time, or {@link Legs#NONE} if every window has closed. */
    public int serviceAt(int stop, long arrival) {
        int[] ends = windows[stop];
        for (int w = 0; w < ends.length; w += 2) {
            if (arrival <= ends[w + 1]) {
                return (int) Math.max(arrival, ends[w]);
            }
        }
        return Legs.NONE;
    }

    /** Fills {@link #earliest}, and the other heading's {@link #latest}. */
    void tighten(Heading opposite) {
        int terminal = closes.length;
        earliest[terminal] = windows[terminal][0];
        for (int first : opener) {
            for (int stop = first, before = terminal; before == terminal || !closes[before]; stop += step) {
                earliest[stop] = serviceAt(stop, (long) earliest[before] + fastest.get(before, stop));
                before = stop;
            }
        }
        for (int stop = 0; stop <= terminal; stop++) {
            opposite.latest[stop] = -earliest[stop];
        }
    }
}
