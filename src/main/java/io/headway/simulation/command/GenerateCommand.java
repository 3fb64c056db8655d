package io.headway.simulation.command;

import io.headway.api.Checks;
import io.headway.api.Json;
import io.headway.api.Refusal;
import io.headway.simulation.scenario.Benelux;
import io.headway.simulation.scenario.Incidents;
import io.headway.simulation.scenario.Scenario;
import io.headway.simulation.scenario.SolClass;
import io.headway.simulation.scenario.Truckload;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Writes a synthetic scenario. */
@Command(name = "generate", description = "Writes a seeded synthetic scenario, for simulate or solve.")
public final class GenerateCommand implements Runnable {
    private static final Pattern SOL_CLASS = Pattern.compile("(A|B|C|D|DAR)(\\d{1,5})");
    private static final int TRUCKLOADS = 85;

    @Spec
    CommandSpec spec;

    @Parameters(
            paramLabel = "KIND",
            description = "benelux, truckload, or a class and its size, such as A30, D50 or DAR30.")
    String kind;

    @Option(names = "--seed", description = "The same seed gives the same scenario. Default: 1.")
    long seed = 1;

    @Option(names = "--scale", description = "Multiplies the requests and vehicles. Default: 1.")
    double scale = 1;

    @Option(names = "--days", description = "For benelux, the working days. Default: 14.")
    @Nullable
    Integer days;

    @Option(
            names = "--incidents",
            description = "For benelux, the share of requests cancelled and of vehicles held up each day.")
    @Nullable
    Double incidents;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Default: standard output.")
    @Nullable
    Path output;

    @Override
    public void run() {
        Checks checks = new Checks();
        checks.range("--scale", scale, 0.01, 100);
        checks.range("--days", days, 1, 260);
        checks.range("--incidents", incidents, 0, 1);
        boolean benelux = kind.equalsIgnoreCase("benelux");
        checks.that(benelux || days == null, "--days", days, "is for benelux alone", "Leave it out.");
        checks.that(benelux || incidents == null, "--incidents", incidents, "is for benelux alone", "Leave it out.");
        checks.done();
        String document = Json.write(benelux ? benelux() : problem());
        if (output == null) {
            spec.commandLine().getOut().println(document);
        } else {
            UserFiles.write(output, document + "\n");
        }
    }

    private Scenario benelux() {
        int length = Objects.requireNonNullElse(days, Benelux.PAPER_DAYS);
        if (length * scale > 1_400) {
            throw Refusal.invalid("--days", length, "times the scale is past the limit of 1400", "Lower one of them.");
        }
        Scenario scenario = new Benelux(seed, scale).scenario(length);
        return incidents == null ? scenario : Incidents.addTo(scenario, incidents, seed);
    }

    private Scenario problem() {
        if (kind.equalsIgnoreCase("truckload")) {
            return Truckload.problem(scaled(TRUCKLOADS), seed);
        }
        Matcher named = SOL_CLASS.matcher(kind.toUpperCase(Locale.ROOT));
        if (!named.matches()) {
            throw Refusal.invalid(
                    "KIND",
                    kind,
                    "is not known",
                    "Give benelux, truckload, or A, B, C, D or DAR with a size, such as A30.");
        }
        int size = scaled(Integer.parseInt(named.group(2)));
        if (size < 1 || size > 100_000) {
            throw Refusal.invalid("KIND", kind, "has " + size + " requests at this scale", "Ask for 1 to 100000.");
        }
        return SolClass.valueOf(named.group(1)).problem(size, seed);
    }

    private int scaled(int count) {
        return (int) Math.ceil(count * scale);
    }
}
