package io.headway.exchange.benchmark;

import io.headway.exchange.benchmark.Instance.Depot;
import io.headway.exchange.benchmark.Instance.Metric;
import io.headway.exchange.benchmark.Instance.Order;
import java.util.ArrayList;
import java.util.List;

/** Reads the formats of deliveries from depots: Solomon's, and that of Cordeau, Laporte and Mercier. */
final class DeliveryFormats {
    private static final int SEVERAL_DEPOTS_WITH_WINDOWS = 6;
    private static final int FIELDS_WITHOUT_VISIT_DAYS = 9;

    private DeliveryFormats() {}

    /** Each leg is cut off at one decimal, as in the results of exact methods. */
    static Instance solomon(List<Line> lines) {
        int heading = lines.get(0).startsWith("VEHICLE") ? 0 : 1;
        List<Line> rows = lines.stream()
                .skip(heading)
                .filter(line -> !line.startsWith("VEHICLE") && !line.startsWith("NUMBER") && !line.startsWith("CUST"))
                .toList();
        if (rows.size() < 2) {
            throw lines.get(heading).fault("VEHICLE must be followed by the fleet, and then by the depot");
        }
        Line fleet = rows.get(0).expect(2, "number of vehicles, capacity");
        List<Node> nodes = new ArrayList<>();
        List<Order> orders = new ArrayList<>();
        for (Line row : rows.subList(1, rows.size())) {
            row.expect(7, "id, x, y, demand, earliest, latest, service time").amount(3, "demand");
            if (!nodes.isEmpty()) {
                orders.add(new Order(Order.FROM_DEPOT, nodes.size()));
            }
            nodes.add(Node.read(row, Node.Layout.DEMAND_WINDOW_SERVICE, nodes.size()));
        }
        Depot depot = new Depot(0, fleet.whole(0, "number of vehicles"), fleet.capacity(1), Instance.NO_LIMIT);
        Metric truncated = (from, to) -> Math.floor(nodes.get(from).distanceTo(nodes.get(to)) * 10) / 10;
        return new Instance(nodes, List.of(depot), orders, truncated, 0, Instance.NO_LIMIT);
    }

    static Instance cordeau(List<Line> lines) {
        Line header = lines.get(0);
        if (header.whole(0, "problem type") != SEVERAL_DEPOTS_WITH_WINDOWS) {
            throw header.fault("of Cordeau's problem types only 6, several depots with time windows, can be solved");
        }
        int vehicles = header.whole(1, "number of vehicles");
        int customers = header.whole(2, "number of customers");
        int depotCount = header.whole(3, "number of depots");
        if (depotCount == 0 || lines.size() - 1 != customers + 2 * depotCount) {
            throw header.fault(customers + " customers and " + depotCount + " depots need "
                    + (customers + 2 * depotCount) + " more lines, but the file has " + (lines.size() - 1));
        }
        List<Depot> depots = new ArrayList<>();
        for (int d = 0; d < depotCount; d++) {
            Line row = lines.get(1 + d).expect(2, "route duration, capacity");
            double duration = row.amount(0, "route duration");
            depots.add(
                    new Depot(customers + d, vehicles, row.capacity(1), duration == 0 ? Instance.NO_LIMIT : duration));
        }
        List<Node> nodes = new ArrayList<>();
        List<Order> orders = new ArrayList<>();
        for (Line row : lines.subList(1 + depotCount, lines.size())) {
            int listed = row.size() > 6 ? row.whole(6, "number of visit combinations") : 0;
            row.expect(
                    FIELDS_WITHOUT_VISIT_DAYS + listed,
                    "id, x, y, service time, demand, frequency, a count, so many combinations, earliest, latest");
            row.amount(4, "demand");
            if (nodes.size() < customers) {
                orders.add(new Order(Order.FROM_DEPOT, nodes.size()));
            }
            nodes.add(Node.read(row, new Node.Layout(4, row.size() - 2, 3), nodes.size() + 1));
        }
        return new Instance(nodes, depots, orders, Metric.euclidean(nodes), 0, Instance.NO_LIMIT);
    }
}
