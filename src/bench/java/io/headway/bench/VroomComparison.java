package io.headway.bench;

import io.headway.api.Json;
import io.headway.engine.Observer;
import io.headway.engine.Settings;
import io.headway.exchange.vroom.RandomVroomProblem;
import io.headway.exchange.vroom.Vroom;
import io.headway.travel.osrm.Osrm;
import io.headway.travel.osrm.OsrmSettings;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Solves synthetic problems with Headway and with a VROOM binary, and has VROOM's plan mode check Headway's routes at
 * Headway's times. Arguments: the binary, the first and last seed, and the seconds for each problem.
 */
public final class VroomComparison {
    private VroomComparison() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        String binary = args[0];
        Settings settings = Settings.of(Duration.ofMillis(Math.round(Double.parseDouble(args[3]) * 1000)));
        int[] worseEqualBetter = new int[3];
        int violated = 0;
        for (int seed = Integer.parseInt(args[1]); seed <= Integer.parseInt(args[2]); seed++) {
            int tasks = 40 + seed * 37 % 161;
            ObjectNode problem = RandomVroomProblem.of(seed, tasks);
            JsonNode theirs = run(binary, problem, "-x", "5", "-t", String.valueOf(settings.threads()), "-l", args[3]);
            JsonNode ours = Vroom.solve(problem, new Osrm(OsrmSettings.of(Map.of())), asked -> settings, Observer.NONE);
            JsonNode checked = run(binary, withSteps(problem, ours), "-c");
            JsonNode violations = checked.at("/summary/violations");
            int verdict = Integer.signum(Arrays.compare(score(ours), score(theirs)));
            worseEqualBetter[verdict + 1]++;
            violated += violations.isEmpty() ? 0 : 1;
            System.out.printf(
                    Locale.ROOT,
                    "seed %3d, %3d tasks: Headway %s, VROOM %s in %.1f s, %s; plan mode: cost %s, violations %s%n",
                    seed,
                    tasks,
                    describe(ours),
                    describe(theirs),
                    theirs.at("/summary/computing_times/solving").asDouble() / 1000,
                    List.of("worse", "equal", "better").get(verdict + 1),
                    checked.at("/summary/cost"),
                    violations);
        }
        System.out.printf(
                Locale.ROOT,
                "better %d, equal %d, worse %d; %d with violations%n",
                worseEqualBetter[2],
                worseEqualBetter[1],
                worseEqualBetter[0],
                violated);
    }

    /** VROOM's own order of solutions; higher is better. */
    private static long[] score(JsonNode answer) {
        JsonNode summary = answer.get("summary");
        return new long[] {
            summary.get("priority").asLong(),
            -summary.get("unassigned").asLong(),
            -summary.get("cost").asLong()
        };
    }

    private static String describe(JsonNode answer) {
        long[] score = score(answer);
        return "(priority " + score[0] + ", unassigned " + -score[1] + ", cost " + -score[2] + ")";
    }

    private static ObjectNode withSteps(ObjectNode problem, JsonNode answer) {
        ObjectNode plan = problem.deepCopy();
        plan.get("vehicles").forEach(vehicle -> vehicle.asObject().remove("steps"));
        for (JsonNode route : answer.get("routes")) {
            ArrayNode steps = plan.get("vehicles")
                    .get(route.get("vehicle").asInt())
                    .asObject()
                    .putArray("steps");
            for (JsonNode step : route.get("steps")) {
                ObjectNode planned = step.deepCopy().asObject().retain("type", "id");
                steps.add(planned);
                // Plan mode cannot be given the time of a break that has driving before it, and finds that one itself.
                if (!step.get("type").asString().equals("break")) {
                    // Times are cut to whole seconds, so the exact one lies within the next second.
                    long begin = step.get("arrival").asLong()
                            + step.get("waiting_time").asLong();
                    planned.put("service_after", begin).put("service_before", begin + 1);
                }
            }
        }
        return plan;
    }

    private static JsonNode run(String binary, JsonNode problem, String... options)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(binary));
        command.addAll(List.of(options));
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try (OutputStream input = process.getOutputStream()) {
            input.write(Json.mapper().writeValueAsBytes(problem));
        }
        JsonNode answer = Json.tree(process.getInputStream().readAllBytes());
        if (process.waitFor() != 0) {
            throw new IllegalStateException("VROOM refused the problem: " + answer);
        }
        return answer;
    }
}
