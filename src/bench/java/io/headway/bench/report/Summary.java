package io.headway.bench.report;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** The runs of one solver under one limit. Sums are over the files, and averaged over the seeds. */
record Summary(String solver, double limit, List<Trial> trials, Map<String, Score> references) {
    long failures() {
        return trials.stream().filter(trial -> trial.score() == null).count();
    }

    double seconds() {
        return mean(Trial::seconds);
    }

    double overrun() {
        return trials.stream()
                .mapToDouble(trial -> trial.seconds() - trial.terms().given())
                .reduce(0, Math::max);
    }

    double objective() {
        return total(Trial::objective);
    }

    /** In percent of the references' total. */
    double objectiveGap() {
        return 100 * (objective() / total(trial -> reference(trial).objective(trial.vehicleCost())) - 1);
    }

    double extraVehicles() {
        return total(trial -> trial.vehicleCost() == 0
                ? 0
                : trial.score().vehicles() - reference(trial).vehicles());
    }

    /** In percent. A plan that is shorter than its reference earns nothing, as it may have used more vehicles. */
    double distanceGap() {
        return mean(trial ->
                Math.max(0, 100 * (trial.score().distance() / reference(trial).distance() - 1)));
    }

    private Score reference(Trial trial) {
        return references.get(trial.instance());
    }

    private double total(ToDoubleFunction<Trial> figure) {
        return mean(figure) * trials.stream().map(Trial::instance).distinct().count();
    }

    private double mean(ToDoubleFunction<Trial> figure) {
        return trials.stream().mapToDouble(figure).average().orElseThrow();
    }
}
