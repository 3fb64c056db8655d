package io.headway.engine.pricing.labelling;

import io.headway.bench.ScaleProblems;
import io.headway.engine.model.Problem;
import io.headway.engine.pricing.Prices;
import io.headway.engine.pricing.network.Neighbourhoods;
import io.headway.engine.pricing.network.Network;
import io.headway.engine.pricing.network.Relaxation;
import io.headway.engine.search.Budget;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;

/** Tests the waiting labels of an exact sweep that has been halted midway against those that it has settled. */
@org.openjdk.jmh.annotations.State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
public class DominanceBenchmark {
    private static final int REQUESTS = 100;
    private static final int SETTLED = 10_000;

    private Sweep sweep;
    private int[] waiting;
    private int turn;

    @Setup
    public void sweepHalfway() {
        Task task = task(ScaleProblems.plain(REQUESTS));
        sweep = new Sweep(task, task.network().relaxation().forward, Thoroughness.EXACT, true);
        Labels labels = sweep.labels;
        for (int settled = 0; settled < SETTLED && labels.queued() > 0; ) {
            int label = labels.dequeue();
            if (!sweep.isDominated(label)) {
                sweep.settle(label);
                sweep.extend(label, next -> !sweep.isDominatedInItsState(next));
                settled++;
            }
        }
        if (labels.queued() == 0) {
            throw new IllegalStateException("The sweep ended before it had settled " + SETTLED + " labels");
        }
        waiting = new int[labels.queued()];
        Arrays.setAll(waiting, unused -> labels.dequeue());
    }

    /** Each request pays twice its direct leg. */
    private static Task task(Problem problem) {
        Relaxation relaxation = Relaxation.ofClasses(problem, () -> false).get(0);
        Neighbourhoods neighbourhoods = new Neighbourhoods(problem);
        neighbourhoods.start(List.of(relaxation), true);
        double[] prizes = new double[problem.requests().size()];
        Arrays.setAll(
                prizes,
                r -> 2.0
                        * problem.vehicle(0)
                                .travel()
                                .distance(
                                        problem.stop(problem.firstStop(r)).place(),
                                        problem.stop(problem.lastStop(r)).place()));
        Tariff tariff = new Tariff(
                problem, new Prices(1, prizes, new double[problem.classes()], List.of(), problem.stopCount()));
        return new Task(
                Network.of(relaxation),
                tariff,
                neighbourhoods,
                Deadlines.of(relaxation, Long.MAX_VALUE),
                false,
                new Meter(new Endless(), steps -> {}));
    }

    /** Against the labels with the same requests open. */
    @Benchmark
    public boolean inItsState() {
        return sweep.isDominatedInItsState(next());
    }

    /** Also against those with fewer requests open. */
    @Benchmark
    public boolean acrossStates() {
        return sweep.isDominated(next());
    }

    private int next() {
        turn = (turn + 1) % waiting.length;
        return waiting[turn];
    }

    private static final class Endless implements Budget {
        @Override
        public boolean expired() {
            return false;
        }

        @Override
        public double secondsLeft() {
            return Double.POSITIVE_INFINITY;
        }
    }
}
