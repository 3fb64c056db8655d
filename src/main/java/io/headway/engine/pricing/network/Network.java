package io.headway.engine.pricing.network;

import java.util.Arrays;
import java.util.BitSet;

/** What branching and arc fixing have left of a relaxation. It never changes; restrictions make copies. */
public final class Network {
    /** The {@link #lastUse} of an arc that is gone. */
    public static final int NEVER = Integer.MIN_VALUE;

    private final Relaxation relaxation;
    private final BitSet requests;
    private final int[][] forwardUse;
    private final int[][] backwardUse;
    private final boolean whole;

    private Network(Relaxation relaxation, BitSet requests, int[][] forwardUse, int[][] backwardUse, boolean whole) {
        this.relaxation = relaxation;
        this.requests = requests;
        this.forwardUse = forwardUse;
        this.backwardUse = backwardUse;
        this.whole = whole;
    }

    public static Network of(Relaxation relaxation) {
        int[] always = new int[relaxation.problem.stopCount() + 1];
        Arrays.fill(always, Integer.MAX_VALUE);
        int[][] uses = new int[always.length][];
        Arrays.fill(uses, always);
        return new Network(relaxation, relaxation.servable(), uses, uses, true);
    }

    public Relaxation relaxation() {
        return relaxation;
    }

    public boolean mayServe(int request) {
        return requests.get(request);
    }

    /** Whether it has all its arcs, so that a route stays in it when stops are left out. */
    public boolean isWhole() {
        return whole;
    }

    /** For each stop that may follow, the latest start of service here after which it may. */
    public int[] lastUse(Heading heading, int from) {
        return (heading.step > 0 ? forwardUse : backwardUse)[from];
    }

    /** Whether a route uses only requests and arcs that are left, at times at which they are. */
    public boolean holds(int[] stops) {
        Heading heading = relaxation.forward;
        int terminal = relaxation.problem.stopCount();
        int from = terminal;
        int time = heading.earliest[terminal];
        for (int to : stops) {
            if (time > forwardUse[from][to] || !requests.get(relaxation.problem.requestOf(to))) {
                return false;
            }
            time = heading.serviceAt(to, (long) time + heading.times.get(from, to));
            from = to;
        }
        return time <= forwardUse[from][terminal];
    }

    public Network withoutRequest(int request) {
        BitSet one = new BitSet();
        one.set(request);
        return withoutRequests(one);
    }

    public Network withoutRequests(BitSet unwanted) {
        BitSet fewer = (BitSet) requests.clone();
        fewer.andNot(unwanted);
        return new Network(relaxation, fewer, forwardUse, backwardUse, whole);
    }

    public Network withoutArc(int from, int to) {
        return withUses(dropped(forwardUse, from, to), dropped(backwardUse, to, from));
    }

    /** The network in which each of two stops is visited only next to the other. */
    public Network withOnlyArc(int from, int to) {
        return withUses(alone(forwardUse, from, to), alone(backwardUse, to, from));
    }

    public Network withUses(int[][] forward, int[][] backward) {
        return new Network(relaxation, requests, forward, backward, false);
    }

    private static int[][] dropped(int[][] uses, int from, int to) {
        int[][] copy = uses.clone();
        copy[from] = uses[from].clone();
        copy[from][to] = NEVER;
        return copy;
    }

    private static int[][] alone(int[][] uses, int from, int to) {
        int[][] copy = uses.clone();
        for (int other = 0; other < uses.length; other++) {
            if (uses[other][to] != NEVER) {
                copy[other] = uses[other].clone();
                copy[other][to] = NEVER;
            }
        }
        copy[from] = new int[uses.length];
        Arrays.fill(copy[from], NEVER);
        copy[from][to] = uses[from][to];
        return copy;
    }
}
