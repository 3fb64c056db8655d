package io.headway.bench;

import static io.headway.testing.Api.json;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import io.headway.app.board.Chromium;
import io.headway.testing.Api;
import io.headway.testing.ServiceProcess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.springframework.util.FileSystemUtils;

/**
 * Times the board in Chromium: how soon the demo can be used, and the longest pause with 1,000 vehicles. It starts a
 * service of its own, unless it is given the port of one on loopback. It exits with 1 if a limit is passed.
 */
public final class BoardBenchmark {
    private static final String LARGE = "board-benchmark";
    private static final int VEHICLES = 1_000;
    private static final int REQUESTS = 3_500;
    private static final int LOADS = 5;
    private static final double USABLE_WITHIN_MS = 2_000;
    private static final double LONGEST_PAUSE_MS = 200;
    private static final double SETTLING_MS = 3_000;
    private static final Instant DAWN = Instant.parse("2027-03-04T05:00:00Z");

    /** Usable means that the routes are drawn, and that a click on a stop has been answered on the screen. */
    private static final String TIME_UNTIL_USABLE = """
            window.usable = (async () => {
              const frame = () => new Promise(requestAnimationFrame);
              while (!document.querySelector(".lane .visit") || !document.querySelector(".map canvas[width]")) await frame();
              document.querySelector(".lane .visit").click();
              while (!document.querySelector(".lane .visit.active")) await frame();
              await frame();
              await frame();
              return performance.now();
            })();
            """;

    private static final String WATCH_FRAMES = """
            () => {
              const watch = (window.watch = { longest: 0, last: performance.now() });
              (function frame() {
                const now = performance.now();
                watch.longest = Math.max(watch.longest, now - watch.last);
                watch.last = now;
                if (window.watch === watch) requestAnimationFrame(frame);
              })();
            }
            """;

    private static final String TWO_FRAMES =
            "() => new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))";

    private final Api api;
    private final Random random = new Random(1);

    private BoardBenchmark(Api api) {
        this.api = api;
    }

    public static void main(String[] arguments) throws IOException {
        boolean passed = arguments.length > 0
                ? new BoardBenchmark(Api.onPort(Integer.parseInt(arguments[0]))).run()
                : runOnOwnService();
        System.exit(passed ? 0 : 1);
    }

    private static boolean runOnOwnService() throws IOException {
        Path folder = Files.createTempDirectory("headway-board-");
        folder.toFile().setExecutable(true, false);
        try (ServiceProcess service =
                ServiceProcess.launch(folder, List.of(), List.of()).awaitReady()) {
            return new BoardBenchmark(service.api()).run();
        } finally {
            FileSystemUtils.deleteRecursively(folder);
        }
    }

    private boolean run() {
        api.post("/api/v1/demo").ok();
        // Otherwise the browser would share the cores with the compiler of a JVM that has only just started.
        try (BrowserContext context = newWindow()) {
            for (int visit = 0; visit < LOADS; visit++) {
                visitDemo(context);
            }
        }
        double[] firstVisits = new double[LOADS];
        double[] returns = new double[LOADS];
        for (int visitor = 0; visitor < LOADS; visitor++) {
            try (BrowserContext context = newWindow()) {
                firstVisits[visitor] = visitDemo(context);
                returns[visitor] = visitDemo(context);
            }
        }
        System.out.printf("Demo usable after, with an empty browser cache (ms): %s%n", rounded(firstVisits));
        System.out.printf("Demo usable after, on a second visit (ms): %s%n", rounded(returns));

        if (api.get(LARGE + "/plans/current").status() == 404) {
            createLargeFleet();
        }
        try (BrowserContext context = newWindow()) {
            Page page = context.newPage();
            System.out.printf("%,d vehicles usable after: %.0f ms%n", VEHICLES, load(page, LARGE));
            page.locator(".timeline-grid").hover();
            double scrolling =
                    longestPause(page, "scrolling", 80, step -> page.mouse().wheel(step % 20 < 10 ? 60 : -60, 500));
            double clicking = longestPause(
                    page, "selecting by click", 20, step -> page.mouse().click(150, 220 + 38 * step));
            double keys = longestPause(page, "selecting by key", 40, step -> page.keyboard()
                    .press(step % 2 == 0 ? "PageUp" : "ArrowRight"));
            return DoubleStream.concat(DoubleStream.of(firstVisits), DoubleStream.of(returns))
                            .allMatch(ms -> ms <= USABLE_WITHIN_MS)
                    && DoubleStream.of(scrolling, clicking, keys).allMatch(ms -> ms <= LONGEST_PAUSE_MS);
        }
    }

