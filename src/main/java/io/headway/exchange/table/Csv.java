package io.headway.exchange.table;

import io.headway.api.DecodedText;
import io.headway.api.Refusal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/** Reads and writes separated values. */
public final class Csv {
    private static final int ROWS_SAMPLED = 40;
    private static final int MOST_COLUMNS = 16_384;

    /** Excel's own way to name the separator. */
    private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\"?sep=([,;\t|])\"?(?:\r\n|\r|\n)");

    /** A spreadsheet would run such a cell, unless it has an apostrophe before it. */
    private static final Pattern FORMULA = Pattern.compile("'*+[=+\\-@\t\r]");

    /** The form in which some programs keep a spreadsheet from dropping leading zeros. */
    private static final Pattern QUOTED_FORMULA = Pattern.compile("=\"([^\"]*+)\"");

    /** Western text has no such runs; another script or UTF-8, misread as Windows-1252, is full of them. */
    private static final Pattern GARBLED = Pattern.compile("[^\\x00-\\x7F]{4}|\\uFFFD|[ÂÃ][\\u0080-\\u00BF]");

    private static final Pattern ACCENTED_WORD = Pattern.compile("\\p{L}{0,20}[^\\x00-\\x7F]\\p{L}{0,20}");

    private Csv() {}

    /** Decodes a file, and passes on a warning if its encoding had to be guessed. */
    public static String decode(byte[] bytes, @Nullable Charset encoding, Consumer<Unreadable> warnings) {
        if (encoding != null) {
            return DecodedText.strictly(bytes, encoding)
                    .orElseThrow(() -> new Unreadable("The file is not in " + encoding + ".", "encoding", List.of()));
        }
        DecodedText decoded = DecodedText.of(bytes);
        if (decoded.text().indexOf('\0') >= 0) {
            throw new Unreadable("The file is not text, or is cut short. Save it as CSV or as .xlsx.");
        }
        Matcher accented = ACCENTED_WORD.matcher(decoded.text());
        if (decoded.guessed() && accented.find()) {
            UniversalDetector detector = new UniversalDetector();
            detector.handleData(bytes);
            detector.dataEnd();
            List<String> choices = Stream.of(detector.getDetectedCharset(), "windows-1252", "windows-1250")
                    .filter(name -> name != null && Charset.isSupported(name))
                    .map(name -> Charset.forName(name).name())
                    .distinct()
                    .toList();
            String reading = "The file is not in UTF-8. Read as Windows-1252, it has '" + accented.group() + "'";
            if (GARBLED.matcher(decoded.text()).find()) {
                throw new Unreadable(reading + " and looks garbled.", "encoding", choices);
            }
            warnings.accept(new Unreadable(reading + "; check that this is right.", "encoding", choices));
        }
        return decoded.text();
    }

    /** The separator is the one under which the first rows make the most sense, unless the file names it. */
    public static Grid read(String name, String text, ToIntFunction<Grid> sense) {
        Matcher named = SEPARATOR_LINE.matcher(text);
        if (named.lookingAt()) {
            return parse(name, text.substring(named.end()), named.group(1).charAt(0), false);
        }
        char separator = Stream.of(',', ';', '\t', '|')
                .max(Comparator.comparingInt(candidate -> sense.applyAsInt(parse(name, text, candidate, true))))
                .orElseThrow();
        return parse(name, text, separator, false);
    }

    /** In UTF-8 with a mark, without which Excel misreads it. */
    public static byte[] write(Grid grid) {
        StringBuilder text = new StringBuilder("\uFEFF");
        try (CSVPrinter printer = new CSVPrinter(text, CSVFormat.RFC4180)) {
            for (Grid.Row row : grid.rows()) {
                printer.printRecord(row.cells().stream().map(Csv::spell));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    private static String spell(Cell cell) {
        if (cell.type() == Cell.Type.NUMBER) {
            return Numbers.couldBeGrouped(cell.text()) ? cell.text() + "0" : cell.text();
        }
        return FORMULA.matcher(cell.text()).lookingAt() ? "'" + cell.text() : cell.text();
    }

    private static Grid parse(String name, String text, char separator, boolean sample) {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(separator != '\t')
                .setTrailingData(sample)
                .get();
        List<Grid.Row> rows = new ArrayList<>();
        long cells = 0;
        int number = 0;
        requireNarrowRows(text, separator);
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                Grid.Row row =
                        new Grid.Row(++number, record.stream().map(Csv::cell).toList());
                if (!row.isEmpty()) {
                    rows.add(row);
                    cells += record.size();
                    Grid.requireWithinLimits(rows.size(), cells);
                }
                if (sample && rows.size() == ROWS_SAMPLED) {
                    break;
                }
            }
        } catch (IOException | UncheckedIOException e) {
            if (!sample) {
                throw new Unreadable("Row " + (number + 1) + " has a quote that is not closed, or text after a closing"
                        + " quote. Write a quote inside a quoted cell as two.");
            }
        }
        return new Grid(name, rows, separator == ';');
    }

    /** A row is built whole before it can be counted, so its width is looked at first. */
    private static void requireNarrowRows(String text, char separator) {
        int columns = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            columns = c == '\n' || c == '\r' ? 0 : c == separator ? columns + 1 : columns;
            if (columns > MOST_COLUMNS) {
                throw Refusal.tooLarge("A row is past the limit of " + MOST_COLUMNS + " columns.");
            }
        }
    }

    private static Cell cell(String raw) {
        Cell cell = Cell.typed(raw);
        String text = cell.text();
        if (text.startsWith("'") && FORMULA.matcher(text).lookingAt()) {
            return Cell.text(text.substring(1));
        }
        Matcher quoted = QUOTED_FORMULA.matcher(text);
        return quoted.matches() ? Cell.typed(quoted.group(1)) : cell;
    }
}
