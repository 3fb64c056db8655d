package io.headway.exchange.sheet;

import io.headway.api.Json;
import io.headway.api.Refusal;
import io.headway.exchange.sheet.Column.Format;
import io.headway.exchange.table.Cell;
import io.headway.exchange.table.Conventions;
import io.headway.exchange.table.Durations;
import io.headway.exchange.table.Grid;
import io.headway.exchange.table.Numbers;
import io.headway.exchange.table.Times;
import io.headway.exchange.table.Unreadable;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;

/** Turns the cells of one sheet into JSON values. */
final class CellReader {
    static final Pattern BETWEEN_NAMES = Pattern.compile("[,;|\r\n]");

    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
    private static final Set<String> YES = Set.of("true", "yes", "y", "1", "x", "ja", "waar", "wahr", "oui", "vrai");
    private static final Set<String> NO =
            Set.of("false", "no", "n", "0", "nee", "onwaar", "nein", "falsch", "non", "faux");

    /** What a spreadsheet makes of a long id that it takes for a number. */
    private static final Pattern SPOILED_ID = Pattern.compile("\\d[.,]\\d+E\\+\\d\\d");

    private final Numbers numbers;
    private final Times times;

    CellReader(Header header, ZoneId zone, Conventions given) {
        Stream<Cell> others = cells(header, Format.NUMBER, Format.AMOUNT, Format.WHOLE, Format.DURATION);
        numbers = Numbers.of(header.grid(), cells(header, Format.FRACTION), others, given);
        times = new Times(cells(header, Format.FROM, Format.UNTIL, Format.DAY), zone, given);
    }

    LocalDate day(Cell cell) {
        return times.date(cell);
    }

    JsonNode read(Cell cell, Heading heading, @Nullable LocalDate day) {
        if (cell.type() == Cell.Type.BROKEN) {
            throw new Unreadable(
                    "This is an error, or a formula with no saved result. Mend it and save the workbook again.");
        }
        Format format = heading.column().format();
        return switch (format) {
            case NAME -> NODES.stringNode(name(cell.text()));
            case NAMES -> names(cell.text());
            case WORD -> NODES.stringNode(cell.text().toLowerCase(Locale.ROOT));
            case FLAG -> NODES.booleanNode(flag(cell.text().toLowerCase(Locale.ROOT)));
            case WHOLE -> whole(numbers.number(cell));
            case NUMBER, AMOUNT -> NODES.numberNode(numbers.number(cell).stripTrailingZeros());
            case FRACTION -> NODES.numberNode(Numbers.fraction(cell).stripTrailingZeros());
            case DURATION -> {
                int unit = Durations.secondsIn(heading.detail().isEmpty() ? "minutes" : heading.detail());
                yield NODES.stringNode(Durations.read(cell, unit, numbers).toString());
            }
            case FROM, UNTIL ->
                NODES.stringNode(
                        times.instant(cell, day, format == Format.UNTIL).toString());
            case DAY -> NODES.stringNode(day(cell).toString());
            case JSON -> json(cell.text());
        };
    }

    private static Stream<Cell> cells(Header header, Format... formats) {
        List<Grid.Row> records = header.records();
        return header.headings().stream()
                .filter(heading ->
                        Arrays.asList(formats).contains(heading.column().format()))
                .flatMap(heading -> records.stream().map(row -> row.cell(heading.index())))
                .filter(cell -> !cell.isEmpty());
    }

    private static String name(String text) {
        if (SPOILED_ID.matcher(text).matches()) {
            throw new Unreadable(
                    "A spreadsheet has rounded this id as a number. Format the column as text and enter it again.");
        }
        return text;
    }

    /** A name that holds a separator can be given in a JSON list. */
    private static JsonNode names(String text) {
        if (text.startsWith("[")) {
            return json(text);
        }
        ArrayNode names = NODES.arrayNode();
        BETWEEN_NAMES
                .splitAsStream(text)
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .sorted()
                .forEach(name -> names.add(name(name)));
        return names;
    }

    private static boolean flag(String word) {
        if (!YES.contains(word) && !NO.contains(word)) {
            throw new Unreadable("Write yes or no.");
        }
        return YES.contains(word);
    }

    private static JsonNode whole(BigDecimal number) {
        try {
            return NODES.numberNode(number.intValueExact());
        } catch (ArithmeticException e) {
            throw new Unreadable("This is not a whole number in the range of its column.");
        }
    }

    private static JsonNode json(String text) {
        try {
            return Json.tree(text);
        } catch (Refusal e) {
            throw new Unreadable("This is not JSON. Write it as the API takes it.");
        }
    }
}
