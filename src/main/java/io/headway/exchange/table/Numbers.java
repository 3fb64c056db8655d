package io.headway.exchange.table;

import io.headway.exchange.table.Conventions.Decimal;
import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads one sheet's numbers. Only one such as 1.250 has two readings, and the sheet's other numbers choose between them. */
public final class Numbers {
    static final int LONGEST = 60;

    private static final Pattern DECORATION = Pattern.compile("[€$£°]|^\\+|(?<=\\d)[\\p{Z}'’](?=\\d{3}(?!\\d))");
    private static final Pattern TWO_READINGS = Pattern.compile("-?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern WITH_POINT =
            Pattern.compile("-?(?:(?:\\d+|[1-9]\\d{0,2}(?:,\\d{3})+)(?:\\.\\d*)?|\\.\\d+)(?:[eE][-+]?\\d{1,2})?");

    private final @Nullable Decimal decimal;
    private final boolean doubtPoints;

    private Numbers(@Nullable Decimal decimal, boolean doubtPoints) {
        this.decimal = decimal;
        this.doubtPoints = doubtPoints;
    }

    /**
     * Learns from the cells of the columns that hold numbers.
     *
     * @param coordinates cells whose separator cannot be one of thousands
     */
    public static Numbers of(Grid grid, Stream<Cell> coordinates, Stream<Cell> others, Conventions given) {
        if (given.decimal() != null) {
            return new Numbers(given.decimal(), false);
        }
        Set<Decimal> seen = EnumSet.noneOf(Decimal.class);
        Stream.concat(typed(coordinates), typed(others).filter(text -> !couldBeGrouped(text)))
                .forEach(text -> {
                    boolean point = parse(text, Decimal.POINT) != null;
                    boolean comma = parse(text, Decimal.COMMA) != null;
                    if (point != comma || couldBeGrouped(text)) {
                        seen.add((point == comma ? text.contains(".") : point) ? Decimal.POINT : Decimal.COMMA);
                    }
                });
        // Coordinates are often pasted with a point into a sheet whose own numbers use it for thousands.
        return new Numbers(seen.size() == 1 ? seen.iterator().next() : null, grid.semicolons());
    }

    public BigDecimal number(Cell cell) {
        String text = bare(cell.text());
        if (cell.type() == Cell.Type.NUMBER || !couldBeGrouped(text)) {
            return fraction(cell);
        }
        if (decimal == null || (doubtPoints && decimal == Decimal.POINT)) {
            String readings = text.replace(',', '.') + " with three decimals, or " + text.replaceAll("[.,]", "");
            throw new Unreadable("This may be " + readings + ".", "decimal", List.of("point", "comma"));
        }
        return required(parse(text, decimal));
    }

    /** A number that is too small to have a separator of thousands. */
    public static BigDecimal fraction(Cell cell) {
        String text = bare(cell.text());
        boolean commaLast = text.lastIndexOf(',') > text.lastIndexOf('.');
        BigDecimal number = parse(text, commaLast ? Decimal.COMMA : Decimal.POINT);
        return required(number != null ? number : parse(text, commaLast ? Decimal.POINT : Decimal.COMMA));
    }

    static boolean couldBeGrouped(String text) {
        return TWO_READINGS.matcher(text).matches();
    }

    private static Stream<String> typed(Stream<Cell> cells) {
        return cells.filter(cell -> cell.type() == Cell.Type.TEXT && !cell.isEmpty())
                .map(cell -> bare(cell.text()));
    }

    private static String bare(String text) {
        return Cell.typed(DECORATION.matcher(text.replace('\u2212', '-')).replaceAll(""))
                .text();
    }

    private static @Nullable BigDecimal parse(String text, Decimal decimal) {
        String pointed = decimal == Decimal.POINT
                ? text
                : text.replace('.', '\0').replace(',', '.').replace('\0', ',');
        return text.length() <= LONGEST && WITH_POINT.matcher(pointed).matches()
                ? new BigDecimal(pointed.replace(",", ""))
                : null;
    }

    private static BigDecimal required(@Nullable BigDecimal number) {
        if (number == null) {
            throw new Unreadable("This is not a number. Write it as 8 or 8.5, with no unit.");
        }
        return number;
    }
}
