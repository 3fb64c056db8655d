package io.headway.exchange.benchmark;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/** A solved benchmark, in the file's node ids. */
public record Answer(
        String status,
        double objective,
        OptionalDouble lowerBound,
        double distance,
        List<Route> routes,
        List<Integer> unassigned) {

    /** One used vehicle. */
    public record Route(int depot, List<Integer> stops) {}

    /** Written by hand: it holds only numbers, and loading a JSON library would cost a tenth of a short run. */
    public String toJson(Duration elapsed) {
        return """
                {"status": "%s", "objective": %s, "lowerBound": %s, "distance": %s, "vehicles": %s, "seconds": %s,
                 "routes": [%s],
                 "unassigned": %s}""".formatted(
                status,
                decimal(objective, RoundingMode.HALF_UP),
                lowerBound.isPresent() ? decimal(lowerBound.getAsDouble(), RoundingMode.FLOOR) : "null",
                decimal(distance, RoundingMode.HALF_UP),
                routes.size(),
                decimal(elapsed.toMillis() / 1000.0, RoundingMode.HALF_UP),
                routes.stream()
                        .map(route -> "\n  {\"depot\": " + route.depot() + ", \"stops\": " + route.stops() + "}")
                        .collect(Collectors.joining(",")),
                unassigned);
    }

    /** The first rounding removes the noise of a sum of doubles. */
    private static String decimal(double value, RoundingMode mode) {
        return BigDecimal.valueOf(value)
                .setScale(7, RoundingMode.HALF_UP)
                .setScale(4, mode)
                .stripTrailingZeros()
                .toPlainString();
    }
}
