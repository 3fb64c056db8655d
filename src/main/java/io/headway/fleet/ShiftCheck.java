package io.headway.fleet;

import io.headway.api.Refusal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Stream;

/** Finds work rules that cannot go with a vehicle's shifts. */
final class ShiftCheck {
    /** A shift longer than this is not looked at further: any month holds a working day and a lunch. */
    private static final int DAYS_LOOKED_AT = 31;

    private ShiftCheck() {}

    static void run(List<TimeWindow> shifts, WorkRules rules, ZoneId zone) {
        if (shifts.isEmpty()) {
            return;
        }
        if (shifts.stream().flatMap(shift -> dates(shift, zone)).noneMatch(rules::worksOn)) {
            throw Refusal.invalid(
                    "daysOff",
                    rules.daysOff(),
                    "and holidays cover every shift",
                    "Add a shift on a working day, or set this vehicle's daysOff or holidays to \"none\".");
        }
        WorkRules.Lunch lunch = rules.lunch();
        if (lunch != null && shifts.stream().noneMatch(shift -> meets(shift, lunch, zone))) {
            throw Refusal.invalid(
                    "lunch",
                    lunch.earliestStart() + " to " + lunch.latestStart(),
                    "is outside every shift",
                    "Move the lunch or a shift, or set this vehicle's lunch to \"none\".");
        }
    }

    private static boolean meets(TimeWindow shift, WorkRules.Lunch lunch, ZoneId zone) {
        return dates(shift, zone).anyMatch(date -> {
            Instant first = date.atTime(lunch.earliestStart()).atZone(zone).toInstant();
            Instant last = date.atTime(lunch.latestStart()).atZone(zone).toInstant();
            return !first.isAfter(shift.until()) && !last.isBefore(shift.from());
        });
    }

    private static Stream<LocalDate> dates(TimeWindow shift, ZoneId zone) {
        LocalDate last = LocalDate.ofInstant(shift.until(), zone);
        return LocalDate.ofInstant(shift.from(), zone)
                .datesUntil(last.plusDays(1))
                .limit(DAYS_LOOKED_AT);
    }
}
