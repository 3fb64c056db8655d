package io.headway.simulation.scenario;

import io.headway.travel.Location;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.apache.commons.csv.CSVFormat;

/** The towns of the Benelux, largest first, and random draws among them. */
final class Towns {
    static final List<Town> ALL = read();

    /** Customers sit at the centre or at one of two estates, about a kilometre and a half out. */
    private static final double[][] SITES = {{0, 0}, {-0.010, 0.014}, {0.006, 0.020}};

    record Town(String name, Location centre, int population) {
        /** Freight grows more slowly than the population. */
        double freight() {
            return Math.sqrt(population);
        }

        Location site(Random random) {
            double[] offset = SITES[random.nextInt(SITES.length)];
            return new Location(rounded(centre.lat() + offset[0]), rounded(centre.lon() + offset[1]));
        }
    }

    private Towns() {}

    static Town any(Random random) {
        return draw(random, Town::freight);
    }

    /** Another town, whose chance falls to a third with every {@code reachKm} of distance. */
    static Town around(Town origin, double reachKm, Random random) {
        return draw(
                random,
                town -> town.equals(origin)
                        ? 0
                        : town.freight() * Math.exp(-origin.centre.metresTo(town.centre) / (1000 * reachKm)));
    }

    static Town named(String name) {
        return ALL.stream().filter(town -> town.name.equals(name)).findFirst().orElseThrow();
    }

    static double rounded(double degrees) {
        return Math.round(degrees * 1e5) / 1e5;
    }

    private static Town draw(Random random, ToDoubleFunction<Town> weight) {
        double[] weights = ALL.stream().mapToDouble(weight).toArray();
        double left = random.nextDouble() * Arrays.stream(weights).sum();
        int index = 0;
        while (index < weights.length - 1 && left >= weights[index]) {
            left -= weights[index++];
        }
        return ALL.get(index);
    }

    private static List<Town> read() {
        CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
        try (Reader reader = new InputStreamReader(
                Objects.requireNonNull(Towns.class.getResourceAsStream("/static/places/benelux-towns.csv")),
                StandardCharsets.UTF_8)) {
            return format.parse(reader).stream()
                    .map(row -> new Town(
                            row.get("name"),
                            new Location(Double.parseDouble(row.get("lat")), Double.parseDouble(row.get("lon"))),
                            Integer.parseInt(row.get("population"))))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
