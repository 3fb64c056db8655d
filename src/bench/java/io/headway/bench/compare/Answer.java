package io.headway.bench.compare;

import java.util.List;

/** What a solver gives: the stops of each used vehicle, and the time that counts against it. */
record Answer(List<List<Integer>> routes, double seconds) {}
