package io.headway.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.headway.api.Json;
import java.time.Instant;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkRulesTest {
    private static final String LUNCH =
            "'lunch': {'earliestStart': '11:00', 'latestStart': '13:15', 'duration': 'PT45M'}";
    private static final FleetSettings FLEET = read(
            "{'timeZone': 'Europe/Amsterdam', 'workRules': {" + LUNCH
                    + ", 'daysOff': ['SUNDAY'], 'maxDutyPerDay': 'PT15H'}}",
            FleetSettings.class);

    private static <T> T read(String json, Class<T> type) {
        return Json.read(json.replace('\'', '"'), type);
    }

    private static Vehicle vehicle(String fields) {
        return read("{'id': 'v', 'depot': 'd', " + fields + "}", Vehicle.class);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'night': {'latestStart': '21:00', 'duration': 'PT24H', 'earliestEnd': '06:00'}  | leaves no day
            'night': {'latestStart': '21:00', 'duration': 'PT9H', 'earliestEnd': '21:00'}   | leaves no day
            'night': {'latestStart': '10:00', 'duration': 'PT9H', 'earliestEnd': '19:00'}   | falls in the night
            'night': {'latestStart': '21:00', 'duration': 'PT23H30M', 'earliestEnd': '06:00'} | no time to work
            'maxDutyPerDay': 'PT30M'                                                        | no longer than lunch
            'daysOff': ['MONDAY','TUESDAY','WEDNESDAY','THURSDAY','FRIDAY','SATURDAY','SUNDAY'] | no day to work
            """)
    void refusesContradictions(String rule, String cause) {
        assertThatThrownBy(() -> read("{" + LUNCH + ", " + rule + "}", WorkRules.class))
                .hasMessageContaining(cause);
    }

    @Test
    void aVehicleOverridesRuleByRule() {
        Vehicle vehicle = vehicle("'workRules': {'lunch': 'none', 'daysOff': [], 'maxDrivingPerDay': 'PT4H'}");

        assertThat(vehicle.rulesIn(FLEET))
                .isEqualTo(read("{'maxDutyPerDay': 'PT15H', 'maxDrivingPerDay': 'PT4H'}", WorkRules.class));
        assertThat(Json.read(Json.write(vehicle), Vehicle.class)).isEqualTo(vehicle);
    }

    @Test
    void refusesALunchOutsideEveryShiftUnlessItIsLifted() {
        String evening = "'shifts': [{'from': '2027-03-04T14:00+01:00', 'until': '2027-03-04T22:00+01:00'}]";

        assertThatThrownBy(() -> vehicle(evening).checkAgainst(FLEET, Set.of("d")))
                .hasMessageContaining("workRules.lunch (11:00 to 13:15) is outside every shift");
        vehicle(evening + ", 'workRules': {'lunch': 'none'}").checkAgainst(FLEET, Set.of("d"));
    }

    @Test
    void refusesShiftsThatAllFallOnDaysOff() {
        Vehicle sunday = vehicle("'shifts': [{'from': '2027-03-07T08:00+01:00', 'until': '2027-03-07T18:00+01:00'}]");

        assertThatThrownBy(() -> sunday.checkAgainst(FLEET, Set.of("d"))).hasMessageContaining("cover every shift");
    }

    @Test
    void mergesShiftsThatOverlapOrAreOutOfOrder() {
        Vehicle vehicle = vehicle("""
                'shifts': [{'from': '2027-03-05T08:00Z', 'until': '2027-03-05T09:00Z'},
                           {'from': '2027-03-04T10:00Z', 'until': '2027-03-04T12:00Z'},
                           {'from': '2027-03-04T08:00Z', 'until': '2027-03-04T10:00Z'},
                           {'from': '2027-03-04T09:00Z', 'until': '2027-03-04T09:30Z'}]""");

        assertThat(vehicle.shifts())
                .extracting(shift -> shift.from() + "/" + shift.until())
                .containsExactly(
                        "2027-03-04T08:00:00Z/2027-03-04T12:00:00Z", "2027-03-05T08:00:00Z/2027-03-05T09:00:00Z");
    }

    @Test
    void theTimetableRunsInTheFleetsZone() {
        PlanningSettings weekdays = read("{'timetable': '30 6 * * MON-FRI'}", PlanningSettings.class);
        Instant saturday = Instant.parse("2027-03-27T00:00:00Z");

        // The clocks go forward on the Sunday, so 06:30 on Monday is 04:30 UTC.
        assertThat(weekdays.nextRunAfter(saturday, FLEET.timeZone())).contains(Instant.parse("2027-03-29T04:30:00Z"));
        assertThat(read("{'timetable': 'off'}", PlanningSettings.class).nextRunAfter(saturday, FLEET.timeZone()))
                .isEmpty();
        assertThatThrownBy(() -> read("{'timetable': '0 0 30 2 *'}", PlanningSettings.class))
                .hasMessageContaining("is not a timetable");
    }
}
