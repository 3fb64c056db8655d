package io.headway.exchange.benchmark;

import io.headway.exchange.MalformedFileException;
import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;

/** A line that is not blank, cut into fields. */
record Line(int number, List<String> fields) {
    private static final double LARGEST = 1e8;
    private static final int LONGEST_QUOTE = 40;

    /** White space, the no-break space of a file pasted from a web page, and the end-of-file mark of DOS. */
    private static final String BLANKS = " \t\f\u00A0\u001A";

    static List<Line> split(String text) {
        List<Line> lines = new ArrayList<>();
        int number = 0;
        for (String raw : text.lines().toList()) {
            number++;
            List<String> fields = new ArrayList<>();
            for (StringTokenizer tokens = new StringTokenizer(raw, BLANKS); tokens.hasMoreTokens(); ) {
                fields.add(tokens.nextToken());
            }
            if (!fields.isEmpty()) {
                lines.add(new Line(number, fields));
            }
        }
        return lines;
    }

    int size() {
        return fields.size();
    }

    boolean startsWith(String word) {
        return fields.get(0).regionMatches(true, 0, word, 0, word.length());
    }

    boolean isNumeric() {
        return Character.isDigit(fields.get(0).charAt(0));
    }

    Line expect(int count, String layout) {
        if (size() != count) {
            throw fault("expected " + count + " fields (" + layout + ") but found " + size());
        }
        return this;
    }

    double signed(int field, String name) {
        String text = fields.get(field);
        double value = parse(text);
        if (!(Math.abs(value) <= LARGEST)) {
            String quoted = text.substring(0, Math.min(text.length(), LONGEST_QUOTE));
            throw fault("the " + name + " is '" + quoted + "'; write a number within 100000000, with a decimal point");
        }
        return value;
    }

    double amount(int field, String name) {
        double value = signed(field, name);
        if (value < 0) {
            throw fault("the " + name + " is " + fields.get(field) + "; it cannot be negative");
        }
        return value;
    }

    int whole(int field, String name) {
        double value = amount(field, name);
        if (value != Math.rint(value)) {
            throw fault("the " + name + " is " + fields.get(field) + "; write a whole number");
        }
        return (int) value;
    }

    /** Loads are kept exactly, in thousandths. */
    long thousandths(int field, String name) {
        double value = signed(field, name) * 1000;
        if (Math.abs(value - Math.rint(value)) > 1e-4) {
            throw fault("the " + name + " is " + fields.get(field) + "; write at most three decimals");
        }
        return Math.round(value);
    }

    long capacity(int field) {
        amount(field, "capacity");
        return thousandths(field, "capacity");
    }

    MalformedFileException fault(String message) {
        return new MalformedFileException("Line " + number + ": " + message + ".");
    }

    private static double parse(String text) {
        // Java would also take a suffix such as the d of 10d.
        if (Character.isLetter(text.charAt(text.length() - 1))) {
            return Double.NaN;
        }
        try {
            return Double.parseDouble(text);
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }
}
