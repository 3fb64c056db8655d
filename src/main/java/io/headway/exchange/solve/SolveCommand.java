package io.headway.exchange.solve;

import io.headway.api.DecodedText;
import io.headway.api.Json;
import io.headway.api.Refusal;
import io.headway.engine.Hints;
import io.headway.engine.Result;
import io.headway.engine.Solver;
import io.headway.exchange.benchmark.Benchmark;
import io.headway.exchange.table.WorkbookReader;
import io.headway.exchange.vroom.Vroom;
import io.headway.exchange.vroom.VroomException;
import io.headway.travel.osrm.Osrm;
import io.headway.travel.osrm.OsrmSettings;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.net.URI;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import tools.jackson.databind.JsonNode;

/** Recognises a file by its content, solves it, and prints the answer in the format that goes with it. */
@Command(
        name = "solve",
        sortOptions = false,
        description = "Solves a Headway problem, spreadsheets, a VROOM problem or a benchmark file. The answer goes to"
                + " standard output as JSON, and progress to standard error.")
public final class SolveCommand implements Callable<Integer> {
    private static final int LARGEST_MEGABYTES = 256;

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "One file, or a Headway problem and its spreadsheets; - is standard input.")
    private List<String> files = new ArrayList<>();

    @Mixin
    private EngineOptions engine = new EngineOptions();

    @Option(names = "--osrm", paramLabel = "PROFILE=URL", description = "An OSRM server; give one for each profile.")
    private Map<String, URI> osrm = new HashMap<>();

    @Mixin
    private ProblemOptions problem = new ProblemOptions();

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Override
    public Integer call() {
        ConsoleProgress progress = new ConsoleProgress(spec.commandLine().getErr());
        Map<String, byte[]> sheets = new LinkedHashMap<>();
        ProblemFile document = null;
        for (String file : files) {
            byte[] bytes = read(file);
            String text = WorkbookReader.recognises(bytes)
                    ? ""
                    : DecodedText.of(bytes).text();
            if (text.stripLeading().startsWith("{")) {
                JsonNode json = Json.tree(text);
                if (files.size() == 1 && Vroom.recognises(json)) {
                    return solveVroom(json, progress);
                }
                if (document != null) {
                    throw Refusal.invalid(file, null, "is a second JSON file", "Give one, with any spreadsheets.");
                }
                document = Json.bind(json, ProblemFile.class);
            } else if (files.size() == 1 && Benchmark.recognises(text)) {
                return solveBenchmark(Benchmark.parse(text), progress);
            } else {
                sheets.put(file, bytes);
            }
        }
        ProblemFile whole = problem.assemble(Objects.requireNonNullElse(document, ProblemFile.EMPTY), sheets, progress);
        return print(Json.pretty(whole.plan(engine, router(), progress)), ExitCode.OK);
    }

    private int solveBenchmark(Benchmark benchmark, ConsoleProgress progress) {
        Result result = Solver.solve(benchmark.problem(), engine.settings(), Hints.NONE, progress);
        result.notes().forEach(progress::note);
        return print(benchmark.answer(result).toJson(engine.elapsed()), ExitCode.OK);
    }

    private int solveVroom(JsonNode problem, ConsoleProgress progress) {
        try {
            return print(Json.write(Vroom.solve(problem, router(), engine::settings, progress)), ExitCode.OK);
        } catch (VroomException e) {
            progress.note(String.valueOf(e.getMessage()));
            return print(Json.write(e.toJson()), e.code());
        }
    }

    private Osrm router() {
        Map<String, OsrmSettings.Server> servers = new HashMap<>();
        try {
            osrm.forEach((profile, url) -> servers.put(profile, new OsrmSettings.Server(url, null, null)));
        } catch (IllegalArgumentException e) {
            throw Refusal.invalid("--osrm", null, "cannot be used", e.getMessage() + ".");
        }
        return new Osrm(OsrmSettings.of(servers));
    }

    /** Anything past ASCII is escaped, so that the answer survives any console's encoding. */
    private int print(String json, int exitCode) {
        StringBuilder ascii = new StringBuilder(json.length());
        for (int i = 0; i < json.length(); i++) {
            char c = json.charAt(i);
            if (c < 0x80) {
                ascii.append(c);
            } else {
                ascii.append("\\u").append(HexFormat.of().toHexDigits(c));
            }
        }
        PrintWriter out = spec.commandLine().getOut();
        out.println(ascii);
        out.flush();
        return exitCode;
    }

    private static byte[] read(String file) {
        try (InputStream in = file.equals("-") ? System.in : Files.newInputStream(Path.of(file))) {
            byte[] bytes = in.readNBytes((LARGEST_MEGABYTES << 20) + 1);
            if (bytes.length > LARGEST_MEGABYTES << 20) {
                throw Refusal.tooLarge(file + " is past the limit of " + LARGEST_MEGABYTES + " MB.");
            }
            return bytes;
        } catch (NoSuchFileException e) {
            throw new Refusal(404, "Not found", "There is no file " + file + ".");
        } catch (IOException | InvalidPathException e) {
            String cause = e instanceof AccessDeniedException ? "Permission denied" : e.getMessage();
            throw new Refusal(400, "Unreadable file", file + " cannot be read: " + cause + ".");
        }
    }
}
