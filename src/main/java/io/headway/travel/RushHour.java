package io.headway.travel;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.headway.api.Checks;
import java.time.DayOfWeek;
import java.time.LocalTime;
import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;

/**
 * A time of day, in the fleet's zone, at which traffic is slow. It ends on the next day unless {@code until} is after
 * {@code from}.
 *
 * @param speedFactor the share of the speed on clear roads
 * @param days on which it begins; every day if there are none
 */
public record RushHour(
        LocalTime from,
        LocalTime until,
        @JsonProperty(required = true) double speedFactor,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) Set<DayOfWeek> days) {

    public RushHour {
        Checks checks = new Checks();
        checks.required("from", from);
        checks.required("until", until);
        checks.range("speedFactor", speedFactor, 0.1, 1);
        days = Collections.unmodifiableSet(new TreeSet<>(checks.atMost("days", days, 7)));
        checks.done();
    }
}
