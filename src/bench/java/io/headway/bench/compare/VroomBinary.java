package io.headway.bench.compare;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleToLongFunction;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;

/** VROOM at its deepest exploration. Its time is the solving time that it reports, without reading the matrices. */
record VroomBinary(Path binary, int threads) implements Contender {
    /** Costs are coarser than times, since a whole plan's cost must fit in 32 bits. */
    private static final int COST_SCALE = 100;

    @Override
    public String name() {
        return "VROOM";
    }

    @Override
    public Answer solve(Instance instance, double seconds) throws Failure, IOException, InterruptedException {
        Path input = Files.createTempFile("compare", ".json");
        try {
            Child.JSON.writeValue(input, problem(instance));
            List<String> command = List.of(
                    binary.toAbsolutePath().toString(),
                    "-i",
                    input.toString(),
                    "-x",
                    "5",
                    "-t",
                    "" + threads,
                    "-l",
                    "" + seconds);
            JsonNode output = Child.run(command, seconds).output();
            return new Answer(
                    output.path("routes").valueStream().map(VroomBinary::stops).toList(),
                    output.at("/summary/computing_times/solving").asDouble(0) / 1000);
        } finally {
            Files.delete(input);
        }
    }

    private static List<Integer> stops(JsonNode route) {
        return route.path("steps")
                .valueStream()
                .filter(step -> step.has("id"))
                .map(step -> step.get("id").asInt())
                .toList();
    }

    private static Map<String, Object> problem(Instance instance) {
        Map<String, Object> matrices = Map.of(
                "durations",
                matrix(instance, Ticks::up),
                "costs",
                matrix(instance, leg -> Math.round(COST_SCALE * leg)));
        var vehicles = IntStream.range(0, instance.usefulVehicles())
                .mapToObj(id -> vehicle(instance, id))
                .toList();
        boolean paired = instance.paired();
        var orders = IntStream.range(1, instance.size())
                .filter(id -> !paired || instance.node(id).pickup() > 0)
                .mapToObj(id -> paired ? shipment(instance, id) : job(instance, id))
                .toList();
        return Map.of("vehicles", vehicles, paired ? "shipments" : "jobs", orders, "matrices", Map.of("car", matrices));
    }

    private static List<long[]> matrix(Instance instance, DoubleToLongFunction scaled) {
        return instance.legs().stream()
                .map(row -> Arrays.stream(row).mapToLong(scaled).toArray())
                .toList();
    }

    private static Map<String, Object> vehicle(Instance instance, int id) {
        return Map.of(
                "id",
                id,
                "start_index",
                0,
                "end_index",
                0,
                "capacity",
                List.of(instance.capacity()),
                "time_window",
                window(instance.node(0)),
                "costs",
                Map.of("fixed", Math.round(COST_SCALE * instance.vehicleCost())));
    }

    private static Map<String, Object> shipment(Instance instance, int delivery) {
        int pickup = instance.node(delivery).pickup();
        return Map.of(
                "amount", List.of(instance.node(pickup).demand()),
                "pickup", step(instance, pickup),
                "delivery", step(instance, delivery));
    }

    private static Map<String, Object> job(Instance instance, int id) {
        Map<String, Object> job = new HashMap<>(step(instance, id));
        job.put("delivery", List.of(instance.node(id).demand()));
        return job;
    }

    private static Map<String, Object> step(Instance instance, int id) {
        Instance.Node node = instance.node(id);
        return Map.of(
                "id",
                id,
                "location_index",
                id,
                "service",
                Ticks.up(node.service()),
                "time_windows",
                List.of(window(node)));
    }

    private static List<Long> window(Instance.Node node) {
        return List.of(Ticks.up(node.earliest()), Ticks.down(node.latest()));
    }
}
