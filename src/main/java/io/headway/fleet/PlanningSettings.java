package io.headway.fleet;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.headway.api.Checks;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.scheduling.support.CronExpression;

/**
 * How and when a fleet is planned. To change one setting, use {@link Json#patch}.
 *
 * @param horizon requests that cannot be picked up within this time are deferred
 * @param headLength how far ahead accepting a plan promises stops to drivers
 * @param waitBeforeReturn how long a vehicle with no work left stays at its last stop, where its rules allow
 * @param depotLegDiscount the share of legs from and to depots that the objective leaves out at the start of the day
 * @param guaranteeWeight how much of a day's unearned guarantee the objective counts
 * @param changePenalty the price of moving a request to another vehicle
 * @param timetable five cron fields in the fleet's zone, or {@code off}
 * @param autoAcceptMinGain by how much a plan must lower the objective to be accepted unasked
 * @param continuous whether idle cores go on generating routes between runs
 * @param diversion whether a run may turn a moving vehicle
 */
public record PlanningSettings(
        Duration horizon,
        Duration headLength,
        Duration timeLimit,
        Duration waitBeforeReturn,
        double depotLegDiscount,
        Double guaranteeWeight,
        double changePenalty,
        String timetable,
        Triggers triggers,
        boolean autoAccept,
        double autoAcceptMinGain,
        boolean continuous,
        boolean diversion) {

    public static final Duration LONGEST_HORIZON = Duration.ofDays(14);
    public static final Duration SHORTEST_TIME_LIMIT = Duration.ofMillis(10);
    public static final Duration LONGEST_TIME_LIMIT = Duration.ofHours(1);
    public static final String HOURLY = "0 * * * *";
    public static final String OFF = "off";
    public static final PlanningSettings DEFAULTS = defaults();

    /**
     * What starts a run besides the timetable.
     *
     * @param newRequests so many new requests since the last run; never if absent
     * @param lateStop a delay that breaks a window
     */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Triggers(@Nullable Integer newRequests, boolean breakdown, boolean lateStop) {
        public static final Triggers NONE = new Triggers(null, false, false);

        public Triggers {
            Checks checks = new Checks();
            checks.range("newRequests", newRequests, 1, 100_000);
            checks.done();
        }
    }

    public PlanningSettings {
        horizon = requireNonNullElse(horizon, Duration.ofHours(19));
        headLength = requireNonNullElse(headLength, Duration.ofHours(1));
        timeLimit = requireNonNullElse(timeLimit, Duration.ofSeconds(30));
        waitBeforeReturn = requireNonNullElse(waitBeforeReturn, Duration.ZERO);
        guaranteeWeight = requireNonNullElse(guaranteeWeight, 0.5);
        timetable = timetable == null || timetable.equals("hourly") ? HOURLY : timetable.strip();
        triggers = requireNonNullElse(triggers, Triggers.NONE);

        Checks checks = new Checks();
        checks.range("horizon", horizon, Duration.ofMinutes(1), LONGEST_HORIZON);
        checks.range("headLength", headLength, Duration.ZERO, Duration.ofDays(1));
        checks.range("timeLimit", timeLimit, SHORTEST_TIME_LIMIT, LONGEST_TIME_LIMIT);
        checks.range("waitBeforeReturn", waitBeforeReturn, Duration.ZERO, LONGEST_HORIZON);
        checks.range("depotLegDiscount", depotLegDiscount, 0, 1);
        checks.range("guaranteeWeight", guaranteeWeight, 0, 1);
        checks.money("changePenalty", changePenalty);
        checks.money("autoAcceptMinGain", autoAcceptMinGain);
        checks.that(
                timetable.equals(HOURLY) || timetable.equals(OFF) || isCron(timetable),
                "timetable",
                timetable,
                "is not a timetable",
                "Give minute, hour, day, month and weekday, such as \"0 6-18 * * MON-FRI\", or \"off\".");
        checks.that(
                !diversion || headLength.isZero(),
                "diversion",
                true,
                "has no effect while stops are promised ahead",
                "Set headLength to \"PT0S\", or turn diversion off.");
        checks.done();
    }

    /** When the timetable next calls for a run. */
    public Optional<Instant> nextRunAfter(Instant time, ZoneId zone) {
        return timetable.equals(OFF)
                ? Optional.empty()
                : Optional.ofNullable(cron(timetable).next(time.atZone(zone))).map(ZonedDateTime::toInstant);
    }

    private static boolean isCron(String timetable) {
        try {
            return timetable.length() <= 200 && cron(timetable).next(LocalDate.EPOCH.atStartOfDay()) != null;
        } catch (IllegalArgumentException | DateTimeException e) {
            return false;
        }
    }

    private static CronExpression cron(String timetable) {
        return CronExpression.parse("0 " + timetable);
    }

    @SuppressWarnings("NullAway") // The constructor fills in what is absent.
    private static PlanningSettings defaults() {
        return new PlanningSettings(null, null, null, null, 0, null, 0, null, null, false, 0, false, false);
    }
}
