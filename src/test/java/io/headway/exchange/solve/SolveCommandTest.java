package io.headway.exchange.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.headway.api.Json;
import io.headway.api.Refusal;
import io.headway.exchange.benchmark.BenchmarkSamples;
import io.headway.exchange.sheet.SheetSamples;
import io.headway.testing.Api;
import io.headway.travel.osrm.OsrmStandIn;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;
import tools.jackson.databind.JsonNode;

class SolveCommandTest {
    private static final String PROBLEM = Api.json("""
            {'fleet': {'travel': {'source': 'greatCircle'}}, 'now': '2027-03-24T06:00:00Z',
             'vehicles': [{'id': 'Müller', 'home': {'lat': 52, 'lon': 5}}],
             'requests': [{'id': 'a', 'deliveries': [{'location': {'lat': 52.1, 'lon': 5}}]}]}""");

    @TempDir
    private Path folder;

    private record Outcome(int exitCode, String out, String err) {
        JsonNode json() {
            assertThat(exitCode).as(err).isZero();
            return Json.tree(out);
        }
    }

    @Test
    void eachBenchmarkFormatIsRecognisedAndSolved() {
        assertObjective(BenchmarkSamples.LI_LIM, 100_010.0198);
        assertObjective(BenchmarkSamples.CITY, 100_039);
        assertObjective(BenchmarkSamples.SOLOMON, 5.6);
        assertObjective(BenchmarkSamples.CORDEAU, 20);
        // The loads do not fit together, so one truck drives the middle leg three times.
        assertObjective(BenchmarkSamples.ROPKE_CORDEAU, 10_030);
    }

    @Test
    void whatCannotBeServedMakesTheAnswerIncomplete() {
        JsonNode answer =
                solve(file(BenchmarkSamples.LI_LIM.replace("25\t200", "25\t5"))).json();

        assertThat(answer.get("status").asString()).isEqualTo("incomplete");
        assertThat(answer.get("unassigned").toString()).isEqualTo("[2,1]");
    }

    @Test
    void aHeadwayProblemGivesAPlanInPlainAscii() {
        Outcome outcome = solve(file(PROBLEM));

        assertThat(outcome.json().at("/routes/0/vehicle").asString()).isEqualTo("Müller");
        assertThat(outcome.json().at("/totals/km").asDouble()).isCloseTo(28.91, within(0.01));
        assertThat(outcome.out()).isASCII();
        assertThat(outcome.err()).contains("1 routes");
    }

    @Test
    void aProblemMayBringItsMatricesOrUseOsrm() {
        String matrices = Api.json("""
                {'matrices': {'default': {'locations': [{'lat': 52, 'lon': 5}, {'lat': 52.1, 'lon': 5}],
                                          'seconds': [[0, 60], [60, 0]], 'metres': [[0, 1000], [2000, 0]]}},""");

        assertThat(solve(file(matrices
                                + PROBLEM.replace("greatCircle", "matrix").substring(1)))
                        .json()
                        .at("/totals/km")
                        .asDouble())
                .isEqualTo(3);
        assertThat(solve(file(matrices + PROBLEM.substring(1))).err()).contains("would not be used");
        try (OsrmStandIn server = new OsrmStandIn(100)) {
            assertThat(solve(file(PROBLEM.replace("greatCircle", "osrm")), "--osrm", "default=" + server.url())
                            .json()
                            .at("/totals/km")
                            .asDouble())
                    .isEqualTo(20);
        }
    }

    @Test
    void spreadsheetsAreReadTogetherInTheZoneGiven() {
        String requests = file(SheetSamples.REQUESTS.replace("2027-03-24", "03/04/2027"));
        String vehicles = file(SheetSamples.VEHICLES.replace("2027-03-24", "2027-03-04"));
        String depots = file(SheetSamples.DEPOTS);

        assertThat(solve(requests, vehicles, depots).err()).contains("row 2", "dateOrder");
        JsonNode plan = solve(
                        requests,
                        vehicles,
                        depots,
                        "--date-order=mdy",
                        "--time-zone=Asia/Tokyo",
                        "--now=2027-03-03T20:00:00Z")
                .json();
        assertThat(plan.get("unassigned")).isEmpty();
        assertThat(plan.at("/routes/0/vehicle").asString()).isEqualTo("0042");
        // The shift begins at 06:00, and noon in Tokyo is 03:00 in UTC.
        assertThat(plan.at("/routes/0/tail/0/start").asString()).isLessThan("2027-03-04T03");
    }

    @Test
    void aVroomProblemGivesVroomsAnswerAndItsErrorCodeAsTheExitCode() {
        String problem = Api.json(
                "{'vehicles': [{'id': 1, 'start_index': 0}], 'jobs': [{'id': 1, 'location_index': 1}], 'matrix': [[0, 5], [7, 0]]}");

        assertThat(solve(file(problem)).json().at("/summary/cost").asInt()).isEqualTo(5);
        Outcome refused = solve(file(problem.replace("start_index", "begin")));
        assertThat(refused.exitCode()).isEqualTo(2);
        assertThat(Json.tree(refused.out()).get("code").asInt()).isEqualTo(2);
    }

    @Test
    void badInputIsNamedAndPrintsNoAnswer() {
        assertRefused("There is no file", folder.resolve("missing").toString());
        assertRefused("empty", file(""));
        assertRefused(
                "requests[0].pinnedTo", file(PROBLEM.replace("\"id\": \"a\"", "\"id\": \"a\", \"pinnedTo\": \"x\"")));
        assertRefused("not a time", file(PROBLEM), "--time-limit", "soon");
        assertRefused("from 1 to 256", file(PROBLEM), "--threads", "0");
        assertRefused("root-exact", file(PROBLEM), "--strategy", "best");
        assertRefused("second JSON", file(PROBLEM), file(PROBLEM));
    }

    private void assertObjective(String text, double objective) {
        assertThat(solve(file(text)).json().get("objective").asDouble()).isEqualTo(objective);
    }

    private static void assertRefused(String message, String... arguments) {
        Outcome outcome = solve(arguments);

        assertThat(outcome.exitCode()).isEqualTo(2);
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err()).contains(message);
    }

    /** With no telling name, and in an encoding that is not the usual one. */
    private String file(String text) {
        try {
            return Files.writeString(Files.createTempFile(folder, "input", ""), text, StandardCharsets.UTF_16)
                    .toString();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Outcome solve(String... arguments) {
        List<String> all =
                new ArrayList<>(List.of("--time-limit=2m", "--strategy=search", "--threads=1", "--iterations=200"));
        all.addAll(List.of(arguments));
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exitCode = new CommandLine(new SolveCommand())
                .setOverwrittenOptionsAllowed(true)
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(err))
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    if (!(failure instanceof Refusal)) {
                        throw failure;
                    }
                    err.append(failure.getMessage());
                    return CommandLine.ExitCode.USAGE;
                })
                .execute(all.toArray(String[]::new));
        return new Outcome(exitCode, out.toString(), err.toString());
    }
}
