package io.headway.exchange.table;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * What a user can say about a file that the file does not show. Each is needed only where a cell is ambiguous.
 *
 * @param date the day of times that have none
 */
public record Conventions(
        @Nullable Decimal decimal,
        @Nullable DateOrder dateOrder,
        @Nullable RepeatedHour repeatedHour,
        @Nullable LocalDate date) {

    public static final Conventions NONE = new Conventions(null, null, null, null);

    /** The decimal separator. */
    public enum Decimal {
        @JsonProperty("point")
        POINT,
        @JsonProperty("comma")
        COMMA
    }

    /** Whether the day or the month comes first. */
    public enum DateOrder {
        @JsonProperty("dmy")
        DMY,
        @JsonProperty("mdy")
        MDY
    }

    /** Which is meant of the two hours that share their numbers when the clocks go back. */
    public enum RepeatedHour {
        @JsonProperty("first")
        FIRST,
        @JsonProperty("second")
        SECOND
    }
}
