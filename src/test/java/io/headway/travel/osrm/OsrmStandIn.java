package io.headway.travel.osrm;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.headway.api.Json;
import io.headway.travel.Location;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleBiFunction;

/**
 * A server on loopback that follows OSRM's HTTP documentation for table, route and nearest. Its roads run along the
 * grid, and are slower to the north than to the south.
 */
public final class OsrmStandIn implements AutoCloseable {
    /** No road leads here or away. */
    public static final Location ISLAND = new Location(53.4, 5.3);
    /** The nearest road is 4 km away. */
    public static final Location AT_SEA = new Location(52.5, 4.0);
    /** It cannot be snapped to any road. */
    public static final Location OFF_THE_MAP = new Location(10.0, 10.0);

    public final AtomicInteger calls = new AtomicInteger();
    public final AtomicInteger legsAsked = new AtomicInteger();
    /** What goes wrong with the next calls, one each. */
    public final Queue<Fault> faults = new ConcurrentLinkedQueue<>();

    public enum Fault {
        NONE,
        BUSY,
        HANGS,
        STALLS_IN_THE_BODY,
        HTML,
        NO_DISTANCES,
        INVALID_OPTIONS
    }

    private final HttpServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final CountDownLatch closed = new CountDownLatch(1);
    private final int limit;

    public OsrmStandIn(int limit) {
        this.limit = limit;
        // Without this, each answer waits 40 ms for a delayed acknowledgement.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.createContext("/", this::handle);
        server.setExecutor(threads);
        server.start();
    }

    public URI url() {
        return URI.create("http://127.0.0.1:" + server.getAddress().getPort());
    }

    public static double metres(Location from, Location to) {
        return Math.round(1_000_000 * (Math.abs(from.lat() - to.lat()) + Math.abs(from.lon() - to.lon()))) / 10.0;
    }

    /** Like OSRM, it gives a negative time between points that are very near each other. */
    public static double seconds(Location from, Location to) {
        double metres = metres(from, to);
        return metres > 0 && metres < 5 ? -0.3 : Math.round(metres / (to.lat() > from.lat() ? 1.6 : 2.0)) / 10.0;
    }

    @Override
    public void close() {
        closed.countDown();
        server.stop(0);
        threads.shutdownNow();
    }

    private void handle(HttpExchange exchange) throws IOException {
        calls.incrementAndGet();
        Fault fault = faults.poll();
        try (exchange) {
            switch (fault == null ? Fault.NONE : fault) {
                case NONE -> send(exchange, answer(exchange.getRequestURI()));
                case BUSY -> exchange.sendResponseHeaders(503, -1);
                case HANGS -> closed.await();
                case STALLS_IN_THE_BODY -> {
                    exchange.sendResponseHeaders(200, 1000);
                    exchange.getResponseBody().flush();
                    closed.await();
                }
                case HTML -> send(exchange, 200, "<html>Welcome</html>");
                case NO_DISTANCES -> {
                    Map<String, Object> answer = new HashMap<>(answer(exchange.getRequestURI()));
                    answer.remove("distances");
                    send(exchange, answer);
                }
                case INVALID_OPTIONS -> send(exchange, Map.of("code", "InvalidOptions"));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private Map<String, Object> answer(URI uri) {
        String[] path = uri.getPath().split("/", -1);
        if (path.length != 5 || !path[2].equals("v1") || !path[4].matches("[-0-9.,;]+")) {
            return Map.of("code", "InvalidUrl");
        }
        List<Location> places = Arrays.stream(path[4].split(";", -1))
                .map(pair -> pair.split(",", -1))
                .map(pair -> new Location(Double.parseDouble(pair[1]), Double.parseDouble(pair[0])))
                .toList();
        Map<String, String> options = new HashMap<>();
        Arrays.stream(uri.getQuery().split("&", -1))
                .map(option -> option.split("=", 2))
                .forEach(option -> options.put(option[0], option[1]));
        if (places.size() > limit) {
            return Map.of("code", "TooBig", "message", "More than " + limit + " coordinates");
        }
        if (places.contains(OFF_THE_MAP)) {
            return Map.of("code", "NoSegment");
        }
        return switch (path[1]) {
            case "table" -> table(places, options);
            case "route" -> route(places, options);
            case "nearest" -> Map.of("code", "Ok", "waypoints", waypoints(places));
            default -> Map.of("code", "InvalidService");
        };
    }

    private Map<String, Object> table(List<Location> places, Map<String, String> options) {
        if (places.size() < 2 || !"duration,distance".equals(options.get("annotations"))) {
            return Map.of("code", "InvalidOptions");
        }
        List<Location> sources = pick(places, options.get("sources"));
        List<Location> destinations = pick(places, options.get("destinations"));
        legsAsked.addAndGet(sources.size() * destinations.size());
        return Map.of(
                "code", "Ok",
                "durations", matrix(sources, destinations, OsrmStandIn::seconds),
                "distances", matrix(sources, destinations, OsrmStandIn::metres),
                "sources", waypoints(sources),
                "destinations", waypoints(destinations));
    }

    private static Map<String, Object> route(List<Location> places, Map<String, String> options) {
        if (places.size() < 2 || !"geojson".equals(options.get("geometries"))) {
            return Map.of("code", "InvalidOptions");
        }
        if (places.contains(ISLAND)) {
            return Map.of("code", "NoRoute");
        }
        List<List<Double>> line = new ArrayList<>();
        for (int i = 0; i < places.size(); i++) {
            if (i > 0) {
                line.add(List.of(places.get(i - 1).lon(), places.get(i).lat()));
            }
            line.add(List.of(places.get(i).lon(), places.get(i).lat()));
        }
        return Map.of(
                "code", "Ok", "routes", List.of(Map.of("geometry", Map.of("type", "LineString", "coordinates", line))));
    }

    private static List<Location> pick(List<Location> places, String indices) {
        return indices == null || indices.equals("all")
                ? places
                : Arrays.stream(indices.split(";", -1))
                        .map(index -> places.get(Integer.parseInt(index)))
                        .toList();
    }

    private static List<List<Double>> matrix(
            List<Location> sources, List<Location> destinations, ToDoubleBiFunction<Location, Location> leg) {
        return sources.stream()
                .map(from -> destinations.stream()
                        .map(to -> from.equals(ISLAND) != to.equals(ISLAND)
                                ? null
                                : Double.valueOf(leg.applyAsDouble(from, to)))
                        .toList())
                .toList();
    }

    private static List<Map<String, Object>> waypoints(List<Location> places) {
        return places.stream()
                .map(place -> Map.<String, Object>of(
                        "location", List.of(place.lon(), place.lat()), "distance", place.equals(AT_SEA) ? 4000.2 : 3.5))
                .toList();
    }

    private static void send(HttpExchange exchange, Map<String, Object> answer) throws IOException {
        send(exchange, "Ok".equals(answer.get("code")) ? 200 : 400, Json.write(answer));
    }

    private static void send(HttpExchange exchange, int status, String body) throws IOException {
        byte[] bytes = body.getBytes(StandardCharsets.UTF_8);
        exchange.sendResponseHeaders(status, bytes.length);
        exchange.getResponseBody().write(bytes);
    }
}
