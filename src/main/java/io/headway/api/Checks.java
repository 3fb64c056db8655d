package io.headway.api;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Collects the faults of one value, so that its author learns of them all at once. A record's constructor passes its
 * fields through one of these and ends with {@link #done}. Every range check lets an absent value pass.
 */
public final class Checks {
    public static final int LONGEST_ID = 128;
    public static final double MOST_MONEY = 1e9;
    public static final Instant FIRST_INSTANT = Instant.EPOCH;
    public static final Instant LAST_INSTANT = Instant.parse("2100-01-01T00:00:00Z");

    private static final int MOST_NAMES = 100;

    private final List<FieldError> errors = new ArrayList<>();

    public void fail(String field, @Nullable Object value, String message, String mend) {
        errors.add(new FieldError(field, value, message, mend));
    }

    public void that(boolean holds, String field, @Nullable Object value, String message, String mend) {
        if (!holds) {
            fail(field, value, message, mend);
        }
    }

    /** Returns the value. If it is absent, {@link #done} throws before anything can use it. */
    @SuppressWarnings("NullAway")
    public <T> T required(String field, @Nullable T value) {
        that(value != null, field, null, "is required", "Add it.");
        return value;
    }

    /** A required id or name. */
    public String id(String field, @Nullable String value) {
        optionalId(field, value);
        return required(field, value);
    }

    public @Nullable String optionalId(String field, @Nullable String value) {
        if (value != null && !isId(value)) {
            fail(
                    field,
                    value,
                    "is not a usable name",
                    "Use 1 to " + LONGEST_ID + " characters, with no control character and no space at either end.");
        }
        return value;
    }

    public static boolean isId(String value) {
        return !value.isEmpty()
                && value.length() <= LONGEST_ID
                && value.strip().equals(value)
                && !value.equals(".")
                && !value.equals("..")
                && value.chars().noneMatch(Character::isISOControl);
    }

    /** Names in order and without repeats; none if absent. */
    public Set<String> names(String field, @Nullable Collection<String> values) {
        if (values == null) {
            return Set.of();
        }
        atMost(field, values, MOST_NAMES);
        values.forEach(name -> id(field, name));
        return Collections.unmodifiableSet(new TreeSet<>(values));
    }

    /** An immutable copy; empty if absent. */
    public <T> List<T> atMost(String field, @Nullable Collection<T> values, int most) {
        if (values == null) {
            return List.of();
        }
        if (values.size() > most) {
            fail(field, values.size(), "has more than the limit of " + most + " entries", "Give at most " + most + ".");
        }
        return List.copyOf(values);
    }

    public void range(String field, @Nullable Number value, double least, double most) {
        if (value != null && !(value.doubleValue() >= least && value.doubleValue() <= most)) {
            outOfRange(field, value, "a number", plain(least), plain(most));
        }
    }

    public void range(String field, @Nullable Duration value, Duration least, Duration most) {
        if (value != null && (value.compareTo(least) < 0 || value.compareTo(most) > 0)) {
            outOfRange(field, value, "a duration", least, most);
        }
    }

    public void instant(String field, @Nullable Instant value) {
        if (value != null && (value.isBefore(FIRST_INSTANT) || value.isAfter(LAST_INSTANT))) {
            outOfRange(field, value, "an instant", FIRST_INSTANT, LAST_INSTANT);
        }
    }

    public void money(String field, @Nullable Number value) {
        range(field, value, 0, MOST_MONEY);
    }

    /** Checks that {@code value} is one of the {@code known} things of its kind, and suggests the nearest if not. */
    public void known(String field, @Nullable String value, String kind, Collection<String> known) {
        if (value != null && !known.contains(value)) {
            String mend = Suggestions.nearest(value, known)
                    .map(name -> "Did you mean '" + name + "'?")
                    .orElse("Add that " + kind + " first.");
            fail(field, value, "is not a known " + kind, mend);
        }
    }

    /** Checks that no id occurs twice in the list at {@code field}. */
    public <T> void distinctIds(String field, List<T> items, Function<T, String> id) {
        Map<String, Integer> firstSeen = new HashMap<>();
        for (int i = 0; i < items.size(); i++) {
            String name = id.apply(items.get(i));
            Integer first = firstSeen.putIfAbsent(name, i);
            if (first != null) {
                fail(field + "[" + i + "].id", name, "is also the id of entry " + first, "Give each its own id.");
            }
        }
    }

    /** Runs a check of a part, and keeps the faults that it throws under the path of that part. */
    public void within(String field, Runnable check) {
        if (errors.size() > Refusal.MOST_ERRORS) {
            return;
        }
        try {
            check.run();
        } catch (Refusal refusal) {
            if (refusal.errors().isEmpty()) {
                throw refusal;
            }
            refusal.errors().forEach(error -> errors.add(error.under(field)));
        }
    }

    /** Throws a {@link Refusal} with the faults so far, if there are any. */
    public void done() {
        if (!errors.isEmpty()) {
            throw Refusal.invalid(errors);
        }
    }

    private void outOfRange(String field, Object value, String kind, Object least, Object most) {
        fail(field, value, "is out of range", "Give " + kind + " from " + least + " to " + most + ".");
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
