package io.headway.exchange.table;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes an .xlsx file. Text is typed as text, so no cell is ever a formula. */
public final class WorkbookWriter {
    private static final int DIGITS_KEPT = 15;
    private static final int NARROWEST = 9;
    private static final int WIDEST = 60;

    private WorkbookWriter() {}

    public static byte[] write(List<Grid> grids, ZoneId zone) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "Headway", "1.0")) {
            for (Grid grid : grids) {
                Worksheet sheet = workbook.newWorksheet(grid.name());
                sheet.freezePane(0, 1);
                for (int column = 0; column < grid.rows().get(0).cells().size(); column++) {
                    int width = NARROWEST;
                    for (Grid.Row row : grid.rows()) {
                        put(sheet, row.number() - 1, column, row.cell(column), zone);
                        width = Math.max(width, row.cell(column).text().length() + 2);
                    }
                    sheet.style(0, column).bold().set();
                    sheet.width(column, Math.min(WIDEST, width));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** What a spreadsheet's own numbers and dates would lose is written as text. */
    private static void put(Worksheet sheet, int row, int column, Cell cell, ZoneId zone) {
        if (cell.type() == Cell.Type.NUMBER && new BigDecimal(cell.text()).precision() <= DIGITS_KEPT) {
            sheet.value(row, column, new BigDecimal(cell.text()));
            return;
        }
        if (cell.type() == Cell.Type.MOMENT) {
            LocalDateTime local = OffsetDateTime.parse(cell.text()).toLocalDateTime();
            if (local.equals(local.withNano(0))
                    && zone.getRules().getValidOffsets(local).size() == 1) {
                sheet.value(row, column, Times.serial(local));
                sheet.style(row, column).format("yyyy-mm-dd hh:mm").set();
                return;
            }
        }
        if (!cell.isEmpty()) {
            sheet.value(row, column, cell.text());
            sheet.style(row, column).format("@").set();
        }
    }
}
