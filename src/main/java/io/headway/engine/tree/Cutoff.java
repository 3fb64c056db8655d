package io.headway.engine.tree;

import io.headway.engine.model.Problem;
import io.headway.engine.model.Vehicle;
import io.headway.engine.pricing.network.Relaxation;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** How much cheaper a plan must be to count as better: a whole unit of distance, where all costs are multiples of one. */
final class Cutoff {
    private final double unit;

    Cutoff(Problem problem, List<Relaxation> classes) {
        double price =
                problem.vehicles().isEmpty() ? 0 : problem.vehicle(0).costs().perDistance();
        DoubleStream sums = DoubleStream.concat(
                problem.vehicles().stream()
                        .map(Vehicle::costs)
                        .flatMapToDouble(costs -> DoubleStream.of(
                                costs.fixed(),
                                costs.perDistance(),
                                problem.policy().changePenalty())),
                IntStream.range(0, problem.requests().size()).mapToDouble(problem::penalty));
        boolean whole = price > 0
                && !classes.isEmpty()
                && classes.stream().allMatch(Relaxation::isFaithful)
                && sums.allMatch(sum -> Math.abs(sum - price * Math.rint(sum / price)) < 1e-9);
        unit = whole ? price : 0;
    }

    /** What the LP solver's own tolerances leave open. */
    private static double noise(double objective) {
        return 1e-4 + 1e-9 * Math.abs(objective);
    }

    /** A node with this bound or more has no better plan. */
    double below(double objective) {
        return objective - Math.max(noise(objective), unit - noise(objective));
    }

    double roundedUp(double bound) {
        return unit > 2 * noise(bound) ? Math.max(bound, unit * Math.ceil((bound - noise(bound)) / unit)) : bound;
    }
}
