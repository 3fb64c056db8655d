package io.headway.engine.route;

import static io.headway.engine.Line.DAY;
import static io.headway.engine.Line.LUNCH;
import static io.headway.engine.Line.NIGHT;
import static io.headway.engine.Line.ROAD;
import static io.headway.engine.Line.at;
import static io.headway.engine.Line.calendar;
import static io.headway.engine.Line.haul;
import static io.headway.engine.Line.problem;
import static io.headway.engine.Line.stop;
import static io.headway.engine.Line.truck;
import static org.assertj.core.api.Assertions.assertThat;

import io.headway.engine.model.Costs;
import io.headway.engine.model.Limits;
import io.headway.engine.model.Load;
import io.headway.engine.model.Policy;
import io.headway.engine.model.Problem;
import io.headway.engine.model.Request;
import io.headway.engine.model.RushHours;
import io.headway.engine.model.Start;
import io.headway.engine.model.Stop;
import io.headway.engine.model.Tour;
import io.headway.engine.model.Vehicle;
import io.headway.engine.model.Window;
import io.headway.engine.model.WorkCalendar.Break;
import io.headway.engine.model.WorkCalendar.Kind;
import io.headway.engine.route.Violation.Rule;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** One worked example for each rule. A visit reads: kind, place, day and time of departure, time of start. */
class WorkRulesTest {
    @Test
    void aTruckSetsOffJustInTime() {
        Problem problem = problem(truck(0), Request.of(stop(60, at(9, 0), at(10, 0), 5), stop(90, -5)));
        assertThat(visits(problem))
                .containsExactly("STOP 60 0 08:00 09:00", "STOP 90 0 09:10 09:40", "RETURN 0 0 09:50 11:20");
    }

    @Test
    void aShortMorningIsNotStretchedToLunch() {
        Problem problem = problem(truck(0).calendar(calendar(List.of(), LUNCH)), haul(30, 60));
        assertThat(visits(problem))
                .containsExactly("STOP 30 0 06:00 06:30", "STOP 60 0 06:40 07:10", "RETURN 0 0 07:20 08:20");
    }

    @Test
    void lunchOnALongLegIsAtADepotOnTheWay() {
        // The truck leaves place 10 at 09:10 and would reach 300 at 14:00. It passes the depot at 150 at 11:30.
        Request.Builder request = Request.of(stop(10, at(9, 0), at(9, 0), 5), stop(300, 0, at(15, 0), -5));
        assertThat(visits(problem(truck(0).calendar(calendar(List.of(150), LUNCH)), request)))
                .containsSubsequence("LUNCH 150 0 09:10 11:30", "STOP 300 0 12:15 14:45");
        // With no depot it has to wait for 11:00 where it is, and arrives at 11:45 + 4:50.
        assertThat(broken(problem(truck(0).calendar(calendar(List.of(), LUNCH)), request)))
                .containsExactly(new Violation(Rule.WINDOW, 0, 1, 95));
    }

    @Test
    void theDriverSleepsWhereItCostsLeast() {
        // Between 20 and 100, home is a detour of 40 km and the depot at 60 none.
        Request.Builder overnight =
                Request.of(stop(20, 0, at(12, 0), 5), stop(100, DAY + at(9, 0), DAY + at(10, 0), -5));
        Vehicle.Builder truck = truck(0).calendar(calendar(List.of(60), NIGHT));
        Problem cheapBed = problem(truck.costs(new Costs(0, 1, 0, 30, 0)), overnight);
        Problem dearBed = problem(truck.costs(new Costs(0, 1, 0, 50, 0)), overnight);
        assertThat(visits(cheapBed)).contains("NIGHT 60 0 20:20 21:00");
        assertThat(schedule(cheapBed).pay()).isEqualTo(200 + 30);
        assertThat(visits(dearBed)).contains("NIGHT 0 0 20:40 21:00");
        assertThat(schedule(dearBed).pay()).isEqualTo(240);
    }

    @Test
    void theNightBeforeDaysOffIsAtHomeEvenWithALoad() {
        Break weekend = Break.rest(Kind.HOME, at(21, 0), 540, 3 * DAY + at(6, 0));
        Request.Builder monday = Request.of(stop(100, 0, at(12, 0), 5), stop(110, 3 * DAY, 4 * DAY, -5));
        assertThat(visits(problem(truck(0).calendar(calendar(List.of(100), weekend)), monday)))
                .containsSubsequence("NIGHT 0 0 19:20 21:00", "STOP 110 3 06:00 07:50");
    }

    @Test
    void theGuaranteeIsPaidInFullAndWeighedInTheObjective() {
        Vehicle truck = truck(0).costs(new Costs(7, 2, 300, 0, 0)).build();
        Schedule schedule = schedule(problem(List.of(truck), new Policy(0.25, 0, List.of(), Load.NONE), haul(30, 50)));
        assertThat(schedule.pay()).isEqualTo(7 + 2 * 300);
        assertThat(schedule.objective()).isEqualTo(7 + 2 * (100 + 0.25 * 200));
    }

    @Test
    void kilometresDrivenEarlierTodayCountTowardsTheGuarantee() {
        Start.Worked morning = new Start.Worked(250, 250, at(6, 0), 0, at(6, 0));
        Vehicle.Builder truck = truck(0).start(new Start(30, at(12, 0), at(12, 0), true, false, morning));
        Schedule schedule = schedule(problem(truck.costs(new Costs(0, 1, 300, 0, 0)), haul(30, 50)));
        // 70 km more make 320, of which 300 were owed already.
        assertThat(schedule.pay()).isEqualTo(320);
        assertThat(schedule.objective()).isEqualTo(20);
    }

