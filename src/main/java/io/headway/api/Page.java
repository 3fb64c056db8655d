package io.headway.api;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Part of a list.
 *
 * @param next what to pass as {@code after} for the following page; null on the last one
 */
public record Page<T>(List<T> items, @Nullable String next) {
    public static final String DEFAULT_LIMIT = "200";
    public static final int MOST_ITEMS = 5_000;

    /** How many rows to fetch for a page of {@code limit}: one more shows whether another page follows. */
    public static int rowsFor(int limit) {
        Checks checks = new Checks();
        checks.range("limit", limit, 1, MOST_ITEMS);
        checks.done();
        return limit + 1;
    }

    /** A page from at most {@link #rowsFor} rows, in the order of their cursors. */
    public static <T> Page<T> of(List<T> rows, int limit, Function<T, String> cursor) {
        return rows.size() <= limit
                ? new Page<>(rows, null)
                : new Page<>(rows.subList(0, limit), cursor.apply(rows.get(limit - 1)));
    }
}
