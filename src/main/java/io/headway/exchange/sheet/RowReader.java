package io.headway.exchange.sheet;

import io.headway.exchange.sheet.Column.Format;
import io.headway.exchange.sheet.Remarks.Spot;
import io.headway.exchange.table.Cell;
import io.headway.exchange.table.Durations;
import io.headway.exchange.table.Grid.Row;
import io.headway.exchange.table.Unreadable;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** Reads the rows of one sheet into drafts. Rows of requests that share an id each add a delivery. */
final class RowReader {
    private final Header header;
    private final CellReader cells;
    private final Remarks remarks;
    private final Heading id;

    RowReader(Header header, CellReader cells, Remarks remarks) {
        this.header = header;
        this.cells = cells;
        this.remarks = remarks;
        id = header.headings().stream()
                .filter(heading -> heading.column().isId())
                .findAny()
                .orElseThrow();
    }

    /** Adds to the drafts of this kind, by id, that earlier sheets have left. */
    void readInto(Map<String, Draft> drafts) {
        for (Row row : header.records()) {
            Draft fresh = new Draft(header, row);
            String name = row.cell(id.index()).text();
            if (name.isEmpty()) {
                remarks.fault(
                        fresh.spot(row, id), new Unreadable("This row has no id. Give it one, or remove the row."));
                continue;
            }
            Draft draft = drafts.computeIfAbsent(name, unused -> fresh);
            boolean sameSheet =
                    draft.header().grid().name().equals(header.grid().name());
            if (!sameSheet
                    || (header.kind() != Kind.REQUESTS && draft.firstRow().number() != row.number())) {
                String where =
                        (sameSheet ? "" : "sheet '" + draft.header().grid().name() + "', ") + "row "
                                + draft.firstRow().number();
                remarks.fault(
                        fresh.spot(row, id), new Unreadable("This id is also in " + where + ". Give each its own."));
            } else if (hasStrayCell(row)) {
                draft.markUnreadable();
            } else {
                read(row, draft);
            }
        }
    }

    private boolean hasStrayCell(Row row) {
        for (int column = 1; column < row.cells().size(); column++) {
            if (!row.cell(column).isEmpty() && header.row().cell(column).isEmpty()) {
                remarks.fault(
                        new Spot(
                                header.grid().name(),
                                row.number(),
                                null,
                                row.cell(column).text()),
                        new Unreadable("This value stands under no header. Remove it, or put quotes around a cell that"
                                + " holds the separator, such as a decimal comma."));
                return true;
            }
        }
        return false;
    }

    private void read(Row row, Draft draft) {
        List<Heading> filled = header.headings().stream()
                .filter(heading -> !row.cell(heading.index()).isEmpty())
                .toList();
        boolean delivers = filled.stream()
                .map(Heading::column)
                .anyMatch(column -> column.path().contains(Column.DELIVERY) && column.format() != Format.AMOUNT);
        if (!delivers && draft.firstRow().number() != row.number()) {
            remarks.fault(
                    draft.spot(row, id), new Unreadable("This row repeats an id, but adds no delivery. Remove it."));
            return;
        }
        int delivery = delivers ? draft.addDelivery(row) : -1;
        LocalDate day = null;
        for (Heading heading : dayFirst(filled)) {
            Cell cell = row.cell(heading.index());
            try {
                if (heading.column().format() == Format.DAY) {
                    day = cells.day(cell);
                } else {
                    draft.put(path(heading, delivery, filled), cells.read(cell, heading, day), row, heading);
                    warnOfUnit(cell, heading);
                }
            } catch (Unreadable fault) {
                remarks.fault(draft.spot(row, heading), fault);
                draft.markUnreadable();
                if (heading.column().format() == Format.DAY) {
                    return;
                }
            }
        }
    }

    private static List<Heading> dayFirst(List<Heading> headings) {
        return headings.stream()
                .sorted(Comparator.comparing(heading -> heading.column().format() != Format.DAY))
                .toList();
    }

    private void warnOfUnit(Cell cell, Heading heading) {
        if (heading.column().format() == Format.DURATION
                && heading.detail().isEmpty()
                && Durations.isBareNumber(cell)) {
            remarks.warn(
                    new Spot(header.grid().name(), header.row().number(), heading.text(), null),
                    new Unreadable(
                            "Its numbers were read as minutes. For another unit, add seconds or hours to the header."));
        }
    }

    /** The load of a row with no delivery is that of its pickup. */
    private static List<Object> path(Heading heading, int delivery, List<Heading> filled) {
        Column column = heading.column();
        String template = delivery < 0 ? column.path().replace("deliveries.*", "pickup") : column.path();
        List<Object> path = new ArrayList<>();
        for (String step : template.split("\\.", -1)) {
            path.add(
                    switch (step) {
                        case Column.DELIVERY -> delivery;
                        case Column.VARIABLE -> column.isNumbered() ? rank(heading, filled) : heading.detail();
                        default -> step;
                    });
        }
        return path;
    }

    /** Windows that the row leaves empty take no place in its list, where they would mean always. */
    private static int rank(Heading heading, List<Heading> filled) {
        String path = heading.column().path();
        String list = path.substring(0, path.indexOf(Column.VARIABLE));
        return (int) filled.stream()
                .filter(other -> other.column().path().startsWith(list))
                .mapToInt(Heading::number)
                .filter(number -> number < heading.number())
                .distinct()
                .count();
    }
}
