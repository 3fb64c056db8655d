package io.headway.exchange.benchmark;

/**
 * A depot or a stop, in the file's own units.
 *
 * @param demand in thousandths
 */
public record Node(int id, double x, double y, long demand, double earliest, double latest, double service) {

    /** Which field of a line holds what. The id and the coordinates are always the first three. */
    record Layout(int demand, int earliest, int service) {
        static final Layout DEMAND_WINDOW_SERVICE = new Layout(3, 4, 6);
    }

    static Node read(Line line, Layout layout, int expectedId) {
        Node node = new Node(
                line.whole(0, "node id"),
                line.signed(1, "first coordinate"),
                line.signed(2, "second coordinate"),
                line.thousandths(layout.demand, "demand"),
                line.amount(layout.earliest, "earliest time"),
                line.amount(layout.earliest + 1, "latest time"),
                line.amount(layout.service, "service time"));
        if (node.id != expectedId) {
            throw line.fault(
                    "expected node " + expectedId + " but found " + node.id + "; list each node once, in order");
        }
        if (node.earliest > node.latest) {
            throw line.fault("the window of node " + node.id + " closes before it opens");
        }
        return node;
    }

    double distanceTo(Node other) {
        double dx = x - other.x;
        double dy = y - other.y;
        return Math.sqrt(dx * dx + dy * dy);
    }
}
