package io.headway.bench;

import io.headway.planning.edit.Edit;
import io.headway.request.Request;
import io.headway.simulation.scenario.Benelux;
import io.headway.simulation.scenario.DemoDay;
import io.headway.testing.Api;
import io.headway.testing.Reply;
import io.headway.testing.ServiceProcess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;
import tools.jackson.databind.JsonNode;

/** Times quotes and edits on the demo fleet, over HTTP on loopback and one call at a time. Arguments: the calls of each kind, then options for the service's JVM. */
public final class LiveDay {
    private static final String FLEET = "demo";
    private static final int WARM_UP = 800;

    private LiveDay() {}

    public static void main(String[] args) throws IOException {
        int calls = args.length > 0 ? Integer.parseInt(args[0]) : 100;
        List<String> jvmOptions = Stream.of(args).skip(1).toList();
        Path folder = Files.createTempDirectory("headway-bench-");
        try (ServiceProcess service =
                ServiceProcess.launch(folder, jvmOptions, List.of()).awaitReady()) {
            Api api = service.api();
            api.post("/api/v1/demo").ok();
            measure(api, calls);
        } finally {
            FileSystemUtils.deleteRecursively(folder);
        }
    }

    private static void measure(Api api, int calls) {
        Instant now = DemoDay.RUNS.get(DemoDay.RUNS.size() - 1);
        List<Request> later = DemoDay.calledIn(new Benelux(1, 1), now, now.plus(Duration.ofHours(8)));
        List<JsonNode> routes =
                api.get(FLEET + "/routes").ok().path("items").valueStream().toList();
        List<String> movable = routes.stream()
                .flatMap(route -> route.path("tail").valueStream())
                .filter(stop -> stop.path("kind").asString().equals("pickup"))
                .map(stop -> stop.path("request").asString())
                .toList();
        System.out.printf("%d vehicles, %d requests in tails%n", routes.size(), movable.size());
        Random random = new Random(1);
        Supplier<List<Edit>> move = () -> List.of(Edit.move(
                movable.get(random.nextInt(movable.size())),
                routes.get(random.nextInt(routes.size())).path("vehicle").asString()));
        String edits = FLEET + "/plans/current/edits";
        time("quote", calls, () -> api.post(FLEET + "/quotes", later.get(random.nextInt(later.size()))));
        time("edit, previewed", calls, () -> api.post(edits, Map.of("edits", move.get(), "preview", true)));
        time("edit, stored", calls, () -> api.post(edits, Map.of("edits", move.get())));
    }

    /** Other calls come first, until the JVM has compiled what a service that runs all day would have. */
    private static void time(String name, int calls, Supplier<Reply> call) {
        double[] millis = new double[calls];
        for (int i = -WARM_UP; i < calls; i++) {
            long began = System.nanoTime();
            Reply reply = call.get();
            millis[Math.max(0, i)] = (double) (System.nanoTime() - began) / 1e6;
            if (reply.status() != 200) {
                throw new IllegalStateException(reply.toString());
            }
        }
        Arrays.sort(millis);
        System.out.printf(
                Locale.ROOT,
                "%-16s median %5.1f ms, 95th percentile %5.1f ms%n",
                name,
                millis[calls / 2],
                millis[(calls * 95 + 99) / 100 - 1]);
    }
}
