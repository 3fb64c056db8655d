package io.headway.bench.compare;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;

/**
 * A benchmark file with one depot, which is node 0. It shares no code with Headway's reader, so that a misreading there
 * cannot pass the audit.
 */
record Instance(Path file, List<Node> nodes, List<double[]> legs, int vehicles, int capacity, double vehicleCost) {
    private static final Pattern BLANKS = Pattern.compile("\\s+");

    /** A stop. Its {@code pickup} is the node where its goods come from, or 0. */
    record Node(double x, double y, int demand, double earliest, double latest, double service, int pickup) {}

    String name() {
        return file.getFileName().toString().replaceFirst("\\.[^.]*$", "");
    }

    int size() {
        return nodes.size();
    }

    Node node(int id) {
        return nodes.get(id);
    }

    double leg(int from, int to) {
        return legs.get(from)[to];
    }

    /** Whether goods go from stop to stop, and not from the depot. */
    boolean paired() {
        return nodes.stream().anyMatch(node -> node.pickup > 0);
    }

    /** The size of the fleet, less the vehicles that no plan could use. */
    int usefulVehicles() {
        return Math.min(vehicles, paired() ? size() / 2 : size() - 1);
    }

    double objective(int routes, double distance) {
        return vehicleCost * routes + distance;
    }

    static Instance read(Path file) throws IOException {
        List<List<String>> rows = Files.readAllLines(file).stream()
                .filter(line -> !line.isBlank())
                .map(line -> BLANKS.splitAsStream(line.strip()).toList())
                .toList();
        try {
            if (rows.get(0).get(0).equals("NAME:")) {
                return city(file, rows);
            }
            if (rows.get(1).equals(List.of("VEHICLE"))) {
                return solomon(file, rows);
            }
            return switch (rows.get(0).size()) {
                case 3 -> liLim(file, rows);
                case 5 -> ropkeCordeau(file, rows);
                default -> throw unknown(file);
            };
        } catch (IndexOutOfBoundsException | NumberFormatException fault) {
            throw unknown(file);
        }
    }

    private static IllegalArgumentException unknown(Path file) {
        return new IllegalArgumentException(
                file + " is not a whole file of Li and Lim, Sartori and Buriol, Ropke and Cordeau, or Solomon");
    }

    private static Instance liLim(Path file, List<List<String>> rows) {
        List<Node> nodes = nodes(rows.subList(1, rows.size()));
        return new Instance(
                file, nodes, straight(nodes, leg -> leg), whole(rows.get(0), 0), whole(rows.get(0), 1), 100_000);
    }

    private static Instance solomon(Path file, List<List<String>> rows) {
        List<Node> nodes = nodes(rows.subList(6, rows.size()));
        List<double[]> legs = straight(nodes, leg -> Math.floor(leg * 10) / 10);
        return new Instance(file, nodes, legs, whole(rows.get(3), 0), whole(rows.get(3), 1), 0);
    }

    private static Instance city(Path file, List<List<String>> rows) {
        int size = header(rows, "SIZE:");
        List<double[]> legs = rows.subList(12 + size, 12 + 2 * size).stream()
                .map(row -> row.stream().mapToDouble(Double::parseDouble).toArray())
                .toList();
        List<Node> nodes = nodes(rows.subList(11, 11 + size));
        return new Instance(file, nodes, legs, Integer.MAX_VALUE, header(rows, "CAPACITY:"), 100_000);
    }

    private static Instance ropkeCordeau(Path file, List<List<String>> rows) {
        int requests = whole(rows.get(0), 1);
        List<Node> nodes = new ArrayList<>();
        for (List<String> row : rows.subList(1, 2 * requests + 2)) {
            int pickup = Math.max(0, nodes.size() - requests);
            nodes.add(new Node(
                    real(row, 1), real(row, 2), whole(row, 4), real(row, 5), real(row, 6), real(row, 3), pickup));
        }
        return new Instance(file, nodes, straight(nodes, leg -> leg), Integer.MAX_VALUE, whole(rows.get(0), 3), 10_000);
    }

    private static List<Node> nodes(List<List<String>> rows) {
        return rows.stream()
                .map(row -> new Node(
                        real(row, 1),
                        real(row, 2),
                        whole(row, 3),
                        real(row, 4),
                        real(row, 5),
                        real(row, 6),
                        row.size() > 7 ? whole(row, 7) : 0))
                .toList();
    }

    private static List<double[]> straight(List<Node> nodes, DoubleUnaryOperator rounding) {
        return nodes.stream()
                .map(from -> nodes.stream()
                        .mapToDouble(to -> rounding.applyAsDouble(Math.hypot(from.x - to.x, from.y - to.y)))
                        .toArray())
                .toList();
    }

    private static int header(List<List<String>> rows, String key) {
        return whole(
                rows.stream().filter(row -> row.get(0).equals(key)).findFirst().orElse(List.of()), 1);
    }

    private static double real(List<String> row, int field) {
        return Double.parseDouble(row.get(field));
    }

    private static int whole(List<String> row, int field) {
        return (int) real(row, field);
    }
}
