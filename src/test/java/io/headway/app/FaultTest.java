package io.headway.app;

import static io.headway.testing.Api.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.headway.fleet.Amounts;
import io.headway.fleet.Vehicle;
import io.headway.request.Request;
import io.headway.request.Task;
import io.headway.testing.Api;
import io.headway.testing.Reply;
import io.headway.testing.Rounds;
import io.headway.testing.ServiceProcess;
import io.headway.travel.Location;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** One service in its own JVM, with a heap of 512 MB and the embedded database. The last test locks it with a key. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class FaultTest {
    private static final Duration PATIENCE = Duration.ofMinutes(3);
    private static final int BATCH = 3;

    @TempDir
    private static Path folder;

    private static ServiceProcess service;

    private final Random random = new Random(1);

    @BeforeAll
    static void start() {
        service = ServiceProcess.start(folder, List.of("--headway.node.heartbeat=1s"));
    }

    @AfterAll
    static void stop() {
        service.close();
    }

    private static ServiceProcess.Outcome command(String... words) {
        return ServiceProcess.run(
                Stream.concat(Stream.of(words), Stream.of("--headway.data-dir=" + folder.resolve("data")))
                        .toList());
    }

    private void createFleet(String fleet) {
        Api api = service.api();
        api.put(fleet, json("{'clock': 'manual', 'execution': 'assumed'}")).ok();
        api.put(fleet + "/clock", json("{'now': '2027-03-04T06:00:00Z'}")).ok();
        api.post(
                        fleet + "/vehicles",
                        IntStream.range(0, 8)
                                .mapToObj(n -> Vehicle.of("v" + n)
                                        .home(place())
                                        .capacity(Amounts.of("kg", 10))
                                        .build())
                                .toList())
                .ok();
    }

    private Location place() {
        return new Location(52 + random.nextDouble() / 5, 5 + random.nextDouble() / 5);
    }

    private List<Request> requests(String prefix, int count) {
        return IntStream.range(0, count)
                .mapToObj(n -> Request.of(prefix + "." + n)
                        .pickup(Task.at(place()))
                        .deliveries(List.of(Task.at(place()).withLoad(Amounts.of("kg", 1))))
                        .build())
                .toList();
    }

    @Test
    @Order(1)
    void aSecondServiceOnTheFolderIsRefused() {
        ServiceProcess.Outcome second = command("serve", "--server.port=0");

        assertThat(second.exitCode()).isNotZero();
        assertThat(second.out() + second.err())
                .contains("Another Headway is using the data folder")
                .doesNotContain("\tat ");
        service.api().get("/actuator/health").ok();
    }

    @Test
    @Order(2)
    void bodiesThatWouldFillTheHeapAreRefused() {
        byte[] tiny = ("[" + "{\"a\":{}},".repeat(3_000_000) + "{}]").getBytes(StandardCharsets.US_ASCII);
        service.api().put("heap", "{}").ok();

        List<CompletableFuture<Reply>> calls = Stream.generate(() -> CompletableFuture.supplyAsync(
                        () -> service.api().post("heap/requests", BodyPublishers.ofByteArray(tiny)),
                        task -> new Thread(task).start()))
                .limit(Rounds.of(2, 8))
                .toList();

        assertThat(calls.stream().map(CompletableFuture::join)).allSatisfy(reply -> {
            assertThat(reply.status()).isIn(413, 429);
            assertThat(reply.text()).contains("limit");
        });
        assertThat(service.log()).doesNotContain("OutOfMemoryError");
    }

    @Test
    @Order(3)
    void nothingThatWasAcknowledgedIsLostToAKill() {
        for (int round = 0; round < Rounds.of(2, 50); round++) {
            String fleet = "killed-" + round;
            createFleet(fleet);
            List<String> stored = new CopyOnWriteArrayList<>();
            List<String> accepted = new CopyOnWriteArrayList<>();
            CompletableFuture<Void> writer = untilTheServiceDies(step -> write(fleet, step, stored));
            CompletableFuture<Void> planner = untilTheServiceDies(step -> planAndAccept(fleet, accepted));
            await().atMost(PATIENCE)
                    .until(() -> (!accepted.isEmpty() && !stored.isEmpty()) || planner.isDone() || writer.isDone());
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(random.nextInt(700)));

            service.kill();
            CompletableFuture.allOf(writer, planner).join();
            service.restart();

            assertIntact(fleet, stored, accepted);
        }
    }

    @Test
    @Order(4)
    void aRunThatIsTerminatedKeepsItsBestPlan() {
        createFleet("stopped");
        Api api = service.api();
        api.post("stopped/requests", requests("r", 60)).ok();
        String run = "stopped/runs/"
                + api.post("stopped/runs", json("{'timeLimit': 'PT1H', 'strategy': 'search'}"))
                        .ok()
                        .get("id")
                        .stringValue();
        try (Stream<String> progress = api.stream(run + "/progress").body()) {
            assertThat(progress.anyMatch(line -> line.contains("objective"))).isTrue();
        }

        service.terminate();
        service.restart();

        JsonNode ended = api.get(run).ok();
        assertThat(ended.get("status").stringValue()).isEqualTo("succeeded");
        assertThat(api.get("stopped/plans/" + ended.get("plan").stringValue())
                        .ok()
                        .findValues("request"))
                .isNotEmpty();
    }

    @Test
    @Order(5)
    void theFirstKeyLocksARunningServiceAndNoSecretIsLogged() throws IOException {
        String key = command("keys", "create", "--name", "ops", "--role", "admin", "--all-fleets")
                .out()
                .strip();

        service.api().get("/api/v1/me").expect(401);
        assertThat(service.api().withKey(key).get("/api/v1/me").ok().get("name").stringValue())
                .isEqualTo("ops");

        String id = service.api()
                .withKey(key)
                .get("/api/v1/keys")
                .ok()
                .at("/items/0/id")
                .stringValue();
        assertThat(command("keys", "revoke", "--id", id).exitCode()).isZero();

        service.api().withKey(key).get("/api/v1/me").expect(401);
        service.api().get("/api/v1/me").expect(401);
        assertThat(service.log()).doesNotContain(key, Files.readString(folder.resolve("data/password")));
    }

    private void write(String fleet, int step, List<String> stored) {
        List<Request> batch = requests("batch" + step, BATCH);
        service.api().post(fleet + "/requests", batch).ok();
        batch.forEach(request -> stored.add(request.id()));
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(100));
    }

    private static void planAndAccept(String fleet, List<String> accepted) {
        Api api = service.api().withHeader("Prefer", "wait=120");
        JsonNode run =
                api.post(fleet + "/runs", json("{'timeLimit': 'PT0.05S'}")).expect(200);
        String plan = run.get("plan").stringValue();
        api.post(fleet + "/plans/" + plan + "/accept").ok();
        accepted.add(plan);
    }

    private static CompletableFuture<Void> untilTheServiceDies(Consumer<Integer> step) {
        return CompletableFuture.runAsync(
                () -> assertThatThrownBy(() -> IntStream.iterate(0, n -> n + 1).forEach(step::accept))
                        .isInstanceOf(UncheckedIOException.class),
                task -> new Thread(task).start());
    }

    private static void assertIntact(String fleet, List<String> stored, List<String> accepted) {
        Api api = service.api();
        List<String> ids = api.get(fleet + "/requests?limit=5000").ok().findValuesAsString("id");
        assertThat(ids).containsAll(stored);
        assertThat(ids.size() % BATCH)
                .as("requests of a batch that was half stored")
                .isZero();
        assertThat(accepted).isNotEmpty().allSatisfy(plan -> assertThat(
                        api.get(fleet + "/plans/" + plan).ok().get("status").stringValue())
                .isIn("accepted", "superseded"));

        // The run that was under way must not block the next, and no request may be lost or doubled.
        JsonNode run = api.withHeader("Prefer", "wait=120")
                .post(fleet + "/runs", json("{'timeLimit': 'PT0.2S', 'accept': true}"))
                .expect(200);
        JsonNode plan =
                api.get(fleet + "/plans/" + run.get("plan").stringValue()).ok();
        List<String> placed = new ArrayList<>(plan.get("unassigned").findValuesAsString("request"));
        plan.get("routes").findParents("kind").stream()
                .filter(stop -> stop.get("kind").stringValue().equals("delivery"))
                .forEach(stop -> placed.add(stop.get("request").stringValue()));
        assertThat(placed).containsExactlyInAnyOrderElementsOf(ids);
    }
}
