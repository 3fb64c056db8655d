package io.headway.exchange.sheet;

import io.headway.api.Json;
import io.headway.exchange.sheet.Column.Format;
import io.headway.exchange.table.Cell;
import io.headway.exchange.table.Grid;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;

/** Writes depots, vehicles or requests as the sheet that {@link SheetImport} reads back. */
public final class SheetExport {
    /** One row: a thing, with one of its deliveries or with -1. */
    private record Line(JsonNode thing, int delivery) {
        JsonNode at(String path, String variable) {
            boolean pickupLoad = delivery < 0 && path.contains(".load.");
            JsonNode node = thing;
            for (String step : (pickupLoad ? path.replace("deliveries.*", "pickup") : path).split("\\.", -1)) {
                node = switch (step) {
                    case Column.DELIVERY -> node.path(delivery);
                    case Column.VARIABLE ->
                        variable.isEmpty()
                                ? node
                                : node.isArray() ? node.path(Integer.parseInt(variable)) : node.path(variable);
                    default -> node.path(step);
                };
            }
            return node;
        }

        /** The list or amounts that a column with a variable draws from. */
        JsonNode container(Column column) {
            return at(column.path().substring(0, column.path().indexOf(Column.VARIABLE) + 1), "");
        }
    }

    private record Slot(String header, Column column, String variable) {}

    private SheetExport() {}

    /** Every column is written, so that the sheet shows what can be filled in. */
    public static Grid of(Kind kind, Contents contents, ZoneId zone) {
        List<Line> lines = new ArrayList<>();
        for (Object thing : contents.of(kind)) {
            JsonNode json = Json.mapper().valueToTree(thing);
            int deliveries = json.path("deliveries").size();
            IntStream.range(deliveries == 0 ? -1 : 0, deliveries).forEach(index -> lines.add(new Line(json, index)));
        }
        List<Slot> slots = Columns.of(kind).stream()
                .flatMap(column -> slots(column, lines).stream())
                .toList();
        List<List<Cell>> records = lines.stream()
                .map(line -> slots.stream()
                        .map(slot -> cell(line.at(slot.column.path(), slot.variable), slot.column.format(), zone))
                        .toList())
                .toList();
        return Grid.of(kind.label(), slots.stream().map(Slot::header).toList(), records);
    }

    private static List<Slot> slots(Column column, List<Line> lines) {
        if (column.format() == Format.AMOUNT) {
            Set<String> dimensions = new TreeSet<>();
            lines.forEach(line -> dimensions.addAll(line.container(column).propertyNames()));
            return dimensions.stream()
                    .map(name -> new Slot(Heading.forDimension(column, name), column, name))
                    .toList();
        }
        if (column.isNumbered()) {
            int most = lines.stream()
                    .mapToInt(line -> line.container(column).size())
                    .reduce(1, Math::max);
            return IntStream.range(0, most)
                    .mapToObj(i -> new Slot(column.label() + (i == 0 ? "" : " " + (i + 1)), column, String.valueOf(i)))
                    .toList();
        }
        return column.format() == Format.DAY ? List.of() : List.of(new Slot(column.label(), column, ""));
    }

    private static Cell cell(JsonNode value, Format format, ZoneId zone) {
        if (value.isMissingNode() || value.isNull() || (value.isContainer() && value.isEmpty())) {
            return Cell.EMPTY;
        }
        return switch (format) {
            case NAME, WORD, DAY -> Cell.text(value.stringValue());
            case NAMES -> names(value);
            case FLAG -> Cell.text(value.booleanValue() ? "yes" : "no");
            case WHOLE, NUMBER, FRACTION, AMOUNT -> Cell.number(value.numberValue());
            case DURATION -> duration(Duration.parse(value.stringValue()));
            case FROM, UNTIL -> Cell.moment(Instant.parse(value.stringValue()), zone);
            case JSON -> Cell.text(Json.write(value));
        };
    }

    private static Cell names(JsonNode list) {
        List<String> names = list.valueStream().map(JsonNode::stringValue).toList();
        boolean plain = names.stream()
                .noneMatch(name -> name.startsWith("[")
                        || CellReader.BETWEEN_NAMES.matcher(name).find());
        return Cell.text(plain ? String.join(", ", names) : Json.write(list));
    }

    private static Cell duration(Duration duration) {
        return duration.equals(Duration.ofMinutes(duration.toMinutes()))
                ? Cell.number(duration.toMinutes())
                : Cell.text(duration.toString());
    }
}
