package io.headway.exchange.sheet;

import io.headway.exchange.table.Durations;
import java.util.regex.Pattern;

/**
 * A column that a sheet may have.
 *
 * @param label the header that Headway writes
 * @param path where its value goes in the JSON of a depot, vehicle or request: {@code *} is the row's delivery, and
 *     {@code #} is the number after the header, or the dimension that it names
 * @param spellings matches its headers, in lower case and with only letters and digits
 */
record Column(String label, String path, Format format, Pattern spellings) {
    static final String DELIVERY = "*";
    static final String VARIABLE = "#";

    /** How a column's cells are read. */
    enum Format {
        NAME,
        NAMES,
        WORD,
        FLAG,
        WHOLE,
        NUMBER,
        /** A number that never reaches a thousand, so that any separator in it is the decimal one. */
        FRACTION,
        AMOUNT,
        DURATION,
        FROM,
        UNTIL,
        /** The day of the row's times that have none. */
        DAY,
        JSON
    }

    static Column of(String label, String path, Format format, String spellings) {
        String suffix = format == Format.DURATION
                ? "(?:in)?(" + Durations.UNITS + ")?"
                : path.contains(VARIABLE) ? "([1-9]\\d{0,3})?" : "()";
        return new Column(label, path, format, Pattern.compile("(?:" + spellings + ")" + suffix));
    }

    boolean isId() {
        return path.equals("id");
    }

    boolean isNumbered() {
        return format != Format.AMOUNT && path.contains(VARIABLE);
    }
}