    @Test
    void aLateStartKeepsTheRouteShortEnough() {
        Request.Builder request = Request.of(stop(30, 0, at(13, 0), 5), stop(60, at(14, 0), at(15, 0), -5));
        // The route ends at 15:10, and the pickup's window lets it begin at 12:30 at the latest: 160 minutes.
        assertThat(visits(problem(truck(0).limits(Limits.NONE.withRouteDuration(160)), request)))
                .startsWith("STOP 30 0 12:30 13:00");
        assertThat(broken(problem(truck(0).limits(Limits.NONE.withRouteDuration(159)), request)))
                .extracting(Violation::rule)
                .containsExactly(Rule.DURATION);
    }

    @Test
    void hourlyPayRemovesWaitingThatCanBeAvoided() {
        Request.Builder request = Request.of(stop(30, 5), stop(60, at(14, 0), at(15, 0), -5));
        Schedule schedule = schedule(problem(truck(0).costs(new Costs(0, 0, 0, 0, 1)), request));
        assertThat(schedule.objective()).isEqualTo(120 + 2 * 10);
    }

    @Test
    void aDrivingBreakFallsInMidLeg() {
        Problem problem = problem(truck(0).end(300).limits(Limits.NONE.withDrivingBreak(270, 45)), haul(0, 300));
        assertThat(visits(problem)).containsSubsequence("BREAK -2 0 06:10 10:40", "STOP 300 0 11:25 11:55");
        assertThat(schedule(problem).visits()).extracting(Visit::distance).containsExactly(0, 270, 30, 0);
    }

    @Test
    void theDailyDrivingLimitEndsTheDayEarly() {
        Vehicle.Builder truck = truck(0).calendar(calendar(List.of(300), NIGHT));
        assertThat(visits(problem(truck, haul(0, 350)))).endsWith("RETURN 0 0 12:10 18:00");
        assertThat(visits(problem(truck.limits(Limits.NONE.withDaily(900, 600)), haul(0, 350))))
                .anyMatch(visit -> visit.startsWith("NIGHT 300"))
                .anyMatch(visit -> visit.startsWith("RETURN 0 1"));
    }

    @Test
    void startTimesWeighOneStopsEarlinessAgainstTheNextOnesLateness() {
        // The stops are 40 minutes apart but both prefer 09:00. Being early at the first is the cheaper fault.
        Window nine = new Window(at(9, 0), at(9, 0));
        Stop pickup = new Stop(30, List.of(Window.ALWAYS), 10, 0, Load.of(5), new Stop.Preference(nine, 1, 1));
        Stop delivery = new Stop(60, List.of(Window.ALWAYS), 10, 0, Load.of(-5), new Stop.Preference(nine, 3, 3));
        Problem problem = problem(truck(0), Request.of(pickup, delivery));
        assertThat(visits(problem)).startsWith("STOP 30 0 07:50 08:20", "STOP 60 0 08:30 09:00");
        assertThat(schedule(problem).preferencePrice()).isEqualTo(40);
    }

    @Test
    void perishableGoodsAreCollectedLate() {
        Request.Builder request = Request.of(stop(30, 5), stop(60, DAY + at(14, 0), DAY + at(15, 0), -5));
        Problem problem = problem(truck(0).calendar(calendar(List.of(), NIGHT)), request.maxRide(60));
        assertThat(visits(problem)).startsWith("STOP 30 1 12:20 12:50", "STOP 60 1 13:30 14:00");
    }

    @Test
    void setupIsSpentOnceForEachVisitToADock() {
        Stop dock = new Stop(30, List.of(Window.ALWAYS), 10, 15, Load.of(1), null);
        Schedule schedule = schedule(
                problem(truck(0), Request.of(dock), Request.of(dock), Request.of(stop(40, 1)), Request.of(dock)));
        assertThat(schedule.visits())
                .extracting(visit -> visit.end() - visit.start())
                .containsExactly(25, 10, 10, 25, 0);
    }

    @Test
    void aLegIsSlowerForThePartOfItInRushHour() {
        // From 06:00, 60 km are driven by 07:00 and the other 30 at half speed.
        RushHours rush = new RushHours(List.of(new RushHours.Period(at(7, 0), at(9, 0), 0.5)));
        Vehicle.Builder truck = Vehicle.of(0, 0, ROAD.during(rush))
                .start(Start.fresh(0, at(6, 0)))
                .capacity(Load.of(5));
        assertThat(visits(problem(truck, haul(90, 90)))).startsWith("STOP 90 0 06:00 08:00");
    }

    private static Tour everyStop(Problem problem) {
        return new Tour(0, IntStream.range(0, problem.stopCount()).toArray());
    }

    private static Schedule schedule(Problem problem) {
        Schedule schedule =
                new Evaluator(Rules.of(problem)).schedule(everyStop(problem)).orElseThrow();
        assertThat(Verifier.check(problem, schedule)).isEmpty();
        return schedule;
    }

    private static List<Violation> broken(Problem problem) {
        Evaluator evaluator = new Evaluator(Rules.of(problem));
        assertThat(evaluator.schedule(everyStop(problem))).isEmpty();
        return Verifier.check(problem, evaluator.force(everyStop(problem)));
    }

    private static List<String> visits(Problem problem) {
        return schedule(problem).visits().stream()
                .map(v -> v.kind() + " " + v.place() + " " + v.leaveAt() / DAY + " " + clock(v.leaveAt()) + " "
                        + clock(v.start()))
                .toList();
    }

    private static String clock(int time) {
        return String.format(Locale.ROOT, "%02d:%02d", time % DAY / 60, time % 60);
    }
}
