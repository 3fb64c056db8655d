package io.headway.exchange.vroom;

import io.headway.engine.Hints;
import io.headway.engine.Observer;
import io.headway.engine.Settings;
import io.headway.engine.Solver;
import io.headway.engine.model.Problem;
import io.headway.engine.model.Solution;
import io.headway.engine.model.Tour;
import io.headway.engine.route.Evaluator;
import io.headway.engine.route.Rules;
import io.headway.exchange.vroom.Input.Name;
import io.headway.exchange.vroom.Input.Task;
import io.headway.exchange.vroom.Input.Truck;
import io.headway.travel.Router;
import io.headway.travel.RoutingException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Answers a VROOM problem. */
public final class Vroom {
    private static final double SECONDS_PER_TASK = 0.05;
    private static final double LEAST_SECONDS = 0.6;
    private static final double MOST_SECONDS = 120;
    private static final int EXPLORATION_LEVELS = 6;

    private final Input input;
    private final List<Task> tasks;
    private final Router router;
    private final Network network;
    private final Problem problem;

    private Vroom(Input input, Router router) {
        this.input = input;
        this.router = router;
        tasks = input.tasks();
        network = new Network(input, router);
        problem = Translation.of(input, network);
    }

    /** Whether a JSON document has keys that only VROOM's format has. */
    public static boolean recognises(JsonNode document) {
        return document.has("jobs") || document.has("shipments") || document.has("matrix");
    }

    /**
     * Solves it, or throws a {@link VroomException}.
     *
     * @param adjust has the last word on the settings that the problem's options ask for
     */
    public static ObjectNode solve(
            JsonNode document, Router router, UnaryOperator<Settings> adjust, Observer observer) {
        try {
            long began = System.nanoTime();
            Vroom vroom = new Vroom(InputReader.read(document), router);
            Hints hints = vroom.initialRoutes();
            long loaded = System.nanoTime();
            Solution solution = Solver.solve(vroom.problem, adjust.apply(vroom.settings()), hints, observer)
                    .solution();
            long solved = System.nanoTime();
            ObjectNode answer = vroom.answer(solution);
            answer.withObjectProperty("summary")
                    .putObject("computing_times")
                    .put("loading", Duration.ofNanos(loaded - began).toMillis())
                    .put("solving", Duration.ofNanos(solved - loaded).toMillis())
                    .put("routing", Duration.ofNanos(System.nanoTime() - solved).toMillis());
            return answer;
        } catch (RoutingException e) {
            throw new VroomException(VroomException.Code.ROUTING, e.reason());
        }
    }

    /** VROOM stops by itself, later for a larger problem or a deeper exploration, and its limit only cuts that short. */
    private Settings settings() {
        Input.Options options = input.options();
        double deepest = Math.min(MOST_SECONDS, Math.max(LEAST_SECONDS, SECONDS_PER_TASK * tasks.size()));
        double seconds = Math.min(options.limitSeconds(), deepest * (options.exploration() + 1) / EXPLORATION_LEVELS);
        return Settings.of(Duration.ofMillis(Math.round(seconds * 1000))).withThreads(options.threads());
    }

    private Hints initialRoutes() {
        if (input.trucks().stream().allMatch(truck -> truck.steps().isEmpty())) {
            return Hints.NONE;
        }
        Map<Name, Integer> unused = new HashMap<>();
        tasks.forEach(task -> unused.put(task.key(), unused.size()));
        Evaluator evaluator = new Evaluator(Rules.of(problem));
        List<Tour> tours = new ArrayList<>();
        for (int v = 0; v < input.trucks().size(); v++) {
            Truck truck = input.trucks().get(v);
            int[] stops = new int[truck.steps().size()];
            for (int i = 0; i < stops.length; i++) {
                Integer stop = unused.remove(truck.steps().get(i));
                if (stop == null) {
                    throw VroomException.input("The steps of vehicle " + truck.id() + " name "
                            + truck.steps().get(i) + ", which does not exist or is already in a route.");
                }
                stops[i] = stop;
            }
            if (Double.isInfinite(evaluator.cost(v, stops, stops.length))) {
                throw VroomException.input("The steps of vehicle " + truck.id() + " are not a valid route.");
            }
            if (stops.length > 0) {
                tours.add(new Tour(v, stops));
            }
        }
        return new Hints(tours, List.of());
    }

    private ObjectNode answer(Solution solution) {
        ObjectNode answer = JsonNodeFactory.instance.objectNode().put("code", 0);
        ObjectNode summary = answer.putObject("summary");
        ArrayNode unassigned = answer.putArray("unassigned");
        solution.unassigned().stream()
                .sorted()
                .flatMap(request -> input.orders().get(request).tasks().stream())
                .forEach(task -> RouteWriter.task(unassigned.addObject(), task));
        ArrayNode routes = answer.putArray("routes");
        solution.tours().stream()
                .sorted(Comparator.comparingInt(Tour::vehicle))
                .forEach(tour -> routes.add(route(tour)));

        summary.put("cost", total(routes, "/cost")).put("routes", routes.size()).put("unassigned", unassigned.size());
        for (String name : List.of("delivery", "amount", "pickup")) {
            long[] amount = new long[input.dimensions()];
            Arrays.setAll(amount, d -> total(routes, "/" + name + "/" + d));
            RouteWriter.putAmount(summary, name, amount);
        }
        for (String name : List.of("setup", "service", "duration", "waiting_time", "priority")) {
            summary.put(name, total(routes, "/" + name));
        }
        if (network.withDistances()) {
            summary.put("distance", total(routes, "/distance"));
        }
        summary.putArray("violations");
        return answer;
    }

    private ObjectNode route(Tour tour) {
        Truck truck = input.trucks().get(tour.vehicle());
        RouteWriter writer = new RouteWriter(
                truck, Arrays.stream(tour.stops()).mapToObj(tasks::get).toList(), network);
        ObjectNode route = writer.write(Arrays.stream(tour.stops())
                .map(stop -> input.orders().get(problem.requestOf(stop)).priority())
                .sum());
        if (input.options().geometry()) {
            route.put("geometry", Polyline.encode(router.path(truck.driving().profile(), writer.waypoints())));
        }
        return route;
    }

    private static long total(ArrayNode routes, String pointer) {
        return routes.valueStream()
                .mapToLong(route -> route.at(pointer).longValue())
                .sum();
    }
}
