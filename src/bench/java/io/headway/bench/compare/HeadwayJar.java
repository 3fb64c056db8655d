package io.headway.bench.compare;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import tools.jackson.databind.JsonNode;

/** The product as users run it. Its time is that of the whole process. */
record HeadwayJar(Path jar, String strategy, long seed, int threads) implements Contender {
    @Override
    public String name() {
        return "Headway " + strategy;
    }

    @Override
    public Answer solve(Instance instance, double seconds) throws Failure, IOException, InterruptedException {
        Child child = Child.run(
                List.of(
                        Jvm.JAVA,
                        "-jar",
                        jar.toString(),
                        "solve",
                        instance.file().toString(),
                        "--time-limit=" + Math.round(1000 * seconds) + "ms",
                        "--strategy=" + strategy,
                        "--seed=" + seed,
                        "--threads=" + threads),
                seconds);
        List<List<Integer>> routes = child.output()
                .path("routes")
                .valueStream()
                .map(route ->
                        route.path("stops").valueStream().map(JsonNode::asInt).toList())
                .toList();
        return new Answer(routes, child.seconds());
    }
}
