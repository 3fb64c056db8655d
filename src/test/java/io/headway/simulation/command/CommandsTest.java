package io.headway.simulation.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.headway.api.Json;
import io.headway.api.Refusal;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;
import tools.jackson.databind.JsonNode;

class CommandsTest {
    private static final String REPEATABLE = " --time-limit 5m --threads 1 --iterations 10";

    @TempDir
    Path folder;

    private final StringWriter progress = new StringWriter();

    @Test
    void comparesStrategiesAndSettingsOverSeedsAndWritesAReport() throws IOException {
        run(new GenerateCommand(), "benelux --days 1 --scale 0.05 -o @a&b.json");
        JsonNode variants = Json.tree(run(
                        new SimulateCommand(),
                        "@a&b.json --strategy insertion,search --seed 1,2 --setting travel.detourFactor=1.3,1 --report @report.html"
                                + REPEATABLE))
                .path("variants");

        assertThat(variants.valueStream().map(variant -> variant.path("name").asString()))
                .containsExactly(
                        "insertion, detourFactor 1.3",
                        "search, detourFactor 1.3",
                        "insertion, detourFactor 1",
                        "search, detourFactor 1");
        assertThat(variants.at("/3/trials")).hasSize(2);
        assertThat(variants.at("/2/distance")).isNotEqualTo(variants.at("/0/distance"));
        assertThat(variants.at("/3/saving").asDouble())
                .isCloseTo(
                        1
                                - variants.at("/3/cost").asDouble()
                                        / variants.at("/0/cost").asDouble(),
                        within(1e-4));
        assertThat(progress.toString()).contains(" left");
        assertThat(Files.readString(folder.resolve("report.html")))
                .contains("<svg", "Cost by day", "a&amp;b.json")
                .doesNotContain("<script", "http:", "https:", "NaN");
    }

    @Test
    void oneReplayPrintsItsFiguresWhateverTheEncoding() throws IOException {
        String problem = run(new GenerateCommand(), "DAR12 --seed 4");
        Files.writeString(folder.resolve("plain.json"), problem);
        Files.writeString(folder.resolve("wide.json"), problem, StandardCharsets.UTF_16);

        String figures = run(new SimulateCommand(), "@plain.json --strategy search" + REPEATABLE);
        assertThat(Json.tree(figures).propertyNames())
                .contains("distance", "cost", "unserved", "lateBy", "emptyDistance", "days", "changedVehicle");
        assertThat(Json.tree(figures).path("unserved").asInt()).isZero();
        assertThat(run(new SimulateCommand(), "@wide.json --strategy search" + REPEATABLE))
                .isEqualTo(figures);
    }

    @Test
    void badInputIsRefusedBeforeAnyRun() {
        run(new GenerateCommand(), "truckload --scale 0.1 -o @t.json");
        refused(new GenerateCommand(), "E30", "KIND");
        refused(new GenerateCommand(), "A30 --days 2", "--days");
        refused(new GenerateCommand(), "benelux --scale 0", "--scale");
        refused(new SimulateCommand(), "@missing.json", "missing.json");
        refused(new SimulateCommand(), "@t.json --time-limit soon", "--time-limit");
        refused(new SimulateCommand(), "@t.json --strategy magic", "magic");
        refused(new SimulateCommand(), "@t.json --setting planning.horizn=PT1H", "horizon");
        refused(new SimulateCommand(), "@t.json --report @no/folder.html", "folder.html");
        refused(new SimulateCommand(), "--dynamic-solomon @t.json", "t.json");
        assertThat(progress.toString()).isEmpty();
    }

    private void refused(Object command, String arguments, String naming) {
        assertThatThrownBy(() -> run(command, arguments))
                .hasCauseInstanceOf(Refusal.class)
                .hasMessageContaining(naming);
    }

    /** An argument that starts with @ names a file in the test's folder. */
    private String run(Object command, String arguments) {
        StringWriter out = new StringWriter();
        CommandLine line = new CommandLine(command).setOut(new PrintWriter(out)).setErr(new PrintWriter(progress));
        String[] words = Arrays.stream(arguments.split(" ", -1))
                .map(word ->
                        word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word)
                .toArray(String[]::new);
        assertThat(new CommandLine.RunLast().execute(line.parseArgs(words))).isZero();
        return out.toString();
    }
}
