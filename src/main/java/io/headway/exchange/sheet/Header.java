package io.headway.exchange.sheet;

import io.headway.api.Suggestions;
import io.headway.exchange.table.Cell;
import io.headway.exchange.table.Grid;
import io.headway.exchange.table.Unreadable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The row of a sheet that names its columns, read as one kind of sheet. */
record Header(Grid grid, int position, Kind kind, List<Heading> headings) {
    private static final int ROWS_SEARCHED = 30;

    /** Columns that describe an order to people, and that could never change a plan. */
    private static final Pattern DESCRIPTIVE = Pattern.compile("unnamed\\d*|index|(?:pickup|delivery|customer|driver)?"
            + "(?:name|customer|client|driver|notes?|comments?|remarks?|description|address|street|city|town|postcode"
            + "|postalcode|zip|country|phone|email|contact)");

    /** The readings of the first rows that understand the most columns: several if the kind is unclear. */
    static List<Header> best(Grid grid, @Nullable Kind given, Set<String> dimensions) {
        List<Header> readings = new ArrayList<>();
        for (int position = 0; position < Math.min(ROWS_SEARCHED, grid.rows().size()); position++) {
            for (Kind kind : given == null ? List.of(Kind.values()) : List.of(given)) {
                readings.add(read(grid, position, kind, dimensions));
            }
        }
        return readings.stream()
                .filter(header -> header.headings.size() >= 2)
                .max(Comparator.comparingInt(Header::score))
                .map(top -> readings.stream()
                        .filter(other -> other.position == top.position && other.score() == top.score())
                        .toList())
                .orElse(List.of());
    }

    static Header choose(List<Header> readings) {
        Kind named = Kind.suggestedBy(readings.get(0).grid.name());
        return readings.stream()
                .filter(header -> readings.size() == 1 || header.kind == named)
                .findAny()
                .orElseThrow(() -> new Unreadable(
                        "The headers do not show what this sheet lists.",
                        "kind",
                        readings.stream().map(header -> header.kind.label()).toList()));
    }

    private static Header read(Grid grid, int position, Kind kind, Set<String> dimensions) {
        List<Cell> cells = grid.rows().get(position).cells();
        List<Heading> headings = IntStream.range(0, cells.size())
                .filter(index -> !cells.get(index).isEmpty())
                .mapToObj(index -> Heading.of(index, cells.get(index).text(), kind, dimensions))
                .flatMap(Optional::stream)
                .toList();
        return new Header(grid, position, kind, headings);
    }

    /** The columns understood, with a tie going to a reading that has found the id. */
    private int score() {
        return 2 * headings.size() + (hasId() ? 1 : 0);
    }

    boolean hasId() {
        return headings.stream().anyMatch(heading -> heading.column().isId());
    }

    Grid.Row row() {
        return grid.rows().get(position);
    }

    /** The rows below it, without the copies of it that stand above each printed page. */
    List<Grid.Row> records() {
        return grid.rows().stream()
                .skip(position + 1L)
                .filter(row -> !row.cells().equals(row().cells()))
                .toList();
    }

    /** Leaves out the ignored columns, and remarks on those that are unknown, doubled or missing. */
    Header checked(Set<String> ignored, Remarks remarks) {
        Set<String> skipped = ignored.stream().map(Heading::spelling).collect(Collectors.toSet());
        List<Heading> kept = new ArrayList<>();
        Map<String, Heading> byTarget = new HashMap<>();
        for (Heading heading : headings) {
            if (!skipped.contains(Heading.spelling(heading.text()))) {
                Heading twin = byTarget.putIfAbsent(heading.target(), heading);
                if (twin == null) {
                    kept.add(heading);
                } else {
                    String reason = "This column says the same as '" + twin.text() + "'. Remove one of them.";
                    remarks.fault(spot(heading.text()), new Unreadable(reason, "ignore", List.of(heading.text())));
                }
            }
        }
        remarkOnUnknown(skipped, remarks);
        if (kept.stream().noneMatch(heading -> heading.column().isId())) {
            String label = Columns.of(kind).get(0).label();
            remarks.fault(spot(label), new Unreadable("The column '" + label + "' is missing."));
        }
        return new Header(grid, position, kind, kept);
    }

    private void remarkOnUnknown(Set<String> skipped, Remarks remarks) {
        List<Grid.Row> records = records();
        Set<Integer> understood = headings.stream().map(Heading::index).collect(Collectors.toSet());
        List<String> unknown = new ArrayList<>();
        for (int index = 0; index < row().cells().size(); index++) {
            int column = index;
            String text = row().cell(column).text();
            if (understood.contains(column)
                    || (!text.isEmpty() && skipped.contains(Heading.spelling(text)))
                    || records.stream().allMatch(record -> record.cell(column).isEmpty())) {
                continue;
            }
            if (text.isEmpty()
                    ? column == 0
                    : DESCRIPTIVE.matcher(Heading.spelling(text)).matches()) {
                remarks.warn(spot(text), new Unreadable("This column plays no part in planning, and is not stored."));
            } else if (!text.isEmpty()) {
                unknown.add(text);
            }
        }
        List<String> labels = Columns.of(kind).stream().map(Column::label).toList();
        for (String text : unknown) {
            String hint = Suggestions.nearest(text, labels)
                    .map(label -> " Did you mean '" + label + "'?")
                    .orElse("");
            String reason = "This is not a column of " + kind.label() + "." + hint;
            remarks.fault(spot(text), new Unreadable(reason, "ignore", List.of(String.join(",", unknown))));
        }
    }

    private Remarks.Spot spot(String column) {
        return new Remarks.Spot(grid.name(), row().number(), column, null);
    }
}
