package io.headway.engine;

import static io.headway.engine.Line.LUNCH;
import static io.headway.engine.Line.NIGHT;
import static io.headway.engine.Line.at;
import static io.headway.engine.Line.calendar;
import static io.headway.engine.Line.haul;
import static io.headway.engine.Line.problem;
import static io.headway.engine.Line.stop;
import static io.headway.engine.Line.truck;
import static org.assertj.core.api.Assertions.assertThat;

import io.headway.engine.model.Costs;
import io.headway.engine.model.Load;
import io.headway.engine.model.Matrix;
import io.headway.engine.model.Policy;
import io.headway.engine.model.Problem;
import io.headway.engine.model.Request;
import io.headway.engine.model.Start;
import io.headway.engine.model.Tour;
import io.headway.engine.model.Travel;
import io.headway.engine.model.Vehicle;
import io.headway.engine.route.Evaluator;
import io.headway.engine.route.Rules;
import io.headway.engine.route.Schedule;
import io.headway.engine.route.Verifier;
import io.headway.engine.route.Violation;
import io.headway.engine.route.Violation.Rule;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SolverTest {
    private static final Settings QUICK =
            Settings.of(Duration.ofMinutes(5)).withThreads(1).withIterations(400);

    private static Result solve(Problem problem, Tour... standing) {
        return Solver.solve(problem, QUICK, new Hints(List.of(standing), List.of()), Observer.NONE);
    }

    private static Start underWay(int place, int time) {
        return new Start(place, time, time, true, false, Start.Worked.NOTHING);
    }

    private static Request.Builder carried(int place, int due) {
        return Request.of(stop(place, 0, due, -1)).startLoad(Load.of(1)).carriedBy(0);
    }

    @Test
    void aCarriedLoadIsAsLittleLateAsItCanBeAndTheTruckGetsMoreWork() {
        // From 100 at noon, 130 is reached at 12:30. Going by way of 90 first would make it 13:00.
        Result result = solve(problem(
                truck(0).start(underWay(100, at(12, 0))),
                carried(130, at(12, 10)),
                carried(90, at(18, 0)),
                haul(110, 20)));
        assertThat(result.unavoidable()).containsExactly(new Violation(Rule.WINDOW, 0, 0, 20));
        assertThat(result.solution().tours()).containsExactly(new Tour(0, 0, 2, 1, 3));
    }

    @Test
    void aDriverWhoCannotReachABedInTimeStillGetsTomorrowsWork() {
        Vehicle.Builder late = truck(0).start(underWay(100, at(20, 30))).calendar(calendar(List.of(), NIGHT));
        Result result = solve(problem(late, haul(10, 20)));
        assertThat(result.unavoidable()).containsExactly(new Violation(Rule.NIGHT, 0, -1, 70));
        assertThat(result.solution().unassigned()).isEmpty();
    }

    @Test
    void aLoadWithNoRoadToItsDeliveryDoesNotSpoilTheRest() {
        Matrix times = Matrix.of(4, (a, b) -> b == 3 ? Travel.NO_ROAD : 10);
        Travel roads = Travel.of(times, Matrix.of(4, (a, b) -> 10));
        Vehicle stuck = Vehicle.of(0, 0, roads)
                .start(underWay(1, 0))
                .capacity(Load.of(10))
                .build();
        Vehicle free = Vehicle.of(1, 0, roads).capacity(Load.of(10)).build();
        Result result = solve(problem(List.of(stuck, free), Policy.NONE, carried(3, 500), haul(1, 2)));
        assertThat(result.solution().tours()).containsExactly(new Tour(0, 0), new Tour(1, 1, 2));
        assertThat(result.unavoidable()).extracting(Violation::rule).containsExactly(Rule.NO_ROAD);
        assertThat(result.proof().optimal()).isFalse();
    }

    @Test
    void eachRequestLeftOutHasItsReason() {
        Result result = solve(problem(
                truck(0).calendar(calendar(List.of(), LUNCH, NIGHT)),
                Request.of(stop(10, 13), stop(20, -13)),
                haul(10, 20).requires(Set.of("crane")),
                Request.of(stop(100, 0, at(7, 0), 1), stop(20, -1)),
                Request.of(stop(10, at(22, 0), at(23, 0), 1), stop(20, -1)),
                Request.of(stop(10, at(10, 30), at(10, 30), 1), stop(200, 0, at(14, 0), -1)),
                Request.of(stop(30, at(7, 0), at(7, 0), 1), stop(20, -1)).priority(1),
                Request.of(stop(60, at(7, 0), at(7, 0), 1), stop(20, -1)),
                haul(30, 100).penalty(100.0)));
        assertThat(result.solution().unassigned()).containsExactly(0, 1, 2, 3, 4, 6, 7);
        assertThat(IntStream.range(0, 5)
                        .mapToObj(r -> result.reasons().get(r).obstacle().rule()))
                .containsExactly(Rule.CAPACITY, Rule.FEATURE, Rule.WINDOW, Rule.NIGHT, Rule.LUNCH);
        assertThat(result.reasons().get(0).obstacle().excess()).isEqualTo(3);
        assertThat(result.reasons().get(2).obstacle().excess()).isEqualTo(40);
        assertThat(result.reasons().get(6).kind()).isEqualTo(Reason.Kind.CROWDED_OUT);
        // The truck goes to 30 anyway, so the trip to 100 adds twice 70 km.
        assertThat(result.reasons().get(7)).isEqualTo(new Reason(Reason.Kind.NOT_WORTH_IT, null, 140));
    }

    @Test
    void theStandingPlanWinsATieEvenWhenNewWorkComes() {
        List<Vehicle> alike =
                IntStream.range(0, 3).mapToObj(t -> truck(t).build()).toList();
        Problem problem = problem(alike, Policy.NONE, haul(10, 50), haul(20, 30));
        assertThat(solve(problem, new Tour(2, 0, 1)).solution().tours()).containsExactly(new Tour(2, 0, 2, 3, 1));
    }

    @Test
    void earlierServiceWinsATie() {
        List<Vehicle> trucks = List.of(truck(0).start(Start.fresh(0, at(9, 0))).build(), truck(1).build());
        assertThat(solve(problem(trucks, Policy.NONE, haul(10, 50))).solution().tours())
                .containsExactly(new Tour(1, 0, 1));
    }

    @Test
    void aRequestChangesTruckOnlyIfThatSavesMoreThanThePenalty() {
        // The dear truck drives the 100 km for 30 more.
        List<Vehicle> trucks = List.of(truck(0).costs(Costs.of(0, 1.3)).build(), truck(1).build());
        for (int penalty : new int[] {29, 31}) {
            Problem problem = problem(
                    trucks,
                    new Policy(1, penalty, List.of(), Load.NONE),
                    haul(10, 50).standingOn(0));
            assertThat(solve(problem, new Tour(0, 0, 1)).solution().tours())
                    .containsExactly(new Tour(penalty < 30 ? 1 : 0, 0, 1));
        }
    }

    @Test
    void hiresTheCheapestTrucksThatMakeUpTheCapacity() {
        // 24 is best made of two twelves at 50, though the twenty at 70 is the cheapest by the unit.
        int[][] offers = {{20, 70}, {12, 50}, {12, 50}};
        List<Vehicle> trucks = IntStream.range(0, 3)
                .mapToObj(t -> truck(t).capacity(Load.of(offers[t][0]))
                        .costs(Costs.of(offers[t][1], 1))
                        .forHire(true)
                        .build())
                .toList();
        Result result = solve(problem(trucks, new Policy(1, 0, List.of(), Load.of(24)), haul(10, 20)));
        assertThat(result.solution().objective()).isEqualTo(100 + 40);
        assertThat(result.solution().standby()).hasSize(1);
    }

    @Test
    void aTruckWaitsAtItsLastStopAsLongAsItsHoursAllow() {
        record Case(int waits, int until, int leaves) {}
        for (Case given : List.of(new Case(0, 1000, 430), new Case(200, 1000, 630), new Case(200, 560, 510))) {
            Vehicle truck =
                    truck(0).waitBeforeReturn(given.waits).until(given.until).build();
            Problem problem = problem(List.of(truck), Policy.NONE, haul(10, 50));
            Schedule schedule = new Evaluator(Rules.of(problem)).force(new Tour(0, 0, 1));

            assertThat(schedule.visits().get(2).leaveAt()).isEqualTo(given.leaves);
            assertThat(Verifier.check(problem, schedule)).isEmpty();
        }
    }

    @Test
    void quotesTheCheapestTrucksFirst() {
        List<Vehicle> trucks = List.of(truck(0).build(), truck(1).build());
        Problem problem = problem(trucks, Policy.NONE, haul(10, 50), haul(20, 60));
        Hints standing = new Hints(List.of(new Tour(1, 0, 1)), List.of());
        assertThat(Solver.quote(problem, standing, 1, 5))
                .extracting(quote -> quote.tour().vehicle())
                .containsExactly(1, 0);
    }

    @Test
    void aLargeRunRepeatsExactlyAndImprovesOnItsFirstPlan() {
        Problem problem = large();
        List<Observer.Progress> reports = new ArrayList<>();
        Settings settings = QUICK.withStrategy(Strategy.SEARCH).withIterations(6000);
        Result first = Solver.solve(problem, settings, Hints.NONE, new Observer() {
            @Override
            public void progressed(Progress progress) {
                reports.add(progress);
            }
        });
        assertThat(first.solution().unassigned()).isEmpty();
        assertThat(first.solution().objective())
                .isLessThan(0.95 * reports.get(0).objective());
        assertThat(Solver.solve(problem, settings, Hints.NONE, Observer.NONE).solution())
                .isEqualTo(first.solution());
    }

    @Test
    void stopsWhenAskedWithAWholePlan() {
        Result result = Solver.solve(large(), Settings.of(Duration.ofDays(1)), Hints.NONE, new Observer() {
            @Override
            public boolean stopRequested() {
                return true;
            }
        });
        assertThat(result.solution().unassigned()).isEmpty();
    }

    /** Large enough to be worked in districts. */
    private static Problem large() {
        Random random = new Random(1);
        Request.Builder[] requests = new Request.Builder[400];
        for (int r = 0; r < requests.length; r++) {
            int opens = at(8, 0) + random.nextInt(400);
            requests[r] = Request.of(
                    stop(random.nextInt(100), opens, opens + 60, 3), stop(random.nextInt(100), opens, opens + 240, -3));
        }
        return problem(
                IntStream.range(0, 120)
                        .mapToObj(t -> truck(t).costs(Costs.of(50, 1)).build())
                        .toList(),
                Policy.NONE,
                requests);
    }

    @Test
    void everyStrategyEndsWithAPlanWhateverTheHintsAndHoweverLateTheTrucks() {
        List<Strategy> strategies = List.of(Strategy.values());
        int eased = 0;
        for (int seed = 0; seed < Integer.getInteger("problems", 400); seed++) {
            Random random = new Random(seed);
            Set<RandomProblems.Feature> features = RandomProblems.any(random);
            features.add(RandomProblems.Feature.CARRIED);
            Problem problem = delayed(RandomProblems.next(random, 6, features), random.nextInt(700));
            List<Tour> junk = IntStream.range(0, 3)
                    .mapToObj(t -> new Tour(
                            random.nextInt(4),
                            random.ints(random.nextInt(6), 0, problem.stopCount())
                                    .toArray()))
                    .toList();
            Settings settings = QUICK.withIterations(60).withStrategy(strategies.get(seed % strategies.size()));
            Result result = Solver.solve(problem, settings, new Hints(junk, junk), Observer.NONE);
            assertThat(result.solution().unassigned()).as("seed %d", seed).noneMatch(r -> problem.request(r)
                    .carried());
            assertThat(result.reasons().keySet())
                    .containsExactlyInAnyOrderElementsOf(result.solution().unassigned());
            assertThat(result.unavoidable())
                    .as("seed %d", seed)
                    .allMatch(broken -> broken.rule() != Rule.ARITHMETIC
                            && problem.vehicle(broken.vehicle()).start().underWay())
                    .allMatch(broken -> broken.rule() != Rule.WINDOW
                            || problem.request(problem.requestOf(broken.stop())).carried());
            eased += result.unavoidable().isEmpty() ? 0 : 1;
        }
        assertThat(eased).isGreaterThan(50);
    }

    private static Problem delayed(Problem problem, int delay) {
        List<Vehicle> vehicles = new ArrayList<>();
        for (Vehicle vehicle : problem.vehicles()) {
            Start start = vehicle.start();
            Start later = new Start(
                    start.place(), start.time() + delay, start.idleSince() + delay, true, false, start.worked());
            vehicles.add(start.underWay() ? vehicle.toBuilder().start(later).build() : vehicle);
        }
        return new Problem(vehicles, problem.requests(), problem.policy());
    }
}
