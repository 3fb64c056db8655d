package io.headway.exchange.sheet;

import io.headway.api.FieldError;
import io.headway.api.Refusal;
import io.headway.exchange.table.Unreadable;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The faults and warnings of one import. */
public final class Remarks {
    private static final int MOST = 10_000;
    private static final int LONGEST_VALUE = 200;

    /** A cell, or with parts left out a row, a sheet or the file. */
    record Spot(
            String sheet,
            @Nullable Integer row,
            @Nullable String column,
            @Nullable String value) {
        static Spot of(String sheet) {
            return new Spot(sheet, null, null, null);
        }
    }

    /**
     * One fault or warning.
     *
     * @param option the option of the import that settles it
     * @param choices values for that option
     */
    public record Remark(
            String sheet,
            @Nullable Integer row,
            @Nullable String column,
            @Nullable String value,
            String message,
            @Nullable String option,
            List<String> choices) {

        public FieldError toError() {
            String where = Stream.of(
                            sheet, row == null ? "" : "row " + row, column == null ? "" : "column '" + column + "'")
                    .filter(part -> !part.isEmpty())
                    .collect(Collectors.joining(", "));
            String values = choices.isEmpty() ? "" : " to " + String.join(" or ", choices);
            String mend = option == null ? message : message + " Set the option " + option + values + ".";
            return new FieldError(where, value, "cannot be imported", mend);
        }

        /** A line for a terminal. */
        public String toLine() {
            FieldError error = toError();
            return (error.field().isEmpty() ? "" : error.field() + ": ") + error.mend();
        }
    }

    private final Set<Remark> faults = new LinkedHashSet<>();
    private final Set<Remark> warnings = new LinkedHashSet<>();

    public List<Remark> faults() {
        return inOrder(faults);
    }

    public List<Remark> warnings() {
        return inOrder(warnings);
    }

    /** Throws a {@link Refusal} with the faults, if there are any. */
    public void requireNoFault() {
        if (!faults.isEmpty()) {
            throw Refusal.invalid(faults().stream().map(Remark::toError).toList());
        }
    }

    void fault(Spot spot, Unreadable cause) {
        add(faults, spot, cause);
    }

    void warn(Spot spot, Unreadable cause) {
        add(warnings, spot, cause);
    }

    private static void add(Set<Remark> remarks, Spot spot, Unreadable cause) {
        if (remarks.size() < MOST) {
            remarks.add(new Remark(
                    spot.sheet,
                    spot.row,
                    shortened(spot.column),
                    shortened(spot.value),
                    cause.reason(),
                    cause.option(),
                    cause.choices()));
        }
    }

    private static @Nullable String shortened(@Nullable String text) {
        return text == null || text.codePointCount(0, text.length()) <= LONGEST_VALUE
                ? text
                : text.substring(0, text.offsetByCodePoints(0, LONGEST_VALUE)) + "...";
    }

    private static List<Remark> inOrder(Collection<Remark> remarks) {
        return remarks.stream()
                .sorted(Comparator.comparing(Remark::sheet)
                        .thenComparing(remark -> Objects.requireNonNullElse(remark.row, 0)))
                .toList();
    }
}
