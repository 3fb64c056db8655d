package io.headway.bench.report;

import com.google.errorprone.annotations.FormatMethod;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** The objective's gap against time on a logarithmic axis: a line for each solver, and a point for each limit. */
final class Chart {
    private static final int WIDTH = 900;
    private static final int HEIGHT = 420;
    private static final int LEFT = 64;
    private static final int RIGHT = 610;
    private static final int TOP = 70;
    private static final int BOTTOM = 364;
    private static final double SHORTEST_TIME = 0.01;

    /** Okabe and Ito's colours, which the colour-blind can tell apart. */
    private static final List<String> COLOURS =
            List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000");

    private static final List<String> MARKS = List.of(
            "m-5 0a5 5 0 1 0 10 0a5 5 0 1 0-10 0", "m-4.5-4.5h9v9h-9z", "m0-6l6 11h-12z", "m0-6l6 6l-6 6l-6-6z");

    /** 1, 2 and 5 times each power of ten. */
    private static final List<Double> ROUND = DoubleStream.iterate(-3, power -> power < 7, power -> power + 1)
            .flatMap(power -> DoubleStream.of(1, 2, 5).map(digit -> digit * Math.pow(10, power)))
            .boxed()
            .toList();

    private final StringBuilder svg = new StringBuilder();
    private final List<Summary> points;
    private final String caption;
    private final double earliest;
    private final double latest;
    private final double step;
    private final int lowestStep;
    private final int highestStep;

    Chart(List<Summary> points, String caption) {
        this.points = points;
        this.caption = caption;
        double soonest = points.stream().mapToDouble(Chart::time).min().orElse(1);
        earliest = ROUND.get(ROUND.indexOf(roundUp(soonest)) - 1);
        latest = roundUp(1.05 * points.stream().mapToDouble(Chart::time).max().orElse(1));
        double least = points.stream().mapToDouble(Summary::objectiveGap).reduce(0, Math::min);
        double most = points.stream().mapToDouble(Summary::objectiveGap).reduce(0.01, Math::max);
        step = roundUp((most - least) / 6);
        lowestStep = (int) Math.floor(least / step + 0.01);
        highestStep = (int) Math.ceil(most / step);
    }

    String svg() {
        add(
                "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 %d %d' font-family='sans-serif' font-size='13'>",
                WIDTH, HEIGHT);
        add("<title>Quality against time</title><rect width='%d' height='%d' fill='#fff'/>", WIDTH, HEIGHT);
        add("<text x='%d' y='28' font-size='17' font-weight='bold'>Objective gap: lower is better</text>", LEFT);
        add("<text x='%d' y='48' fill='#555'>%s</text>", LEFT, caption);
        axes();
        List<String> solvers = points.stream().map(Summary::solver).distinct().toList();
        for (int series = 0; series < solvers.size(); series++) {
            series(series, solvers.get(series));
        }
        return svg + "</svg>\n";
    }

    private void axes() {
        for (int tick = lowestStep; tick <= highestStep; tick++) {
            double y = y(tick * step);
            add("<path d='M%d %.1fH%d' stroke='%s'/>", LEFT, y, RIGHT, tick == 0 ? "#555" : "#e2e2e2");
            add("<text x='%d' y='%.1f' text-anchor='end'>%s%%</text>", LEFT - 10, y + 4, plain(tick * step));
        }
        for (double seconds : ROUND.subList(ROUND.indexOf(earliest), ROUND.indexOf(latest) + 1)) {
            add("<path d='M%.1f %dV%d' stroke='#e2e2e2'/>", x(seconds), TOP, BOTTOM);
            add("<text x='%.1f' y='%d' text-anchor='middle'>%s</text>", x(seconds), BOTTOM + 22, plain(seconds));
        }
        add("<text x='%d' y='%d' text-anchor='middle'>Mean seconds a file</text>", (LEFT + RIGHT) / 2, BOTTOM + 44);
    }

    private void series(int index, String solver) {
        String colour = COLOURS.get(index % COLOURS.size());
        String mark = MARKS.get(index % MARKS.size());
        List<String> places = points.stream()
                .filter(point -> point.solver().equals(solver))
                .sorted(Comparator.comparingDouble(Chart::time))
                .map(point -> String.format(Locale.ROOT, "%.1f %.1f", x(time(point)), y(point.objectiveGap())))
                .toList();
        int legend = TOP + 6 + 22 * index;
        String marks = places.stream().map(place -> "M" + place + mark).collect(Collectors.joining());
        add("<polyline points='%s' fill='none' stroke='%s' stroke-width='2'/>", String.join(" ", places), colour);
        add("<path d='%sM%d %d%s' fill='%s'/>", marks, RIGHT + 24, legend, mark, colour);
        add("<text x='%d' y='%d'>%s</text>", RIGHT + 36, legend + 4, solver);
    }

    private double x(double seconds) {
        return LEFT + (RIGHT - LEFT) * Math.log(seconds / earliest) / Math.log(latest / earliest);
    }

    private double y(double gap) {
        return BOTTOM - (BOTTOM - TOP) * (gap / step - lowestStep) / (highestStep - lowestStep);
    }

    private static double time(Summary point) {
        return Math.max(SHORTEST_TIME, point.seconds());
    }

    private static double roundUp(double value) {
        return ROUND.stream().filter(round -> round >= value).findFirst().orElseThrow();
    }

    private static String plain(double value) {
        return new BigDecimal(value, new MathContext(4)).stripTrailingZeros().toPlainString();
    }

    @FormatMethod
    private void add(String format, Object... values) {
        svg.append(String.format(Locale.ROOT, format, values)).append('\n');
    }
}
