package io.headway.bench;

import io.headway.bench.compare.Jvm;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** How time and memory grow with the problem. Each row comes from a fresh JVM. */
@Command(name = "Scale", showDefaultValues = true, description = "Solves synthetic problems of growing size.")
public final class Scale implements Callable<Integer> {
    @Option(names = "--sizes", split = ",", description = "Multiples of 350 requests and 100 vehicles; 0 for none.")
    private List<Integer> sizes = List.of(1, 2, 5, 10);

    @Option(names = "--single", description = "The requests of the problem with one vehicle; 0 for none.")
    private int single = 2_000;

    @Option(names = "--seconds", split = ",", description = "Time limits. Each problem is solved under each.")
    private List<Double> seconds = List.of(60.0);

    @Option(names = "--strategy")
    private String strategy = "auto";

    @Option(names = "--seed", description = "The search's seed. The problems are always the same.")
    private long seed;

    @Option(names = "--jvm", description = "Options for each JVM, in place of the default.")
    private List<String> jvm = List.of("-Xmx3g");

    @Option(names = "--help", usageHelp = true)
    boolean help;

    public static void main(String[] args) {
        System.exit(new CommandLine(new Scale()).execute(args));
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        System.out.println(ScaleRun.HEADER);
        boolean allEnded = true;
        for (int size : sizes) {
            allEnded &= size == 0 || run(ScaleRun.BENELUX, size);
        }
        allEnded &= single == 0 || run(ScaleRun.ONE_VEHICLE, single);
        return allEnded ? 0 : 1;
    }

    private boolean run(String problem, int size) throws IOException, InterruptedException {
        boolean allEnded = true;
        for (double limit : seconds) {
            List<String> command = new ArrayList<>(Jvm.running(ScaleRun.class, jvm));
            command.addAll(List.of(problem, "" + size, "" + limit, strategy, "" + seed));
            allEnded &= new ProcessBuilder(command).inheritIO().start().waitFor() == 0;
        }
        return allEnded;
    }
}
