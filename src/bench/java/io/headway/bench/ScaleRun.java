package io.headway.bench;

import com.sun.management.GarbageCollectionNotificationInfo;
import io.headway.engine.Hints;
import io.headway.engine.Observer;
import io.headway.engine.Settings;
import io.headway.engine.Solver;
import io.headway.engine.Strategy;
import io.headway.engine.model.Problem;
import io.headway.execution.Snapshot;
import io.headway.planning.RunOptions;
import io.headway.planning.solve.Planner;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.lang.management.MemoryUsage;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import javax.management.NotificationEmitter;
import javax.management.openmbean.CompositeData;

/** One row of {@link Scale}. Arguments: the problem, its size, the seconds, the strategy and the seed. */
public final class ScaleRun implements Observer {
    static final String BENELUX = "benelux";
    static final String ONE_VEHICLE = "one-vehicle";
    static final String HEADER = """
            | Problem | Requests | Vehicles | Limit (s) | Set-up (s) | First full plan (s) | Its objective \
            | Final objective | Left out | Trials | Overrun (s) | Peak heap (MB) | After collection (MB) |
            |---|--:|--:|--:|--:|--:|--:|--:|--:|--:|--:|--:|--:|""";

    private record Sighting(double seconds, Progress plan) {}

    private final Settings settings;
    private final List<Sighting> sightings = new ArrayList<>();
    private final AtomicLong peakHeap = new AtomicLong();
    private final AtomicLong peakKept = new AtomicLong();
    private long began;

    private ScaleRun(Settings settings) {
        this.settings = settings;
    }

    public static void main(String[] args) {
        int size = Integer.parseInt(args[1]);
        ScaleRun run = new ScaleRun(Settings.of(Duration.ofMillis(Math.round(1000 * Double.parseDouble(args[2]))))
                .withStrategy(Strategy.named(args[3]))
                .withSeed(Long.parseLong(args[4])));
        run.watchHeap();
        if (args[0].equals(BENELUX)) {
            run.plan(BENELUX + " x" + size, ScaleProblems.benelux(size));
        } else {
            run.solve(ONE_VEHICLE, ScaleProblems.oneVehicle(size));
        }
    }

    /** As the service plans: the clock covers building the matrices and writing the proposal. */
    private void plan(String name, Snapshot snapshot) {
        began = System.nanoTime();
        long trials =
                Planner.plan(snapshot, RunOptions.of(snapshot, settings), this).iterations();
        report(name, snapshot.requests().size(), snapshot.setup().vehicles().size(), trials);
    }

    private void solve(String name, Problem problem) {
        began = System.nanoTime();
        long trials = Solver.solve(problem, settings, Hints.NONE, this).iterations();
        report(name, problem.requests().size(), problem.vehicles().size(), trials);
    }

    @Override
    public void progressed(Progress progress) {
        sightings.add(new Sighting(seconds(), progress));
    }

    private double seconds() {
        return (System.nanoTime() - began) / 1e9;
    }

    private void report(String name, int requests, int vehicles, long trials) {
        double limit = settings.timeLimit().toMillis() / 1000.0;
        double overrun = seconds() - limit;
        Sighting first = sightings.get(0);
        Progress last = sightings.get(sightings.size() - 1).plan();
        String full = sightings.stream()
                .filter(sighting -> sighting.plan().unassigned() == 0)
                .findFirst()
                .map(sighting -> String.format(
                        Locale.ROOT,
                        "%.1f | %.0f",
                        sighting.seconds(),
                        sighting.plan().objective()))
                .orElse("never | ");
        peakHeap.accumulateAndGet(
                ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed(), Math::max);
        System.out.printf(
                Locale.ROOT,
                "| %s | %d | %d | %.1f | %.1f | %s | %.0f | %d | %d | %.1f | %d | %d |%n",
                name,
                requests,
                vehicles,
                limit,
                first.seconds() - first.plan().elapsed().toMillis() / 1000.0,
                full,
                last.objective(),
                last.unassigned(),
                trials,
                overrun,
                peakHeap.get() >> 20,
                peakKept.get() >> 20);
    }

    /** The heap is at its fullest just before a collection, and closest to what is alive just after. */
    private void watchHeap() {
        List<String> pools = ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP)
                .map(MemoryPoolMXBean::getName)
                .toList();
        for (var collector : ManagementFactory.getGarbageCollectorMXBeans()) {
            ((NotificationEmitter) collector)
                    .addNotificationListener(
                            (notice, unused) -> {
                                var collection = GarbageCollectionNotificationInfo.from(
                                                (CompositeData) notice.getUserData())
                                        .getGcInfo();
                                peakHeap.accumulateAndGet(used(collection.getMemoryUsageBeforeGc(), pools), Math::max);
                                peakKept.accumulateAndGet(used(collection.getMemoryUsageAfterGc(), pools), Math::max);
                            },
                            null,
                            null);
        }
    }

    private static long used(Map<String, MemoryUsage> usage, List<String> pools) {
        return pools.stream().mapToLong(pool -> usage.get(pool).getUsed()).sum();
    }
}
