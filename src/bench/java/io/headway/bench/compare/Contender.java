package io.headway.bench.compare;

import java.io.IOException;

/** A solver that runs in a process of its own. */
interface Contender {
    String name();

    Answer solve(Instance instance, double seconds) throws Failure, IOException, InterruptedException;
}
