package io.headway.exchange.sheet;

import io.headway.api.FieldError;
import io.headway.api.Json;
import io.headway.api.Refusal;
import io.headway.exchange.sheet.Remarks.Spot;
import io.headway.exchange.table.Grid;
import io.headway.exchange.table.Unreadable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * The JSON of one depot, vehicle or request, with the cell that each field came from. So a sheet is checked by the same
 * rules as the API, and their faults lead back to rows and columns.
 */
final class Draft {
    private record Source(Grid.Row row, Heading heading) {}

    private final ObjectNode json = Json.mapper().createObjectNode();
    private final Map<String, Source> sources = new HashMap<>();
    private final List<Grid.Row> deliveryRows = new ArrayList<>();
    private final Header header;
    private final Grid.Row firstRow;
    private boolean unreadable;

    Draft(Header header, Grid.Row firstRow) {
        this.header = header;
        this.firstRow = firstRow;
    }

    Header header() {
        return header;
    }

    Grid.Row firstRow() {
        return firstRow;
    }

    /** Returns its index. */
    int addDelivery(Grid.Row row) {
        deliveryRows.add(row);
        json.withArrayProperty("deliveries").addObject();
        return deliveryRows.size() - 1;
    }

    /** One of its cells could not be read, so the absence of that field is no news. */
    void markUnreadable() {
        unreadable = true;
    }

    /** Sets a field, whose path has names and indices. An earlier row may have set it only to the same value. */
    void put(List<Object> path, JsonNode value, Grid.Row row, Heading heading) {
        JsonNode parent = json;
        StringBuilder name = new StringBuilder();
        for (int i = 0; i < path.size() - 1; i++) {
            parent = child(parent, path.get(i), path.get(i + 1) instanceof Integer);
            name.append(path.get(i) instanceof Integer ? "[" + path.get(i) + "]" : (i == 0 ? "" : ".") + path.get(i));
        }
        String last = path.get(path.size() - 1).toString();
        Source earlier = sources.putIfAbsent(name.isEmpty() ? last : name + "." + last, new Source(row, heading));
        if (earlier != null && !value.equals(parent.get(last))) {
            throw new Unreadable("Row " + earlier.row.number() + " has the same id and another value here."
                    + " Make them equal, or leave this one empty.");
        }
        parent.asObject().set(last, value);
    }

    <T> Optional<T> bind(Class<T> type, Remarks remarks) {
        try {
            T value = Json.bind(json, type);
            return unreadable ? Optional.empty() : Optional.of(value);
        } catch (Refusal refusal) {
            refusal.errors().stream()
                    .filter(error -> !unreadable || sources.containsKey(error.field()))
                    .forEach(error -> report(error, remarks));
            return Optional.empty();
        }
    }

    void report(FieldError error, Remarks remarks) {
        Spot spot = spot(error.field());
        String subject = spot.value() != null && sources.containsKey(error.field())
                ? "This"
                : error.field().isEmpty() ? "This row" : "The field " + error.field();
        boolean latitude =
                error.field().endsWith(".lat") && error.value() instanceof Number n && Math.abs(n.doubleValue()) <= 180;
        String hint = latitude ? " Latitude and longitude may be swapped." : "";
        remarks.fault(spot, new Unreadable(subject + " " + error.message() + ". " + error.mend() + hint));
    }

    /** The cell of a field; for one that was not given, the row and column where it should have been. */
    Spot spot(String field) {
        Source source = sources.get(field);
        if (source != null) {
            return spot(source.row, source.heading);
        }
        int delivery = field.startsWith("deliveries[") ? Integer.parseInt(field.replaceAll("^\\D*(\\d+).*", "$1")) : -1;
        Grid.Row row = delivery >= 0 ? deliveryRows.get(delivery) : firstRow;
        String path = field.replaceFirst("^deliveries\\[\\d+]", "deliveries.*").replaceAll("\\[\\d+]", ".#");
        return Columns.of(header.kind()).stream()
                .filter(column ->
                        !path.isEmpty() && (column.path().startsWith(path) || path.startsWith(column.path() + ".")))
                .findFirst()
                .map(column -> header.headings().stream()
                        .filter(heading -> heading.column().equals(column))
                        .findFirst()
                        .map(heading -> spot(row, heading))
                        .orElse(new Spot(header.grid().name(), row.number(), column.label(), null)))
                .orElse(new Spot(header.grid().name(), row.number(), null, null));
    }

    Spot spot(Grid.Row row, Heading heading) {
        String text = row.cell(heading.index()).text();
        return new Spot(header.grid().name(), row.number(), heading.text(), text.isEmpty() ? null : text);
    }

    private static JsonNode child(JsonNode parent, Object step, boolean holdsList) {
        if (step instanceof Integer index) {
            ArrayNode list = parent.asArray();
            while (list.size() <= index) {
                list.addObject();
            }
            return list.get(index);
        }
        ObjectNode object = parent.asObject();
        return holdsList ? object.withArrayProperty(step.toString()) : object.withObjectProperty(step.toString());
    }
}
