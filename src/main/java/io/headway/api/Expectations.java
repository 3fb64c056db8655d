package io.headway.api;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;

/** Says in a user's words what a Java type takes. */
public final class Expectations {
    private static final Map<Class<?>, String> FORMS = Map.ofEntries(
            Map.entry(Instant.class, "a date and time with an offset, such as \"2027-03-04T08:00:00+01:00\""),
            Map.entry(Duration.class, "an ISO 8601 duration, such as \"PT20M\" or \"PT1H30M\""),
            Map.entry(LocalTime.class, "a time of day, such as \"13:15\""),
            Map.entry(LocalDate.class, "a date, such as \"2027-04-27\""),
            Map.entry(ZoneId.class, "a time zone, such as \"Europe/Amsterdam\""),
            Map.entry(UUID.class, "an id that the service gave out"),
            Map.entry(String.class, "text in quotes"),
            Map.entry(boolean.class, "true or false"),
            Map.entry(Boolean.class, "true or false"));
    private static final Set<Class<?>> WHOLE = Set.of(int.class, Integer.class, long.class, Long.class);

    private Expectations() {}

    public static String mend(Class<?> type) {
        return "Give " + form(type) + ".";
    }

    private static String form(Class<?> type) {
        String form = FORMS.get(type);
        if (form != null) {
            return form;
        }
        if (type.isEnum()) {
            return Arrays.stream(type.getEnumConstants())
                    .map(Json::write)
                    .collect(Collectors.joining(", ", "one of ", ""));
        }
        if (WHOLE.contains(type)) {
            return "a whole number in its range, without quotes";
        }
        if (type.isPrimitive() || Number.class.isAssignableFrom(type)) {
            return "a number without quotes";
        }
        return type.isArray() || Collection.class.isAssignableFrom(type) ? "a list in [ ]" : "an object in { }";
    }
}
