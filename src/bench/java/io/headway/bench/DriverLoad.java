package io.headway.bench;

import io.headway.testing.Api;
import io.headway.testing.Reply;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import tools.jackson.databind.JsonNode;

/** Drivers who call at a steady rate whatever the answers take, while their fleet is being solved. */
final class DriverLoad {
    private static final int CALLS_A_SECOND = 200;
    private static final int SECONDS = 60;
    private static final int CALLS_TO_WARM_UP = 8_000;
    private static final int CONNECTIONS = 100;

    /** About 200 m. */
    private static final double DRIFT_DEGREES = 0.002;

    private record Answer(int status, double millis) {}

    private final Api api;
    private final List<JsonNode> routes;
    private final Random random = new Random(1);

    DriverLoad(Api api) {
        this.api = api;
        routes = api.get("demo/routes")
                .ok()
                .path("items")
                .valueStream()
                .filter(route -> !route.path("head").isEmpty())
                .toList();
    }

    void measure() {
        for (int call = 0; call < CALLS_TO_WARM_UP; call++) {
            nextCall().get().ok();
        }
        String run = "demo/runs/"
                + api.post("demo/runs", Map.of("timeLimit", "PT10M"))
                        .ok()
                        .path("id")
                        .asString();
        while (!isRunning(run)) {
            LockSupport.parkNanos(Duration.ofMillis(100).toNanos());
        }
        List<Answer> answers = callSteadily();
        if (!isRunning(run)) {
            throw new IllegalStateException("The run ended before the calls did");
        }
        api.post(run + "/stop").ok();
        api.withHeader("Prefer", "wait=60").get(run).ok();
        double[] millis = answers.stream().mapToDouble(Answer::millis).sorted().toArray();
        System.out.printf(
                Locale.ROOT,
                "%d calls by %d drivers in %d s: %d errors, median %.1f ms, 99th percentile %.1f ms, slowest %.1f ms%n",
                millis.length,
                routes.size(),
                SECONDS,
                answers.stream().filter(answer -> answer.status() != 200).count(),
                millis[millis.length / 2],
                millis[millis.length * 99 / 100],
                millis[millis.length - 1]);
    }

    private boolean isRunning(String run) {
        return api.get(run).ok().path("status").asString().equals("running");
    }

    /** A call's time counts from when it was due, so that a stall cannot hide the calls that it holds up. */
    private List<Answer> callSteadily() {
        ExecutorService drivers = Executors.newFixedThreadPool(CONNECTIONS);
        List<CompletableFuture<Answer>> answers = new ArrayList<>();
        long began = System.nanoTime();
        for (long number = 0; number < CALLS_A_SECOND * SECONDS; number++) {
            long due = began + number * 1_000_000_000 / CALLS_A_SECOND;
            Supplier<Reply> call = nextCall();
            while (System.nanoTime() < due) {
                LockSupport.parkNanos(due - System.nanoTime());
            }
            answers.add(CompletableFuture.supplyAsync(
                    () -> new Answer(call.get().status(), (double) (System.nanoTime() - due) / 1e6), drivers));
        }
        drivers.shutdown();
        return answers.stream().map(CompletableFuture::join).toList();
    }

    /** Half of the calls report a position, which times the route anew and stores it. The others read. */
    private Supplier<Reply> nextCall() {
        JsonNode route = routes.get(random.nextInt(routes.size()));
        String vehicle = "demo/vehicles/" + Api.segment(route.path("vehicle").asString());
        if (random.nextBoolean()) {
            String path = vehicle + (random.nextBoolean() ? "/next" : "/route");
            return () -> api.get(path);
        }
        JsonNode place = route.path("position").path("location");
        Map<String, Object> event = Map.of(
                "id",
                UUID.randomUUID().toString(),
                "type",
                "position",
                "location",
                Map.of("lat", near(place.path("lat")), "lon", near(place.path("lon"))));
        return () -> api.post(vehicle + "/events", event);
    }

    private double near(JsonNode degrees) {
        return degrees.asDouble() + random.nextDouble(-DRIFT_DEGREES, DRIFT_DEGREES);
    }
}
