package io.headway.api;

import org.jspecify.annotations.Nullable;

/**
 * One fault in a document.
 *
 * @param field its path, such as {@code [3].pickup.windows[0].until}; empty for the document as a whole
 * @param value what was given, shortened if it is long
 */
public record FieldError(String field, @Nullable Object value, String message, String mend) {
    private static final int LONGEST_VALUE = 200;

    public FieldError {
        boolean plain = value == null
                || value instanceof Boolean
                || (value instanceof Number number && Double.isFinite(number.doubleValue()));
        if (!plain) {
            value = shorten(String.valueOf(value));
        }
        field = shorten(field);
    }

    /** The same fault, seen from the document that holds this one at {@code parent}. */
    public FieldError under(String parent) {
        return new FieldError(join(parent, field), value, message, mend);
    }

    static String join(String parent, String child) {
        return parent.isEmpty() || child.isEmpty() || child.startsWith("[") ? parent + child : parent + "." + child;
    }

    static String shorten(String text) {
        if (text.length() <= LONGEST_VALUE) {
            return text;
        }
        int end = Character.isLowSurrogate(text.charAt(LONGEST_VALUE)) ? LONGEST_VALUE - 1 : LONGEST_VALUE;
        return text.substring(0, end) + "...";
    }

    @Override
    public String toString() {
        String subject = field.isEmpty() ? "The document" : field;
        return subject + (value == null ? "" : " (" + value + ")") + " " + message + ". " + mend;
    }
}
