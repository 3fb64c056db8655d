package io.headway.simulation;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Ways of planning, each played on the same scenarios and seeds. The first is the baseline. */
public record Comparison(List<Variant> variants) {

    /** One replay. */
    public record Trial(
            String file, long seed, @JsonUnwrapped Figures figures) {}

    /**
     * One way of planning, with its means over the trials.
     *
     * @param saving the share of the baseline's cost that it saves
     */
    public record Variant(
            String name, double cost, double distance, double unserved, double saving, List<Trial> trials) {
        public double mean(ToDoubleFunction<Figures> figure) {
            return meanOf(trials, figure);
        }
    }

    public static Comparison of(List<String> names, List<List<Trial>> trials) {
        double baseline = meanOf(trials.get(0), Figures::cost);
        return new Comparison(IntStream.range(0, names.size())
                .mapToObj(i -> {
                    double cost = meanOf(trials.get(i), Figures::cost);
                    double saving = baseline == 0 ? 0 : Math.round(1e4 * (1 - cost / baseline)) / 1e4;
                    return new Variant(
                            names.get(i),
                            cost,
                            meanOf(trials.get(i), Figures::distance),
                            meanOf(trials.get(i), Figures::unserved),
                            saving,
                            trials.get(i));
                })
                .toList());
    }

    private static double meanOf(List<Trial> trials, ToDoubleFunction<Figures> figure) {
        return Tally.cents(trials.stream()
                .map(Trial::figures)
                .mapToDouble(figure)
                .average()
                .orElse(0));
    }
}