    private double visitDemo(BrowserContext context) {
        try (Page page = context.newPage()) {
            double millis = load(page, "demo");
            // What is fetched unasked must not run on into the next visit.
            page.waitForTimeout(SETTLING_MS);
            return millis;
        }
    }

    private static List<Long> rounded(double[] millis) {
        return DoubleStream.of(millis).mapToObj(Math::round).toList();
    }

    private static BrowserContext newWindow() {
        return Chromium.browser().newContext(new Browser.NewContextOptions().setViewportSize(1920, 1080));
    }

    private double load(Page page, String fleet) {
        page.addInitScript(TIME_UNTIL_USABLE);
        page.navigate(api.url() + "/#/" + fleet + "/board");
        page.locator(".lane .visit.active").waitFor();
        return ((Number) page.evaluate("window.usable")).doubleValue();
    }

    /** The longest time between two frames while the steps are taken. */
    private static double longestPause(Page page, String name, int steps, IntConsumer step) {
        String before = page.locator(".lanes").innerHTML();
        page.evaluate(WATCH_FRAMES);
        for (int index = 0; index < steps; index++) {
            step.accept(index);
            page.evaluate(TWO_FRAMES);
        }
        double longest = ((Number) page.evaluate("window.watch.longest")).doubleValue();
        if (page.locator(".lanes").innerHTML().equals(before)) {
            throw new IllegalStateException("The timeline did not react to " + name);
        }
        System.out.printf("Longest pause in %d steps of %s: %.0f ms%n", steps, name, longest);
        return longest;
    }

    /** Synthetic: places are spread evenly, and loads are large enough to keep most vehicles busy. */
    private void createLargeFleet() {
        api.put(LARGE, json("{'timeZone': 'Europe/Amsterdam', 'clock': 'manual', 'execution': 'assumed'}"))
                .ok();
        api.put(LARGE + "/clock", Map.of("now", DAWN)).ok();
        api.post(
                        LARGE + "/vehicles",
                        IntStream.range(0, VEHICLES).mapToObj(this::vehicle).toList())
                .ok();
        api.post(
                        LARGE + "/requests",
                        IntStream.range(0, REQUESTS).mapToObj(this::request).toList())
                .ok();
        api.withHeader("Prefer", "wait=120")
                .post(LARGE + "/runs", json("{'timeLimit': 'PT10S', 'accept': true}"))
                .expect(200);
        System.out.println("Planned: " + api.get(LARGE + "/plans/current").ok().path("totals"));
        api.put(LARGE + "/clock", Map.of("now", DAWN.plus(Duration.ofHours(3)))).ok();
    }

    private Map<String, Object> vehicle(int number) {
        return Map.of("id", "truck-" + number, "home", somewhere(), "capacity", Map.of("pallets", 26));
    }

    private Map<String, Object> request(int number) {
        Instant opens = DAWN.plus(Duration.ofMinutes(60 + random.nextInt(540)));
        var window = Map.of("from", opens, "until", opens.plus(Duration.ofHours(1)));
        return Map.of(
                "id", "order-" + number,
                "pickup", Map.of("location", somewhere(), "serviceTime", "PT20M", "windows", List.of(window)),
                "deliveries",
                        List.of(Map.of(
                                "location",
                                somewhere(),
                                "serviceTime",
                                "PT20M",
                                "load",
                                Map.of("pallets", 14 + random.nextInt(12)))));
    }

    private Map<String, Double> somewhere() {
        return Map.of("lat", 50.6 + 1.7 * random.nextDouble(), "lon", 4.5 + 1.5 * random.nextDouble());
    }
}
