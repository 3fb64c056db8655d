package io.headway.exchange.sheet;

import io.headway.exchange.sheet.Column.Format;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A header cell that has been understood.
 *
 * @param detail the number of a window, the unit of a duration or the dimension of an amount; empty if it gives none
 */
record Heading(int index, String text, Column column, String detail) {
    private static final int LONGEST = 200;
    private static final String UNNAMED_DIMENSION = "units";
    private static final Pattern NOT_SPELLING = Pattern.compile("[^a-z0-9]");
    private static final Pattern PLAIN_DIMENSION = Pattern.compile("[a-z][a-z0-9]*");
    private static final Pattern WORD_AND_DIMENSION =
            Pattern.compile("(\\p{L}+)[\\p{Z}:._(\\[-]+(?:in )?(?:\"(.+)\"|([\\p{L}\\p{N}][\\p{L}\\p{N} _-]*))[)\\]]?");

    /** Dimensions that need no word such as load before them. */
    private static final Pattern WELL_KNOWN = Pattern.compile("(?:max)?(?:weight(?=kg|lbs|tonnes)|volume(?=m3|lit))?"
            + "(pallets|kg|lbs|tonnes|weight|volume|m3|litres|liters|ldm|boxes|parcels|crates|pieces|units)");

    /** Understands a header, given the dimensions that the fleet already has. */
    static Optional<Heading> of(int index, String text, Kind kind, Set<String> dimensions) {
        if (text.length() > LONGEST) {
            return Optional.empty();
        }
        String spelling = spelling(text);
        for (Column column : Columns.of(kind)) {
            Matcher matcher = column.spellings().matcher(spelling);
            if (column.format() != Format.AMOUNT && matcher.matches()) {
                return Optional.of(new Heading(index, text, column, matcher.group(1) == null ? "" : matcher.group(1)));
            }
        }
        return Columns.of(kind).stream()
                .filter(column -> column.format() == Format.AMOUNT)
                .findAny()
                .flatMap(column -> Optional.ofNullable(dimension(text, column, dimensions))
                        .map(dimension -> new Heading(index, text, column, dimension)));
    }

    /** The header that is read back as this very dimension. */
    static String forDimension(Column column, String dimension) {
        boolean plain = PLAIN_DIMENSION.matcher(dimension).matches();
        return column.label() + " " + (plain ? dimension : '"' + dimension + '"');
    }

    static String spelling(String text) {
        return NOT_SPELLING
                .matcher(Normalizer.normalize(text, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT))
                .replaceAll("");
    }

    /** Which of the row's windows it belongs to, from one. */
    int number() {
        return detail.isEmpty() ? 1 : Integer.parseInt(detail);
    }

    /** Equal for two headers that fill the same field. */
    String target() {
        return column.path() + " " + (column.isNumbered() ? number() : column.format() == Format.AMOUNT ? detail : "");
    }

    private static @Nullable String dimension(String text, Column column, Set<String> known) {
        Matcher named = WORD_AND_DIMENSION.matcher(text);
        if (named.matches()
                && column.spellings().matcher(spelling(named.group(1))).matches()) {
            return named.group(2) != null
                    ? named.group(2)
                    : asKnown(named.group(3).strip().toLowerCase(Locale.ROOT), known);
        }
        String spelling = spelling(text);
        String rest = spelling.replaceFirst("^(?:" + column.spellings().pattern() + ")", "");
        if (rest.isEmpty() && !spelling.isEmpty()) {
            return asKnown(UNNAMED_DIMENSION, known);
        }
        Matcher wellKnown = WELL_KNOWN.matcher(rest);
        if (wellKnown.matches()) {
            return asKnown(wellKnown.group(1), known);
        }
        return known.stream()
                .filter(name -> !rest.isEmpty() && spelling(name).equals(rest))
                .sorted()
                .findFirst()
                .orElse(null);
    }

    private static String asKnown(String name, Set<String> known) {
        return known.contains(name)
                ? name
                : known.stream()
                        .filter(name::equalsIgnoreCase)
                        .sorted()
                        .findFirst()
                        .orElse(name);
    }
}
