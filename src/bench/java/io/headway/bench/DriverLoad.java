package io.headway.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.headway.testing.Api;
import io.headway.testing.Reply;
import io.headway.testing.ServiceProcess;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.springframework.util.FileSystemUtils;
import tools.jackson.databind.JsonNode;

/**
 * Drivers' calls at a fixed rate against the demo fleet, while runs follow each other without a pause. Arguments: calls
 * a second, and seconds. Each driver has a key of its own. A call's time counts from when it was due, so a stall shows
 * in every call that it holds up.
 */
public final class DriverLoad {
    private static final int WARM_UP_SECONDS = 20;

    private final Api admin;
    private final List<Driver> drivers = new ArrayList<>();
    private final AtomicInteger events = new AtomicInteger();
    private final AtomicInteger runs = new AtomicInteger();
    private volatile boolean solving = true;

    private record Driver(Api api, String path, JsonNode place) {}

    private record Timing(double millis, boolean failed) {}

    private DriverLoad(Api open) {
        await().atMost(Duration.ofMinutes(3))
                .pollInterval(Duration.ofSeconds(1))
                .until(() -> open.post("/api/v1/demo").status() < 300);
        admin = open.withKey(key(open, Map.of("name", "bench", "role", "admin", "fleets", List.of("*"))));
        for (JsonNode route : admin.get("demo/routes").ok().get("items")) {
            String id = route.get("vehicle").stringValue();
            if (route.has("position") && !route.get("state").stringValue().equals("notHired")) {
                String key = key(admin, Map.of("name", id, "role", "driver", "fleets", List.of("demo"), "vehicle", id));
                drivers.add(new Driver(
                        open.withKey(key), "demo/vehicles/" + Api.segment(id), route.at("/position/location")));
            }
        }
    }

    public static void main(String[] args) throws IOException {
        int rate = args.length > 0 ? Integer.parseInt(args[0]) : 200;
        int seconds = args.length > 1 ? Integer.parseInt(args[1]) : 60;
        Path folder = Files.createTempDirectory("headway-load-");
        try (ServiceProcess service =
                ServiceProcess.launch(folder, List.of("-Xmx2g"), List.of()).awaitReady()) {
            new DriverLoad(service.api()).run(rate, seconds);
        }
        FileSystemUtils.deleteRecursively(folder);
    }

    private static String key(Api maker, Map<String, Object> holder) {
        return maker.post("/api/v1/keys", holder).ok().get("secret").stringValue();
    }

    private void run(int rate, int seconds) {
        ExecutorService callers = Executors.newFixedThreadPool(64);
        // As fast as they are answered, and before the solver starts, so that the JIT has compiled these paths.
        long warm = System.nanoTime() + TimeUnit.SECONDS.toNanos(WARM_UP_SECONDS);
        for (int n = 0; System.nanoTime() < warm; n++) {
            call(n, System.nanoTime());
        }
        CompletableFuture<Void> solver = CompletableFuture.runAsync(this::keepSolving, callers);
        List<Timing> timings = offer(callers, rate, seconds);
        solving = false;
        solver.join();
        callers.shutdown();

        double[] millis = timings.stream().mapToDouble(Timing::millis).sorted().toArray();
        System.out.printf(
                Locale.ROOT,
                "%d drivers, %d calls a second for %d s, %d runs meanwhile, %d errors%n",
                drivers.size(),
                rate,
                seconds,
                runs.get(),
                timings.stream().filter(Timing::failed).count());
        System.out.printf(
                Locale.ROOT,
                "median %.1f ms, 95th percentile %.1f ms, 99th %.1f ms, worst %.1f ms%n",
                millis[millis.length / 2],
                millis[millis.length * 95 / 100],
                millis[millis.length * 99 / 100],
                millis[millis.length - 1]);
    }

    private List<Timing> offer(ExecutorService callers, int rate, int seconds) {
        List<CompletableFuture<Timing>> calls = new ArrayList<>();
        long start = System.nanoTime();
        for (int n = 0; n < rate * seconds; n++) {
            int number = n;
            long due = start + TimeUnit.SECONDS.toNanos(n) / rate;
            while (System.nanoTime() < due) {
                LockSupport.parkNanos(due - System.nanoTime());
            }
            calls.add(CompletableFuture.supplyAsync(() -> call(number, due), callers));
        }
        return calls.stream().map(CompletableFuture::join).toList();
    }

    /** Of four calls, two ask for the next stop, one reads the route and one reports a position. */
    private Timing call(int number, long due) {
        Random random = new Random(number * 0x9E3779B97F4A7C15L);
        Driver driver = drivers.get(random.nextInt(drivers.size()));
        boolean failed;
        try {
            Reply reply =
                    switch (number % 4) {
                        case 0 -> driver.api().get(driver.path() + "/route");
                        case 2 ->
                            driver.api()
                                    .post(
                                            driver.path() + "/events",
                                            Map.of(
                                                    "id",
                                                    "e" + events.incrementAndGet(),
                                                    "type",
                                                    "position",
                                                    "location",
                                                    driver.place()));
                        default -> driver.api().get(driver.path() + "/next");
                    };
            failed = reply.status() >= 300;
        } catch (UncheckedIOException e) {
            failed = true;
        }
        return new Timing((System.nanoTime() - due) / 1e6, failed);
    }

    private void keepSolving() {
        while (solving) {
            JsonNode run = admin.withHeader("Prefer", "wait=120")
                    .post("demo/runs", Map.of("timeLimit", "PT30.5S"))
                    .expect(200);
            assertThat(run.get("status").stringValue()).isEqualTo("succeeded");
            runs.incrementAndGet();
        }
    }
}
