package io.headway.exchange.benchmark;

import io.headway.exchange.MalformedFileException;
import io.headway.exchange.benchmark.Instance.Depot;
import io.headway.exchange.benchmark.Instance.Metric;
import io.headway.exchange.benchmark.Instance.Order;
import java.util.ArrayList;
import java.util.List;

/** Reads the formats of pickup and delivery: Li and Lim's, Sartori and Buriol's cities, and Ropke and Cordeau's. */
final class PickupFormats {
    private static final double VEHICLE_COST = 100_000;
    private static final double ROPKE_VEHICLE_COST = 10_000;
    private static final Node.Layout SERVICE_DEMAND_WINDOW = new Node.Layout(4, 5, 3);
    private static final int PICKUP_FIELD = 7;
    private static final int DELIVERY_FIELD = 8;

    private PickupFormats() {}

    /** The third field of the header, a speed, plays no part in the published results. */
    static Instance liLim(List<Line> lines) {
        Line header = lines.get(0);
        List<Line> rows = lines.subList(1, lines.size());
        List<Node> nodes = pairedNodes(rows);
        Depot depot = new Depot(0, header.whole(0, "number of vehicles"), header.capacity(1), Instance.NO_LIMIT);
        return new Instance(
                nodes, List.of(depot), pairs(rows, nodes), Metric.euclidean(nodes), VEHICLE_COST, Instance.NO_LIMIT);
    }

    static Instance city(List<Line> lines) {
        Line sizeLine = lines.get(find(lines, "SIZE"));
        Line capacity = lines.get(find(lines, "CAPACITY"));
        int size = sizeLine.whole(sizeLine.size() - 1, "size");
        int edges = find(lines, "EDGES");
        int firstNode = Math.min(find(lines, "NODES") + 1, edges);
        int end = lines.get(lines.size() - 1).startsWith("EOF") ? lines.size() - 1 : lines.size();
        if (size == 0 || edges - firstNode != size || end - edges - 1 != size) {
            throw sizeLine.fault("the size is " + size + ", but NODES has " + (edges - firstNode)
                    + " lines and EDGES has " + (end - edges - 1));
        }
        List<Line> rows = lines.subList(firstNode, edges);
        List<Node> nodes = pairedNodes(rows);
        double[][] minutes = new double[size][];
        for (int from = 0; from < size; from++) {
            Line row = lines.get(edges + 1 + from).expect(size, "a travel time to each node");
            minutes[from] = new double[size];
            for (int to = 0; to < size; to++) {
                minutes[from][to] = row.amount(to, "travel time");
            }
        }
        Depot depot = new Depot(0, Instance.ANY_NUMBER, capacity.capacity(capacity.size() - 1), Instance.NO_LIMIT);
        Metric roads = (from, to) -> minutes[from][to];
        return new Instance(nodes, List.of(depot), pairs(rows, nodes), roads, VEHICLE_COST, Instance.NO_LIMIT);
    }

    /** The first field of the header, a number of vehicles, is no limit in the published results. */
    static Instance ropkeCordeau(List<Line> lines) {
        Line header = lines.get(0);
        int requests = header.whole(1, "number of requests");
        if (lines.size() - 1 != 2 * requests + 2) {
            throw header.fault(requests + " requests need " + (2 * requests + 2)
                    + " nodes, with the depot first and last, but the file has " + (lines.size() - 1));
        }
        List<Node> nodes = new ArrayList<>();
        for (Line row : lines.subList(1, lines.size())) {
            row.expect(7, "id, x, y, service time, demand, earliest, latest");
            nodes.add(Node.read(row, SERVICE_DEMAND_WINDOW, nodes.size()));
        }
        Node start = nodes.get(0);
        Node end = nodes.remove(nodes.size() - 1);
        if (start.distanceTo(end) > 0 || start.latest() != end.latest()) {
            throw lines.get(lines.size() - 1).fault("the last node must repeat the depot's place and latest time");
        }
        List<Order> orders = new ArrayList<>();
        for (int r = 1; r <= requests; r++) {
            orders.add(order(lines.get(r + 1), nodes, r, r + requests));
        }
        Depot depot = new Depot(0, Instance.ANY_NUMBER, header.capacity(3), header.amount(2, "route duration"));
        double maxRide = header.amount(4, "ride time");
        return new Instance(nodes, List.of(depot), orders, Metric.euclidean(nodes), ROPKE_VEHICLE_COST, maxRide);
    }

    private static int find(List<Line> lines, String word) {
        for (int i = 0; i < lines.size(); i++) {
            if (lines.get(i).startsWith(word)) {
                return i;
            }
        }
        throw new MalformedFileException("A city file needs a line that starts with " + word + ".");
    }

    private static List<Node> pairedNodes(List<Line> rows) {
        List<Node> nodes = new ArrayList<>();
        for (Line row : rows) {
            row.expect(9, "id, x, y, demand, earliest, latest, service time, pickup, delivery");
            nodes.add(Node.read(row, Node.Layout.DEMAND_WINDOW_SERVICE, nodes.size()));
        }
        return nodes;
    }

    private static List<Order> pairs(List<Line> rows, List<Node> nodes) {
        List<Order> orders = new ArrayList<>();
        for (int id = 1; id < rows.size(); id++) {
            Line row = rows.get(id);
            int pickup = row.whole(PICKUP_FIELD, "pickup");
            int delivery = row.whole(DELIVERY_FIELD, "delivery");
            if ((pickup == 0) == (delivery == 0)) {
                throw row.fault("node " + id + " must name either its pickup or its delivery");
            }
            int partner = pickup + delivery;
            int backField = pickup == 0 ? PICKUP_FIELD : DELIVERY_FIELD;
            if (partner >= rows.size() || rows.get(partner).whole(backField, "partner") != id) {
                throw row.fault(
                        "node " + id + " names node " + partner + ", which is missing or does not name it back");
            }
            if (pickup == 0) {
                orders.add(order(row, nodes, id, delivery));
            }
        }
        return orders;
    }

    private static Order order(Line row, List<Node> nodes, int pickup, int delivery) {
        long load = nodes.get(pickup).demand();
        if (load < 0 || nodes.get(delivery).demand() != -load) {
            throw row.fault("node " + delivery + " must unload what node " + pickup + " loads");
        }
        return new Order(pickup, delivery);
    }
}
