package io.headway.exchange.table;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;

/** What a cell holds. A workbook's dates and times are read as text in ISO form. */
public record Cell(String text, Type type) {
    public static final Cell EMPTY = new Cell("", Type.TEXT);

    /** How far the text can be trusted. */
    public enum Type {
        TEXT,
        /** It has a decimal point, and no other separator. */
        NUMBER,
        /** A time with its offset, to be written. */
        MOMENT,
        /** An error such as #REF!, or a formula that was never worked out. */
        BROKEN
    }

    public static Cell text(String text) {
        return new Cell(text, Type.TEXT);
    }

    public static Cell number(Number number) {
        return new Cell(new BigDecimal(number.toString()).stripTrailingZeros().toPlainString(), Type.NUMBER);
    }

    public static Cell moment(Instant time, ZoneId zone) {
        return new Cell(DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time.atZone(zone)), Type.MOMENT);
    }

    /** Text as it was typed, without the spaces of any kind around it. */
    static Cell typed(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isBlank(text.charAt(start))) {
            start++;
        }
        while (start < end && isBlank(text.charAt(end - 1))) {
            end--;
        }
        return start == end ? EMPTY : text(text.substring(start, end));
    }

    public boolean isEmpty() {
        return text.isEmpty();
    }

    private static boolean isBlank(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF' || c == '\u001A';
    }
}
