package io.headway.planning.solve;

import static io.headway.execution.Line.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.headway.execution.DriverEvent;
import io.headway.execution.Line;
import io.headway.execution.Route;
import io.headway.execution.Stop;
import io.headway.fleet.Depot;
import io.headway.fleet.RuleOverrides;
import io.headway.fleet.TimeWindow;
import io.headway.fleet.VehicleCosts;
import io.headway.planning.Cost;
import io.headway.planning.Plan;
import io.headway.planning.Unassigned;
import io.headway.request.Request;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class WorkRulesPlanTest {
    private static final Depot BED = new Depot("bed", km(300), true, null);

    private static Line withRules(String... rules) {
        return new Line("'workRules': {" + String.join(", ", rules) + "}");
    }

    private static List<Stop> ofKind(Line line, Stop.Kind kind) {
        Route route = line.route("t");
        return Route.joined(route.done(), route.ahead()).stream()
                .filter(stop -> stop.kind() == kind)
                .toList();
    }

    @Test
    void aShortMorningIsNotStretchedToLunch() {
        Line line = withRules(LUNCH)
                .with(truck("t", 0))
                .with(order("a", task(10), task(20)))
                .planned();
        assertThat(ids(line.route("t").ahead())).containsExactly("a:pickup", "a:delivery:0", "t:return:1");
    }

    @Test
    void lunchIsTakenOnceHoweverOftenTheDayIsPlanned() {
        Line line = withRules(LUNCH).with(truck("t", 0)).with(order("a", task(100), task(200), task(120)));
        for (int hour = 8; hour < 17; hour++) {
            line.clock("%02d:00".formatted(hour)).planned();
        }
        assertThat(ofKind(line, Stop.Kind.LUNCH)).singleElement().satisfies(lunch -> assertThat(lunch.start())
                .isBetween(at("11:00"), at("13:15")));
        // 400 km, three stops and lunch.
        assertThat(line.stop("t:return:1").end()).isEqualTo(at("15:55"));
    }

    @Test
    void idleTimeAtHomeCountsAsLunchInLaterRunsToo() {
        Line line = withRules(LUNCH)
                .with(truck("t", 0))
                .clock("12:00")
                .with(order("a", task(30), task(100)))
                .planned();
        assertThat(ofKind(line.clock("12:10").planned(), Stop.Kind.LUNCH)).isEmpty();
    }

    @Test
    void theDriverSleepsWhereItCostsLeastAndIsPaidByTheDay() {
        Line line = withRules(NIGHT)
                .with(BED)
                .with(truck("t", 0).costs(new VehicleCosts(100, 2.0, 320, 40, 0)))
                .with(order("a", task(250, "12:00", "15:00"), task(330, "1 08:00", "1 10:00")));
        Plan plan = line.replan();
        assertThat(ofKind(line, Stop.Kind.NIGHT)).extracting(Stop::location).containsExactly(km(300));
        // 300 km topped up to 320 and a night away; then 30 + 330 km.
        assertThat(plan.cost().vehicles().get(0).days())
                .extracting(Cost.DayPay::total)
                .containsExactly(680.0, 720.0);
        assertThat(plan.cost().total()).isEqualTo(1500);
        assertThat(line.clock("16:00").replan().cost()).isEqualTo(plan.cost());
    }

    @Test
    void aVehicleThatWillSleepOutIsStillFreeForTheAfternoon() {
        Line line = withRules(NIGHT)
                .with(BED)
                .with(truck("t", 0))
                .with(order("a", task(250, "12:00", "12:30"), task(330, "1 08:00", "1 10:00")))
                .planned()
                .clock("14:00");
        assertThat(line.with(order("b", task(260, "14:00", "17:00"), task(280)))
                        .replan()
                        .unassigned())
                .isEmpty();
    }

    @Test
    void theWeekendIsOneRestAtHomeWhileTheClocksGoForward() {
        Line line = withRules(LUNCH, NIGHT, WEEKEND)
                .with(BED)
                .with(truck("t", 0))
                .clock("1 08:00")
                .with(order("a", task(50, "1 08:00", "1 10:00"), task(60, "4 06:00", "4 07:00")))
                .planned();
        for (String time : List.of("1 18:00", "2 12:00", "3 12:00", "4 05:00")) {
            line.clock(time).planned();
            assertThat(line.stop("a:delivery:0").leaveAt()).isEqualTo(Instant.parse("2027-03-29T04:00:00Z"));
            assertThat(ofKind(line, Stop.Kind.NIGHT))
                    .extracting(Stop::location, Stop::load)
                    .containsExactly(org.assertj.core.api.Assertions.tuple(km(0), pallets(4)));
        }
    }

    @Test
    void aNightKeepsItsLengthOnDaysOf23And25Hours() {
        // Home at 21:00. Nine hours later it is 07:00 in spring; in autumn it is 05:00, and the night runs on to 06:00.
        Map.of(2, "07:00", 219, "06:00").forEach((day, morning) -> {
            Line line = withRules(NIGHT)
                    .with(truck("t", 0))
                    .clock(day + " 19:00")
                    .with(order("a", task(30, day + " 20:10", day + " 20:10"), task(10)))
                    .with(order("b", task(0, (day + 1) + " 00:00", (day + 1) + " 12:00"), task(5)))
                    .planned();
            assertThat(line.stop("b:pickup").start()).isEqualTo(at((day + 1) + " " + morning));
        });
    }

    @Test
    void aHolidayHasNoWorkUnlessTheVehicleIsExempt() {
        Request.Builder friday = order("a", task(10, "1 01:00", "1 12:00"), task(20));
        Line line = withRules("'holidays': ['2027-03-26']").with(truck("t", 0)).with(friday);
        assertThat(line.propose().unassigned()).extracting(Unassigned::reason).containsExactly("timeOff");
        line.with(truck("t", 0).workRules(read("{'holidays': 'none'}", RuleOverrides.class)));
        assertThat(line.propose().unassigned()).isEmpty();
    }

    @Test
    void theTimeBetweenShiftsIsSpentAtHome() {
        Line line = new Line("")
                .with(truck("t", 0)
                        .shifts(List.of(
                                new TimeWindow(at("09:00"), at("11:00")), new TimeWindow(at("15:00"), at("18:00")))))
                .with(order("a", task(30, "08:00", "10:00"), task(70)))
                .with(order("late", task(10, "19:00", "20:00"), task(20)));
        assertThat(line.replan().unassigned()).extracting(Unassigned::reason).containsExactly("shift");
        assertThat(line.stop("a:pickup").leaveAt()).isEqualTo(at("09:00"));
        assertThat(line.stop("a:delivery:0").leaveAt()).isEqualTo(at("15:00"));
        assertThat(line.stop("a:delivery:0").km()).isEqualTo(70);
    }

    @Test
    void whatWasDrivenTodayCountsTowardsTheDailyLimit() {
        Line line = withRules("'maxDrivingPerDay': 'PT5H'")
                .with(truck("t", 0))
                .with(order("a", task(50), task(100)))
                .planned()
                .clock("12:00");
        // 200 of 300 minutes are spent, and this takes 110 before it is even unloaded.
        line.with(order("b", task(10, "12:00", "15:00"), task(110, "12:00", "18:00")));
        assertThat(line.propose().unassigned()).extracting(Unassigned::reason).containsExactly("driving");
    }

    @Test
    void aDrivingBreakFallsInMidLegAndNeverEndsAHead() {
        Line line = withRules("'drivingBreak': {'after': 'PT2H', 'duration': 'PT30M'}")
                .with(truck("t", 0))
                .with(order("a", task(200), task(210)))
                .planned();
        assertThat(line.route("t").head()).extracting(Stop::kind).containsExactly(Stop.Kind.BREAK, Stop.Kind.PICKUP);
        assertThat(line.route("t").head().get(0).location().lon()).isCloseTo(1.2, within(1e-9));
        assertThat(line.clock("09:00").planned().stop("a:pickup").start()).isEqualTo(at("11:50"));
    }

    @Test
    void aRouteDurationCountsFromTheFirstDeparture() {
        Line line = withRules("'maxRouteDuration': 'PT3H'")
                .with(truck("t", 0))
                .with(order("a", task(30), task(70)))
                .planned()
                .clock("08:35");
        assertThat(line.with(order("b", task(80, "08:00", "10:00"), task(90)))
                        .propose()
                        .unassigned())
                .extracting(Unassigned::reason)
                .containsExactly("duration");
    }

    @Test
    void aDriverWhoIsHeldUpPastHisBreaksStillGetsWork() {
        Line line = withRules(LUNCH, NIGHT)
                .with(truck("t", 0))
                .with(order("a", task(30), task(90)))
                .planned()
                .clock("08:20");
        line.report("t", DriverEvent.delayed("1", at("08:20"), at("22:00"))).clock("21:00");
        Plan plan =
                line.with(order("b", task(50, "1 10:00", "1 16:00"), task(60))).replan();
        assertThat(plan.unassigned()).isEmpty();
        assertThat(ofKind(line, Stop.Kind.NIGHT))
                .first()
                .satisfies(night -> assertThat(night.times().stay()).isGreaterThanOrEqualTo(Duration.ofHours(9)));
    }
}
