package io.headway.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.headway.api.Json;
import io.headway.app.Main;
import io.headway.testing.Api;
import io.headway.testing.GuardedService;
import io.headway.testing.ServiceProcess;
import io.headway.testing.TestDatabase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Writes what a release commits: the examples, the OpenAPI document, and a dump with what its reads answered. Its name
 * keeps it out of the suite; run it with {@code ./mvnw test -Dtest=Release}.
 */
class Release {
    static final Path DOCUMENT = Path.of("docs/openapi.json");
    static final Path DUMPS = Path.of("src/test/resources/releases");
    static final String FLEET = "north";

    private static final int ITEMS_SHOWN = 2;

    @Test
    void write() throws IOException {
        GuardedService service = GuardedService.get();
        Tour tour = Tour.of(service, FLEET);
        String version =
                Main.class.getAnnotation(CommandLine.Command.class).version()[0].replace("Headway ", "");
        Files.createDirectories(DUMPS);
        List<String> backup = new ArrayList<>(
                List.of("backup", DUMPS.resolve(version + ".zip").toString()));
        backup.addAll(TestDatabase.options(service.database()));
        assertThat(ServiceProcess.run(backup).exitCode()).isZero();
        save(DUMPS.resolve(version + ".json"), storedState(tour, service.admin()));

        tour.loadDemo();
        List<RouteExample> examples =
                tour.visits().stream().map(Release::example).toList();
        save(Path.of("src/main/resources", RouteExample.FILE), examples);
        save(Path.of("target/classes", RouteExample.FILE), examples);

        JsonNode document = service.admin().get("/v3/api-docs").ok();
        if (Files.exists(DOCUMENT)) {
            assertThat(Compatibility.breaks(Json.tree(Files.readAllBytes(DOCUMENT)), document))
                    .isEmpty();
        }
        save(DOCUMENT, document);
        service.admin().delete(FLEET).ok();
    }

    /** What each read of stored JSON answers now, by its path. A comparison is computed, so it may improve. */
    private static Map<String, JsonNode> storedState(Tour tour, Api api) {
        return tour.visits().stream()
                .filter(visit -> visit.call().route().startsWith("GET " + Tour.FLEET)
                        && !visit.call().route().endsWith("/comparison"))
                .filter(visit -> visit.answer().body() != null
                        && visit.answer().body().mediaType().equals(Call.JSON))
                .map(visit -> visit.call().path())
                .collect(Collectors.toMap(path -> path, path -> api.get(path).ok(), (a, b) -> a, TreeMap::new));
    }

    private static RouteExample example(Tour.Visit visit) {
        Call call = visit.call();
        return new RouteExample(
                call.route(),
                new TreeMap<>(call.variables()),
                abridged(call.body()),
                visit.answer().status(),
                abridged(visit.answer().body()));
    }

    private static RouteExample.Body abridged(RouteExample.Body body) {
        return body == null
                ? null
                : new RouteExample.Body(body.mediaType(), abridged(body.value().deepCopy()));
    }

    private static JsonNode abridged(JsonNode value) {
        while (value instanceof ArrayNode array && array.size() > ITEMS_SHOWN) {
            array.remove(ITEMS_SHOWN);
        }
        if (value instanceof ObjectNode object) {
            Map.of("secret", "(a secret)", "node", "node-1", "url", "https://office.example.org/headway")
                    .forEach((name, shown) -> {
                        if (object.hasNonNull(name)) {
                            object.put(name, shown);
                        }
                    });
        }
        value.forEach(Release::abridged);
        return value;
    }

    private static void save(Path file, Object value) throws IOException {
        Files.writeString(file, Json.pretty(value) + "\n");
    }
}
