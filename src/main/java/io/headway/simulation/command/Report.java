package io.headway.simulation.command;

import static org.springframework.web.util.HtmlUtils.htmlEscape;

import io.headway.simulation.Comparison;
import io.headway.simulation.Comparison.Trial;
import io.headway.simulation.Comparison.Variant;
import io.headway.simulation.Figures;
import io.headway.simulation.Figures.Day;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** A comparison as one page that needs no other file, in words that a manager can read. */
final class Report {
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("EEE d MMM", Locale.ENGLISH);

    private final List<Variant> variants;
    private final Variant baseline;
    private final List<LocalDate> dates;

    private Report(Comparison comparison) {
        variants = comparison.variants();
        baseline = variants.get(0);
        dates = variants.stream()
                .flatMap(variant -> variant.trials().stream())
                .flatMap(trial -> trial.figures().days().stream())
                .map(Day::date)
                .distinct()
                .sorted()
                .toList();
    }

    static String html(Comparison comparison, String timeLimit) {
        Report report = new Report(comparison);
        String body = String.join(
                "\n",
                "<h1>" + htmlEscape(report.headline()) + "</h1>",
                "<p class=\"lead\">" + htmlEscape(report.service()) + "</p>",
                report.table(),
                report.chart("Cost by day", Day::cost),
                report.chart("Kilometres by day", Day::distance),
                report.chart("Vehicles at work by day", Day::vehicles),
                "<h2>How this was measured</h2><p>" + htmlEscape(report.method(timeLimit)) + "</p>");
        return template().replace("<!-- report -->", body);
    }

    private Variant cheapestOther() {
        return variants.stream()
                .skip(1)
                .min(Comparator.comparingDouble(Variant::cost))
                .orElse(baseline);
    }

    private String headline() {
        Variant other = cheapestOther();
        if (variants.size() == 1) {
            return String.format(
                    Locale.ROOT, "The work cost %,.0f, for %,.0f km", baseline.cost(), baseline.distance());
        }
        return String.format(
                Locale.ROOT,
                "\"%s\" cost %.1f%% %s than \"%s\"",
                other.name(),
                Math.abs(100 * other.saving()),
                other.saving() < 0 ? "more" : "less",
                baseline.name());
    }

    private String service() {
        Variant other = cheapestOther();
        String left = String.format(
                Locale.ROOT,
                "It left %s of %s requests unserved",
                count(other.unserved()),
                count(other.mean(Figures::requests)));
        if (variants.size() == 1) {
            return left + ".";
        }
        return left + ", against " + count(baseline.unserved())
                + (other.unserved() == baseline.unserved()
                        ? "."
                        : ". Unserved work costs nothing here, so read the two figures together.");
    }

    private String table() {
        return "<div class=\"scroll\"><table><thead>" + row("", "th", Variant::name) + "</thead><tbody>"
                + row("Cost", "td", v -> String.format(Locale.ROOT, "%,.0f", v.cost()))
                + (variants.size() > 1
                        ? row(
                                "Saving",
                                "td",
                                v -> v.equals(baseline)
                                        ? "baseline"
                                        : String.format(Locale.ROOT, "%.1f%%", 100 * v.saving()))
                        : "")
                + row("Kilometres", "td", v -> String.format(Locale.ROOT, "%,.0f", v.distance()))
                + row("Of which empty", "td", v -> String.format(Locale.ROOT, "%,.0f", v.mean(Figures::emptyDistance)))
                + row("Requests unserved", "td", v -> count(v.unserved()))
                + row("Late stops", "td", v -> count(v.mean(Figures::lateStops)))
                + row("Requests moved to another vehicle", "td", v -> count(v.mean(Figures::changedVehicle)))
                + row(
                        "Rules broken",
                        "td",
                        v -> count(v.mean(figures -> figures.violations().size())))
                + "</tbody></table></div>";
    }

    private String row(String title, String cell, Function<Variant, String> value) {
        return variants.stream()
                .map(variant -> "<" + cell + ">" + htmlEscape(value.apply(variant)) + "</" + cell + ">")
                .collect(Collectors.joining("", "<tr><th scope=\"row\">" + title + "</th>", "</tr>"));
    }

    private String chart(String title, ToDoubleFunction<Day> figure) {
        List<BarChart.Series> series = variants.stream()
                .map(variant -> new BarChart.Series(
                        variant.name(),
                        dates.stream()
                                .map(date -> variant.mean(f -> on(date, f, figure)))
                                .toList()))
                .toList();
        return new BarChart(title, dates.stream().map(DAY::format).toList(), series).html();
    }

    private static double on(LocalDate date, Figures figures, ToDoubleFunction<Day> figure) {
        return figures.days().stream()
                .filter(day -> day.date().equals(date))
                .mapToDouble(figure)
                .sum();
    }

    private String method(String timeLimit) {
        List<Trial> trials = baseline.trials();
        String files = trials.stream().map(Trial::file).distinct().collect(Collectors.joining(", "));
        String means = trials.size() > 1 ? " Figures are means of " + trials.size() + " replays." : "";
        return "Headway replayed " + files + ". It saw each request only once it had been called in, planned for up to "
                + timeLimit
                + " at each run, and every plan was driven as proposed. Cost is the drivers' pay for what was"
                + " driven, with guarantees, nights away and hiring." + means;
    }

    private static String count(double mean) {
        return String.format(Locale.ROOT, mean == Math.rint(mean) ? "%,.0f" : "%,.1f", mean);
    }

    private static String template() {
        try (InputStream in = Objects.requireNonNull(Report.class.getResourceAsStream("/simulation/report.html"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
