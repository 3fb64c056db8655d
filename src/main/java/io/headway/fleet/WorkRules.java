package io.headway.fleet;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.headway.api.Checks;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** When a driver must be free. Times of day are in the fleet's zone, and a rule that is absent does not apply. */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public record WorkRules(
        @Nullable Lunch lunch,
        @Nullable Night night,
        Set<DayOfWeek> daysOff,
        Set<LocalDate> holidays,
        @Nullable Duration maxDutyPerDay,
        @Nullable Duration maxDrivingPerDay,
        @Nullable DrivingBreak drivingBreak,
        @Nullable Duration maxRouteDuration) {

    private static final Duration MINUTE = Duration.ofMinutes(1);
    private static final Duration DAY = Duration.ofDays(1);

    public static final WorkRules NONE = new WorkRules(null, null, Set.of(), Set.of(), null, null, null, null);

    /** Free of driving and service each day, beginning between the two times. */
    public record Lunch(
            @JsonProperty(required = true) LocalTime earliestStart,
            @JsonProperty(required = true) LocalTime latestStart,
            @JsonProperty(required = true) Duration duration) {
        public Lunch {
            Checks checks = new Checks();
            checks.required("earliestStart", earliestStart);
            checks.required("latestStart", latestStart);
            checks.range("duration", checks.required("duration", duration), MINUTE, Duration.ofHours(6));
            if (earliestStart != null && latestStart != null && latestStart.isBefore(earliestStart)) {
                checks.fail("latestStart", latestStart, "is before earliestStart, " + earliestStart, "Swap them.");
            }
            checks.done();
        }
    }

    /** Free from {@code latestStart} at the latest, for {@code duration} and until the next {@code earliestEnd}. */
    public record Night(
            @JsonProperty(required = true) LocalTime latestStart,
            @JsonProperty(required = true) Duration duration,
            @JsonProperty(required = true) LocalTime earliestEnd) {
        public Night {
            Checks checks = new Checks();
            checks.required("latestStart", latestStart);
            checks.required("duration", duration);
            checks.required("earliestEnd", earliestEnd);
            checks.done();
            if (duration.compareTo(DAY) >= 0) {
                checks.fail("duration", duration, "leaves no day to work in", "Make the night shorter than 24 hours.");
            } else {
                checks.range("duration", duration, MINUTE, DAY);
            }
            if (earliestEnd.equals(latestStart)) {
                checks.fail("earliestEnd", earliestEnd, "equals latestStart, which leaves no day", "End it earlier.");
            }
            checks.done();
        }

        private boolean covers(LocalTime from, LocalTime until) {
            Duration first = forward(latestStart, from);
            return first.plus(forward(from, until)).compareTo(forward(latestStart, earliestEnd)) < 0;
        }
    }

    /** A pause of {@code duration} after so much driving. */
    public record DrivingBreak(
            @JsonProperty(required = true) Duration after,
            @JsonProperty(required = true) Duration duration) {
        public DrivingBreak {
            Checks checks = new Checks();
            checks.range("after", checks.required("after", after), Duration.ofMinutes(10), DAY);
            checks.range("duration", checks.required("duration", duration), MINUTE, Duration.ofHours(12));
            checks.done();
        }
    }

    public WorkRules {
        Checks checks = new Checks();
        daysOff = Collections.unmodifiableSet(new TreeSet<>(checks.atMost("daysOff", daysOff, 7)));
        holidays = Collections.unmodifiableSet(new TreeSet<>(checks.atMost("holidays", holidays, 1_000)));
        holidays.forEach(day -> checks.range("holidays", day.getYear(), 1970, 2099));
        checks.range("maxDutyPerDay", maxDutyPerDay, MINUTE, DAY);
        checks.range("maxDrivingPerDay", maxDrivingPerDay, MINUTE, DAY);
        checks.range("maxRouteDuration", maxRouteDuration, MINUTE, Duration.ofDays(31));
        checks.that(daysOff.size() < 7, "daysOff", daysOff, "leaves no day to work on", "Remove at least one.");
        if (lunch != null && night != null) {
            if (night.covers(lunch.earliestStart, lunch.latestStart)) {
                String span = night.latestStart + " to " + night.earliestEnd;
                checks.fail("lunch", lunch.earliestStart, "falls in the night, " + span, "Move it into the day.");
            } else if (lunch.duration.plus(night.duration).compareTo(DAY) >= 0
                    || lunch.duration.compareTo(forward(night.earliestEnd, night.latestStart)) >= 0) {
                checks.fail("lunch", lunch.duration, "and the night leave no time to work", "Shorten one of them.");
            }
        }
        if (lunch != null && maxDutyPerDay != null && lunch.duration.compareTo(maxDutyPerDay) >= 0) {
            checks.fail("maxDutyPerDay", maxDutyPerDay, "is no longer than lunch, " + lunch.duration, "Raise it.");
        }
        checks.done();
    }

    public boolean worksOn(LocalDate date) {
        return !daysOff.contains(date.getDayOfWeek()) && !holidays.contains(date);
    }

    /** The time until the clock next shows {@code to}. */
    private static Duration forward(LocalTime from, LocalTime to) {
        Duration between = Duration.between(from, to);
        return between.isNegative() ? between.plus(DAY) : between;
    }
}
