package io.headway.simulation.command;

import io.headway.api.Checks;
import io.headway.api.DecodedText;
import io.headway.api.Json;
import io.headway.api.Refusal;
import io.headway.engine.Settings;
import io.headway.engine.Strategy;
import io.headway.exchange.MalformedFileException;
import io.headway.exchange.benchmark.Benchmark;
import io.headway.fleet.PlanningSettings;
import io.headway.simulation.Comparison;
import io.headway.simulation.Comparison.Trial;
import io.headway.simulation.DynamicSolomon;
import io.headway.simulation.Figures;
import io.headway.simulation.Replay;
import io.headway.simulation.Script;
import io.headway.simulation.scenario.Scenario;
import io.headway.travel.TravelSettings;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.convert.DurationStyle;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Replays scenarios, under each way of planning that is asked for. */
@Command(
        name = "simulate",
        description =
                "Replays scenarios run by run, audits what was driven, and prints the figures as JSON. Exits with 1 if a rule was broken.")
public final class SimulateCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "FILE", arity = "1..*", description = "Scenarios.")
    List<Path> files;

    @Option(names = "--dynamic-solomon", description = "The files are Solomon's, to be played as Chen and Xu do.")
    boolean dynamicSolomon;

    @Option(names = "--time-limit", description = "The real time for each run, such as 500ms or 2s. Default: 2s.")
    String timeLimit = "2s";

    @Option(
            names = "--strategy",
            split = ",",
            defaultValue = "auto",
            paramLabel = "NAME",
            description = "Several are compared with the first.")
    List<String> strategies;

    @Option(
            names = "--setting",
            paramLabel = "PATH=VALUES",
            description = "Fleet settings to compare, such as planning.horizon=PT12H,PT19H.")
    List<String> settings = new ArrayList<>();

    @Option(
            names = "--seed",
            split = ",",
            defaultValue = "1",
            paramLabel = "N",
            description = "One replay for each. Default: 1.")
    List<Long> seeds;

    @Option(names = "--threads", description = "Default: every core.")
    int threads = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--iterations",
            description = "A budget for each run's search. With one thread, a replay then repeats exactly.")
    long iterations = Settings.UNLIMITED;

    @Option(names = "--report", paramLabel = "FILE", description = "Also writes an HTML page with charts.")
    @Nullable
    Path report;

    private record Entry(Path file, long seed, Script script) {}

    private record Way(String name, Settings engine, List<Entry> entries) {}

    @Override
    public Integer call() {
        List<Way> ways = ways();
        if (report != null) {
            UserFiles.checkWritable(report);
        }
        Countdown countdown = new Countdown(
                spec.commandLine().getErr(),
                ways.stream()
                        .flatMap(way -> way.entries.stream())
                        .map(Entry::script)
                        .toList());
        List<List<Trial>> trials = ways.stream()
                .map(way -> way.entries.stream()
                        .map(entry -> play(way, entry, countdown))
                        .toList())
                .toList();
        Comparison comparison = Comparison.of(ways.stream().map(Way::name).toList(), trials);
        List<Trial> all = trials.stream().flatMap(List::stream).toList();
        spec.commandLine()
                .getOut()
                .println(Json.pretty(all.size() == 1 ? all.get(0).figures() : comparison));
        if (report != null) {
            UserFiles.write(report, Report.html(comparison, timeLimit));
        }
        return all.stream().allMatch(trial -> trial.figures().violations().isEmpty()) ? 0 : 1;
    }

    /** Reads and checks everything before the first run. */
    private List<Way> ways() {
        Duration limit = limit();
        Checks checks = new Checks();
        checks.range("--time-limit", limit, PlanningSettings.SHORTEST_TIME_LIMIT, PlanningSettings.LONGEST_TIME_LIMIT);
        checks.range("--threads", threads, 1, 256);
        checks.that(iterations >= 0, "--iterations", iterations, "is negative", "Give zero or more.");
        checks.done();
        List<Way> ways = new ArrayList<>();
        for (List<Setting> chosen : Setting.combinations(settings)) {
            List<Entry> entries =
                    files.stream().flatMap(file -> entries(file, chosen)).toList();
            for (String strategy : strategies) {
                String name = Stream.concat(Stream.of(strategy), chosen.stream().map(Setting::label))
                        .collect(Collectors.joining(", "));
                ways.add(new Way(name, new Settings(limit, threads, 0, strategy(strategy), iterations), entries));
            }
        }
        return ways;
    }

    private Stream<Entry> entries(Path file, List<Setting> chosen) {
        byte[] content = UserFiles.read(file);
        if (dynamicSolomon) {
            Benchmark benchmark = benchmark(file, content);
            return seeds.stream().map(seed -> {
                Script day = DynamicSolomon.script(benchmark, seed);
                return new Entry(
                        file,
                        seed,
                        new Script(changed(day.scenario(), chosen), day.roads(), day.nextRun(), day.lead()));
            });
        }
        Script script = Script.of(changed(Json.read(content, Scenario.class), chosen));
        if (script.scenario().fleet().travel().source() != TravelSettings.Source.GREAT_CIRCLE) {
            spec.commandLine()
                    .getErr()
                    .println(file + ": a replay has no roads, so every leg is a great-circle estimate.");
        }
        return seeds.stream().map(seed -> new Entry(file, seed, script));
    }

    private Trial play(Way way, Entry entry, Countdown countdown) {
        String file = String.valueOf(entry.file.getFileName());
        String name = file + ", " + way.name + ", seed " + entry.seed;
        Replay.Ending ending = Replay.play(
                entry.script,
                way.engine.withSeed(entry.seed),
                state -> countdown.ran(
                        name,
                        LocalDateTime.ofInstant(state.now(), state.setup().zone())
                                .toString()));
        Figures figures = ending.figures();
        return new Trial(
                file,
                entry.seed,
                dynamicSolomon ? figures.withDistance(DynamicSolomon.distance(ending.snapshot())) : figures);
    }

    private static Scenario changed(Scenario scenario, List<Setting> chosen) {
        return chosen.isEmpty() ? scenario : scenario.withFleet(Setting.apply(chosen, scenario.fleet()));
    }

    private static Benchmark benchmark(Path file, byte[] content) {
        try {
            return Benchmark.parse(DecodedText.of(content).text());
        } catch (MalformedFileException e) {
            throw new Refusal(400, "Invalid input", file + ": " + e.getMessage());
        }
    }

    private static Strategy strategy(String label) {
        try {
            return Strategy.named(label);
        } catch (IllegalArgumentException e) {
            throw new Refusal(400, "Invalid input", String.valueOf(e.getMessage()));
        }
    }

    private Duration limit() {
        try {
            return DurationStyle.detectAndParse(timeLimit, ChronoUnit.SECONDS);
        } catch (IllegalArgumentException | DateTimeParseException e) {
            throw Refusal.invalid("--time-limit", timeLimit, "is not a duration", "Give one such as 500ms, 2s or 1m.");
        }
    }
}
