package io.headway.bench.compare;

import io.headway.bench.report.Report;
import io.headway.bench.report.Score;
import io.headway.bench.report.Trial;
import io.headway.engine.Strategy;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs the solvers one at a time, file by file. */
@Command(name = "Compare", showDefaultValues = true, description = "Compares Headway with other solvers.")
public final class CompareCommand implements Callable<Integer> {
    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Benchmark files. A file's name may be a glob.")
    private List<Path> patterns = new ArrayList<>();

    @Option(names = "--seconds", split = ",", description = "Time limits. Each is a point on the chart.")
    private List<Double> limits = List.of(10.0);

    @Option(names = "--fraction", description = "Give Headway this share of the time that each peer took.")
    private @Nullable Double fraction;

    @Option(names = "--peers", split = ",", description = "Any of jsprit and or-tools, or none.")
    private List<String> libraries = List.of("jsprit", "or-tools");

    @Option(names = "--vroom", description = "A VROOM binary, to run as a further peer.")
    private @Nullable Path vroom;

    @Option(names = "--jar")
    private Path jar = Path.of("target", "headway.jar");

    @Option(names = "--strategies", split = ",", description = "Headway runs with each.")
    private List<String> strategies = List.of("auto");

    @Option(names = "--seeds", split = ",", description = "Headway runs with each.")
    private List<Long> seeds = List.of(0L);

    @Option(names = "--threads")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--records", description = "A CSV file with the columns instance, vehicles and distance.")
    private @Nullable Path records;

    @Option(names = "--out", description = "The folder for table.md, runs.csv and chart.svg.")
    private Path out = Path.of("target", "comparison");

    @Option(names = "--help", usageHelp = true)
    boolean help;

    @Override
    public Integer call() throws IOException, InterruptedException {
        List<Contender> peers = peers();
        checkOptions(peers);
        List<Instance> instances = instances();
        Report report = new Report(records);
        Files.createDirectories(out);
        for (Instance instance : instances) {
            for (double limit : limits) {
                runAll(instance, limit, peers, report);
            }
            report.write(out);
        }
        System.out.println("\n" + report.table() + "\nWritten to " + out);
        return report.hasFailures() ? 1 : 0;
    }

    private void runAll(Instance instance, double limit, List<Contender> peers, Report report)
            throws IOException, InterruptedException {
        if (fraction == null) {
            runHeadway(instance, limit, "", limit, report);
        }
        for (Contender peer : peers) {
            Trial trial = run(peer, instance, new Trial.Terms(peer.name(), limit, null, limit));
            report.add(trial);
            if (fraction != null) {
                String share = ", " + fraction + " of " + peer.name() + "'s time";
                runHeadway(
                        instance, limit, share, fraction * (trial.score() == null ? limit : trial.seconds()), report);
            }
        }
    }

    private void runHeadway(Instance instance, double limit, String suffix, double given, Report report)
            throws IOException, InterruptedException {
        for (String strategy : strategies) {
            for (long seed : seeds) {
                Contender headway = new HeadwayJar(jar, strategy, seed, threads);
                report.add(run(headway, instance, new Trial.Terms(headway.name() + suffix, limit, seed, given)));
            }
        }
    }

    private static Trial run(Contender contender, Instance instance, Trial.Terms terms)
            throws IOException, InterruptedException {
        System.out.printf(Locale.ROOT, "%-14s %-40s", instance.name(), terms.solver());
        try {
            Answer answer = contender.solve(instance, terms.given());
            Score score = new Score(answer.routes().size(), Audit.distance(instance, answer.routes()));
            System.out.printf(
                    Locale.ROOT, "%4d %10.2f %6.1f s%n", score.vehicles(), score.distance(), answer.seconds());
            return new Trial(instance.name(), instance.vehicleCost(), terms, answer.seconds(), score, "");
        } catch (Failure failure) {
            System.out.println(" failed: " + failure.getMessage());
            return new Trial(instance.name(), instance.vehicleCost(), terms, 0, null, failure.getMessage());
        }
    }

    private List<Contender> peers() {
        List<Contender> peers = new ArrayList<>();
        for (String library : libraries) {
            switch (library) {
                case "jsprit" -> peers.add(new JavaPeer(JavaPeer.JSPRIT, threads));
                case "or-tools" -> peers.add(new JavaPeer(JavaPeer.OR_TOOLS, threads));
                default -> require(library.equals("none"), "--peers takes jsprit, or-tools or none, not " + library);
            }
        }
        if (vroom != null) {
            require(Files.isRegularFile(vroom) && Files.isExecutable(vroom), vroom + " is not a program");
            peers.add(new VroomBinary(vroom, threads));
        }
        return peers;
    }

    private void checkOptions(List<Contender> peers) {
        require(Files.isRegularFile(jar), "There is no " + jar + "; build it, or name another with --jar");
        require(limits.stream().allMatch(limit -> limit > 0), "--seconds must be above zero");
        require(threads > 0, "--threads must be above zero");
        require(
                fraction == null || (fraction > 0 && !peers.isEmpty()),
                "--fraction must be above zero, and needs a peer");
        strategies.forEach(Strategy::named);
    }

    /** Maven hands arguments on without a shell, so globs are expanded here. */
    private List<Instance> instances() throws IOException {
        List<Instance> instances = new ArrayList<>();
        for (Path pattern : patterns) {
            TreeSet<Path> files = new TreeSet<>();
            try (DirectoryStream<Path> matches = Files.newDirectoryStream(
                    pattern.toAbsolutePath().getParent(), pattern.getFileName().toString())) {
                matches.forEach(files::add);
            }
            require(!files.isEmpty(), "No file matches " + pattern);
            for (Path file : files) {
                Instance instance = Instance.read(file);
                require(
                        instances.stream().noneMatch(other -> other.name().equals(instance.name())),
                        "Two files are named " + instance.name());
                instances.add(instance);
            }
        }
        return instances;
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalArgumentException(otherwise);
        }
    }
}
