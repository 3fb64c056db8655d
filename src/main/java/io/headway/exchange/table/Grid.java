package io.headway.exchange.table;

import io.headway.api.Refusal;
import java.util.ArrayList;
import java.util.List;

/**
 * A sheet's rows that are not empty.
 *
 * @param name that of the sheet or file, if it has one
 * @param semicolons it was separated by semicolons, as it is where a point groups thousands
 */
public record Grid(String name, List<Row> rows, boolean semicolons) {
    public static final int MOST_ROWS = 100_000;
    public static final int MOST_CELLS = 2_000_000;

    /** A row, numbered from one as a spreadsheet shows it. */
    public record Row(int number, List<Cell> cells) {
        public Cell cell(int column) {
            return column < cells.size() ? cells.get(column) : Cell.EMPTY;
        }

        boolean isEmpty() {
            return cells.stream().allMatch(Cell::isEmpty);
        }
    }

    /** A table to be written, under a row of headers. */
    public static Grid of(String name, List<String> headers, List<List<Cell>> records) {
        List<Row> rows = new ArrayList<>();
        rows.add(new Row(1, headers.stream().map(Cell::text).toList()));
        records.forEach(cells -> rows.add(new Row(rows.size() + 1, cells)));
        return new Grid(name, rows, false);
    }

    static void requireWithinLimits(int rows, long cells) {
        if (rows > MOST_ROWS || cells > MOST_CELLS) {
            throw Refusal.tooLarge(
                    "The file is past the limit of " + MOST_ROWS + " rows or " + MOST_CELLS + " cells. Split it.");
        }
    }
}
