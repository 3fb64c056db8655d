package io.headway.bench.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** The trials so far, each measured against its file's record, or else against the best plan of any trial. */
public final class Report {
    private final Map<String, Score> records = new HashMap<>();
    private final List<Trial> trials = new ArrayList<>();

    public Report(@Nullable Path recordFile) throws IOException {
        if (recordFile == null) {
            return;
        }
        String text = Files.readString(recordFile).replace("\uFEFF", "");
        try (CSVParser rows = CSVParser.parse(
                text, CSVFormat.DEFAULT.builder().setHeader().setTrim(true).get())) {
            for (CSVRecord row : rows) {
                int vehicles = row.get("vehicles").isEmpty() ? 0 : Integer.parseInt(row.get("vehicles"));
                records.put(row.get("instance"), new Score(vehicles, Double.parseDouble(row.get("distance"))));
            }
        } catch (IllegalArgumentException fault) {
            throw new IllegalArgumentException(recordFile + " is no table of records: " + fault.getMessage(), fault);
        }
    }

    public void add(Trial trial) {
        trials.add(trial);
    }

    public boolean hasFailures() {
        return trials.stream().anyMatch(trial -> trial.score() == null);
    }

    public void write(Path folder) throws IOException {
        Files.writeString(folder.resolve("table.md"), table());
        Files.writeString(folder.resolve("runs.csv"), csv());
        List<Summary> whole =
                summaries().stream().filter(summary -> summary.failures() == 0).toList();
        Files.writeString(folder.resolve("chart.svg"), new Chart(whole, caption()).svg());
    }

    public String table() {
        return """
                | Solver | Limit (s) | Mean time (s) | Worst overrun (s) | Total objective | Objective gap \
                | Extra vehicles | Distance gap |
                |---|--:|--:|--:|--:|--:|--:|--:|
                """ + summaries().stream().map(Report::row).collect(Collectors.joining()) + "\n" + caption() + "\n";
    }

    private static String row(Summary runs) {
        String start = "| " + runs.solver() + " | " + runs.limit() + " | ";
        if (runs.failures() > 0) {
            return start + "| | " + runs.failures() + " of " + runs.trials().size() + " runs failed | | | |\n";
        }
        return start
                + String.format(
                        Locale.ROOT,
                        "%.1f | %.1f | %,.1f | %.2f%% | %+.1f | %.2f%% |%n",
                        runs.seconds(),
                        runs.overrun(),
                        runs.objective(),
                        runs.objectiveGap(),
                        runs.extraVehicles(),
                        runs.distanceGap());
    }

    private String caption() {
        List<String> files = trials.stream().map(Trial::instance).distinct().toList();
        long recorded = files.stream().filter(records::containsKey).count();
        String against = recorded == files.size()
                ? "the records"
                : recorded == 0
                        ? "the best plans of these runs"
                        : recorded + " records, and otherwise the best plans of these runs";
        return files.size() + (files.size() == 1 ? " file" : " files") + ". Gaps are to " + against + ".";
    }

    private List<Summary> summaries() {
        Map<String, Score> references = new HashMap<>(records);
        trials.stream()
                .sorted(Comparator.comparingDouble(Trial::objective))
                .forEach(trial -> references.putIfAbsent(trial.instance(), trial.score()));
        Map<List<?>, Summary> rows = new LinkedHashMap<>();
        for (Trial trial : trials) {
            Trial.Terms terms = trial.terms();
            rows.computeIfAbsent(
                            List.of(terms.solver(), terms.limit()),
                            key -> new Summary(terms.solver(), terms.limit(), new ArrayList<>(), references))
                    .trials()
                    .add(trial);
        }
        return List.copyOf(rows.values());
    }

    private String csv() throws IOException {
        StringBuilder text = new StringBuilder();
        try (CSVPrinter csv = new CSVPrinter(text, CSVFormat.DEFAULT)) {
            csv.printRecord(
                    "instance",
                    "solver",
                    "seed",
                    "limit",
                    "given",
                    "seconds",
                    "vehicles",
                    "distance",
                    "objective",
                    "fault");
            for (Trial trial : trials) {
                Trial.Terms terms = trial.terms();
                Score score = trial.score();
                csv.printRecord(
                        trial.instance(),
                        terms.solver(),
                        terms.seed(),
                        terms.limit(),
                        decimal(terms.given()),
                        score == null ? null : decimal(trial.seconds()),
                        score == null ? null : score.vehicles(),
                        score == null ? null : decimal(score.distance()),
                        score == null ? null : decimal(trial.objective()),
                        trial.fault());
            }
        }
        return text.toString();
    }

    private static String decimal(double value) {
        return String.format(Locale.ROOT, "%.3f", value);
    }
}
