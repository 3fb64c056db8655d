package io.headway.exchange.table;

import io.headway.api.DecodedText;
import io.headway.api.Refusal;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Reads the visible sheets of an .xlsx file. */
public final class WorkbookReader {
    private static final int MOST_UNPACKED_MEGABYTES = 64;
    private static final int SECONDS_PER_DAY = 86_400;
    private static final int LAST_SERIAL_DAY = 2_958_465;

    /** A spreadsheet shows fifteen digits; the file may hold the noise of two more. */
    private static final MathContext SHOWN_DIGITS = new MathContext(15);

    private static final Set<Integer> BUILT_IN_DATES = Set.of(14, 15, 16, 17);
    private static final int BUILT_IN_DATE_AND_TIME = 22;
    private static final Set<Integer> BUILT_IN_TIMES = Set.of(18, 19, 20, 21, 45, 46, 47);
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*+\"|\\\\.|\\[(?![hms]+])[^]]*+]|general");
    private static final Pattern WORKBOOK_PART = Pattern.compile("(?i)(.*/)?workbook\\d*\\.xml");
    private static final Pattern DATES_FROM_1904 = Pattern.compile("\\sdate1904\\s*=\\s*[\"'](1|true)[\"']");

    private final LocalDate dayZero;
    private int rowCount;
    private long cellCount;

    private WorkbookReader(boolean countsFrom1904) {
        dayZero = countsFrom1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
    }

    /** Whether it is a zip archive, or the container of .xls files and of workbooks with a password. */
    public static boolean recognises(byte[] bytes) {
        return bytes.length > 4 && ((bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] < ' ') || isOldContainer(bytes));
    }

    public static List<Grid> read(byte[] bytes, Consumer<Unreadable> warnings) {
        if (isOldContainer(bytes)) {
            throw new Unreadable("The file is an .xls workbook, or has a password. Save it as .xlsx with none.");
        }
        try {
            requireModestUnpacked(bytes);
            try (ReadableWorkbook workbook =
                    new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
                WorkbookReader reader = new WorkbookReader(countsFrom1904(bytes));
                List<Grid> grids = new ArrayList<>();
                for (Sheet sheet : workbook.getSheets().toList()) {
                    if (sheet.getVisibility() == SheetVisibility.VISIBLE) {
                        grids.add(reader.grid(sheet));
                    } else {
                        warnings.accept(
                                new Unreadable("The sheet '" + sheet.getName() + "' is hidden, and was skipped."));
                    }
                }
                return grids;
            }
        } catch (Refusal e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The library reports a damaged file with exceptions of every kind.
            throw new Unreadable("The file is damaged, or is not an .xlsx workbook. Save it again as .xlsx or as CSV.");
        }
    }

    private static boolean isOldContainer(byte[] bytes) {
        return bytes[0] == (byte) 0xD0 && bytes[1] == (byte) 0xCF && bytes[2] == 0x11;
    }

    /** The library knows this flag only as "true", and Excel writes "1". */
    private static boolean countsFrom1904(byte[] bytes) throws IOException {
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                if (WORKBOOK_PART.matcher(entry.getName()).matches()) {
                    try (InputStream part = zip.getInputStream(entry)) {
                        String xml = DecodedText.of(part.readAllBytes()).text();
                        return DATES_FROM_1904.matcher(xml).find();
                    }
                }
            }
        }
        return false;
    }

    /** The sizes that an archive states may lie, so its bytes are counted. */
    private static void requireModestUnpacked(byte[] bytes) throws IOException {
        long left = (long) MOST_UNPACKED_MEGABYTES << 20;
        byte[] buffer = new byte[1 << 16];
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream part = zip.getInputStream(entry)) {
                    for (int read = part.read(buffer); read >= 0; read = part.read(buffer)) {
                        left -= read;
                        if (left < 0) {
                            throw Refusal.tooLarge("The workbook unpacks to more than the limit of "
                                    + MOST_UNPACKED_MEGABYTES + " MB. Split it.");
                        }
                    }
                }
            }
        }
    }

    private Grid grid(Sheet sheet) throws IOException {
        List<Grid.Row> rows = new ArrayList<>();
        try (Stream<Row> stream = sheet.openStream()) {
            stream.forEach(source -> {
                Grid.Row row = new Grid.Row(
                        source.getRowNum(), source.stream().map(this::cell).toList());
                cellCount += source.getCellCount();
                if (!row.isEmpty()) {
                    rows.add(row);
                    Grid.requireWithinLimits(++rowCount, cellCount);
                }
            });
        }
        return new Grid(sheet.getName(), rows, false);
    }

    private Cell cell(org.dhatim.fastexcel.reader.@Nullable Cell cell) {
        if (cell == null || cell.getType() == CellType.EMPTY) {
            return Cell.EMPTY;
        }
        if (cell.getType() == CellType.ERROR) {
            return new Cell(Objects.requireNonNullElse(cell.getRawValue(), "#ERROR"), Cell.Type.BROKEN);
        }
        if (cell.getValue() == null) {
            return cell.getFormula() == null ? Cell.EMPTY : new Cell("=" + cell.getFormula(), Cell.Type.BROKEN);
        }
        if (!(cell.getValue() instanceof BigDecimal number)) {
            return Cell.typed(cell.getValue().toString());
        }
        if (Math.abs(number.scale()) > Numbers.LONGEST) {
            return Cell.text(number.toString());
        }
        int formatId = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        return formatted(number, formatId, Objects.requireNonNullElse(cell.getDataFormatString(), ""));
    }

    /** Only its format tells that a number is a date, a time, or an id with leading zeros. */
    private Cell formatted(BigDecimal number, int formatId, String format) {
        String codes = LITERALS.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
        boolean both = formatId == BUILT_IN_DATE_AND_TIME;
        boolean date = both || BUILT_IN_DATES.contains(formatId) || codes.contains("d") || codes.contains("y");
        boolean time = both || BUILT_IN_TIMES.contains(formatId) || codes.contains("h") || codes.contains("s");
        double days = number.doubleValue();
        if ((date || time) && days >= 0 && days <= LAST_SERIAL_DAY) {
            Duration since = Duration.ofSeconds(Math.round(days * SECONDS_PER_DAY));
            if (days < 1 || (!date && days < Times.FIRST_SERIAL_DAY)) {
                return Cell.text(String.format(
                        Locale.ROOT, "%d:%02d:%02d", since.toHours(), since.toMinutesPart(), since.toSecondsPart()));
            }
            LocalDateTime moment = dayZero.atStartOfDay().plus(since);
            return Cell.text(
                    !time && days == Math.rint(days) ? moment.toLocalDate().toString() : moment.toString());
        }
        String digits = Cell.number(number.scale() > 0 ? number.round(SHOWN_DIGITS) : number)
                .text();
        boolean padded = codes.matches("0{2,30}") && digits.matches("\\d+");
        return new Cell(
                "0".repeat(padded ? Math.max(0, codes.length() - digits.length()) : 0) + digits, Cell.Type.NUMBER);
    }
}
