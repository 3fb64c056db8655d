package io.headway.planning.solve;

import static io.headway.execution.Line.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.headway.engine.model.Matrix;
import io.headway.engine.model.Tour;
import io.headway.engine.model.Travel;
import io.headway.execution.Line;
import io.headway.execution.Stop;
import io.headway.execution.live.Amendments;
import io.headway.fleet.Depot;
import io.headway.fleet.TimeWindow;
import io.headway.fleet.Vehicle;
import io.headway.fleet.VehicleCosts;
import io.headway.planning.Column;
import io.headway.planning.Plan;
import io.headway.planning.Proposal;
import io.headway.planning.RunOptions;
import io.headway.planning.Unassigned;
import io.headway.request.Request;
import io.headway.request.RequestStatus;
import io.headway.request.Task;
import io.headway.travel.Roads;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PlannerTest {
    private static Vehicle.Builder daily(String id, double fixed) {
        return truck(id, 0).hiring(Vehicle.Hiring.DAILY).costs(new VehicleCosts(fixed, 1.0, 0, 0, 0));
    }

    private static Plan wanting(Line line, int pallets) {
        return line.propose(options -> options.withCapacityTomorrow(pallets(pallets)))
                .plan();
    }

    @Test
    void aVehicleWaitsWhereItIsAndLaterRequestsAreDeferred() {
        Line line = new Line("")
                .with(truck("t", 0))
                .with(order("a", task(30, "12:00", "13:00"), task(40)))
                .with(order("later", task(30, "1 03:00", "1 04:00"), task(40)));
        assertThat(line.replan().deferred()).containsExactly("later");
        assertThat(line.route("t").head()).isEmpty();
        assertThat(line.stop("a:pickup").leaveAt()).isEqualTo(at("11:30"));
        assertThat(line.clock("10:31").replan().deferred()).isEmpty();
        assertThat(ids(line.route("t").head())).containsExactly("a:pickup");
    }

    @Test
    void aHeadAndWhatItCarriesStayWhenABetterVehicleAppears() {
        Line line = new Line("")
                .with(truck("far", 0))
                .with(order("a", task(100), task(200)))
                .planned();
        List<Stop> head = line.route("far").head();
        line.with(truck("near", 100)).with(order("b", task(120), task(130))).planned();
        assertThat(line.route("far").head()).isEqualTo(head);
        assertThat(ids(line.route("far").tail())).contains("a:delivery:0", "b:pickup");
    }

    @Test
    void legsThatBeginBeforeThePlanTakesEffectCountAsHead() {
        Line line = new Line("'planning': {'headLength': 'PT0S'}")
                .with(truck("far", 0))
                .with(order("a", task(100, "09:41", "12:00"), task(110)))
                .planned();
        line.with(truck("near", 100));
        assertThat(line.propose().assignments()).containsEntry("a", "near");
        Plan slow =
                line.propose(options -> options.withLead(Duration.ofMinutes(2))).plan();
        assertThat(line.clock("08:02").accept(slow).assignments()).containsEntry("a", "far");
    }

    @Test
    void legsFromAndToADepotCountForLessEarlyInTheDay() {
        Line line = new Line("'planning': {'depotLegDiscount': 0.3}")
                .with(new Depot("yard", km(0), false, null))
                .with(Vehicle.of("t").depot("yard").capacity(pallets(10)))
                .with(order("a", task(40), task(60)));
        // At 08:00 two thirds of the day are left, so a fifth of the 100 km out and home is not counted.
        assertThat(line.propose().objective()).isEqualTo(20 + 80.0);
        assertThat(line.propose().cost().total()).isEqualTo(120.0);
        // At 12:00 a quarter of this shift is left.
        line.with(Vehicle.of("t")
                .depot("yard")
                .capacity(pallets(10))
                .shifts(List.of(new TimeWindow(at("03:00"), at("15:00")))));
        assertThat(line.clock("12:00").propose().objective()).isEqualTo(20 + 92.5);
    }

    @Test
    void aDiscountOnDepotLegsSendsOutASecondVehicle() {
        // One truck or two drive 240 km, so the fixed cost of 5 decides. The discount saves two trucks 40, and one 20.
        Map.of(0.0, 1, 0.3, 2).forEach((discount, trucks) -> {
            Line line = new Line("'planning': {'depotLegDiscount': " + discount + "}")
                    .with(new Depot("yard", km(100), false, null))
                    .with(order("east", task(140), task(160)))
                    .with(order("west", task(60), task(40)));
            List.of("t1", "t2")
                    .forEach(id -> line.with(Vehicle.of(id)
                            .depot("yard")
                            .capacity(pallets(10))
                            .costs(new VehicleCosts(5, 1.0, 0, 0, 0))));
            assertThat(line.propose().totals().vehicles()).isEqualTo(trucks);
        });
    }

    @Test
    void aChangePenaltyKeepsARequestWhereItIsAndTheGainSaysWhatARunSaves() {
        Map.of(199, 1.0, 201, 0.0).forEach((penalty, gain) -> {
            Line line = new Line("'planning': {'changePenalty': " + penalty + "}")
                    .with(truck("far", 0))
                    .with(order("a", task(100, "14:00", "15:00"), task(110)))
                    .planned()
                    .with(truck("near", 100));
            Proposal proposal = line.propose(options -> options);
            assertThat(proposal.gain()).isCloseTo(gain, within(1e-6));
            assertThat(proposal.plan().assignments()).containsEntry("a", gain > 0 ? "near" : "far");
        });
    }

    @Test
    void theGuaranteeWeightBlendsTheObjectiveAndLeavesThePayAlone() {
        Plan plan = new Line("'planning': {'guaranteeWeight': 0.25}")
                .with(truck("t", 0).costs(new VehicleCosts(0, 1.0, 100, 0, 30)))
                .with(order("a", task(10), task(20)))
                .propose();
        // 40 km and an hour's duty; 60 km are not earned.
        assertThat(plan.cost().total()).isEqualTo(130);
        assertThat(plan.objective()).isEqualTo(85);
    }

    @Test
    void eachRequestLeftOutHasItsOwnReason() {
        Roads island = (places, profile, origin, until) -> {
            Travel plain = ROAD.measure(places, profile, origin, until).travel();
            Matrix times = Matrix.of(
                    places.size(), (from, to) -> places.get(to).equals(km(7)) ? Travel.NO_ROAD : plain.time(from, to));
            return new Roads.Measured(Travel.of(times, plain.distances()), List.of());
        };
        Plan plan = new Line("")
                .with(island)
                .with(truck("t", 0))
                .with(order("served", task(50, "09:00", "09:00"), task(60)).priority(1))
                .with(order("crowdedOut", task(-50, "09:00", "09:00"), task(-60)))
                .with(order("tooLarge", task(1), task(2), task(3), task(4)))
                .with(order("missingFeature", task(1), task(2)).requires(Set.of("crane")))
                .with(order("window", task(100, "08:00", "09:00"), task(2)))
                .with(order("unreachable", task(7), task(2)))
                .with(order("ride", task(1), task(41)).maxRide(Duration.ofMinutes(30)))
                .with(order("notWorthIt", task(200), task(210)).penalty(5.0))
                .propose();
        assertThat(plan.unassigned()).hasSize(7).allSatisfy(left -> assertThat(left.reason())
                .isEqualTo(left.request()));
        assertThat(plan.unassigned())
                .extracting(Unassigned::mend)
                .anyMatch(mend -> mend.startsWith("Extend that window by 40 min"));
        assertThat(plan.objective()).isEqualTo(125);
        assertThat(new Line("").with(order("a", task(1), task(2))).propose().unassigned())
                .extracting(Unassigned::reason)
                .containsExactly("noVehicle");
    }

    @Test
    void aDailyVehicleStartsWithTheNextWorkingDay() {
        Line line = new Line("'workRules': {" + WEEKEND + "}")
                .with(daily("d", 100))
                .clock("1 15:00")
                .with(order("a", task(10), task(20)));
        Plan plan = line.replan();
        assertThat(plan.hire()).containsExactly("d");
        assertThat(plan.cost().total()).isEqualTo(140);
        assertThat(line.route("d").hiredFrom()).isEqualTo(at("4 00:00"));
        assertThat(line.stop("a:pickup").leaveAt()).isEqualTo(at("4 00:00"));
    }

    @Test
    void capacityTomorrowHiresTheCheapestAndReleasesOnlyWhatIsSpare() {
        Line line = new Line("")
                .with(truck("own", 500))
                .with(daily("cheap", 50))
                .with(daily("fair", 80))
                .with(daily("dear", 200));
        assertThat(line.accept(wanting(line, 25)).hire()).containsExactly("cheap", "fair");
        assertThat(line.clock("1 08:00").propose().release()).isEmpty();
        assertThat(wanting(line, 25).release()).isEmpty();
        assertThat(wanting(line, 45).warnings())
                .containsExactly("With every vehicle hired, the next working day still lacks 5 pallets.");

        line.with(order("a", task(10), task(20)).pinnedTo("cheap"));
        assertThat(line.accept(wanting(line, 0)).release()).containsExactly("fair");
        assertThat(line.route("fair").hiredFrom()).isNull();
    }

    @Test
    void nobodyIsReleasedJustToHireAnother() {
        Line line =
                new Line("").with(daily("plain", 10)).with(daily("crane", 10).features(Set.of("crane")));
        line.set(Amendments.hire(line.state(), List.of("plain"), at("00:00")))
                .with(order("a", task(1), task(2)).requires(Set.of("crane")));
        assertThat(wanting(line, 10))
                .extracting(Plan::hire, Plan::release)
                .containsExactly(List.of("crane"), List.of());
    }

    @Test
    void aVehicleChoosesItsDepotWithinTheCapsAndKeepsItOnceItHasLeft() {
        Line line = new Line("").with(new Depot("west", km(0), false, null)).with(new Depot("east", km(100), false, 1));
        for (String id : List.of("t", "u")) {
            line.with(truck(id, 0).home(null).depots(List.of("west", "east")));
        }
        line.with(order("a", task(110, "08:10", "08:10"), task(200))).planned().clock("08:30");
        line.with(order("b", task(90, "10:00", "10:00"), task(80))).planned();
        assertThat(line.stop("a:pickup").km()).isEqualTo(10);
        assertThat(line.stop("b:pickup").km()).isEqualTo(90);
        assertThat(Stream.of("t", "u").map(id -> line.stop(id + ":return:1").location()))
                .containsExactlyInAnyOrder(km(0), km(100));
    }

    @Test
    void aVehicleThatIsPromisedItsReturnStillFillsItsDepot() {
        Line line = new Line("'planning': {'headLength': 'PT3H'}")
                .with(new Depot("west", km(0), false, null))
                .with(new Depot("east", km(100), false, 1));
        for (String id : List.of("t", "u")) {
            line.with(truck(id, 0).home(null).depots(List.of("west", "east")));
        }
        line.with(order("a", task(110, "08:10", "08:10"), task(170))).planned().clock("08:05");
        line.with(order("b", task(90, "10:00", "10:00"), task(80))).planned();
        assertThat(line.stop("b:pickup").km()).isEqualTo(90);
    }

    @Test
    void goodsWithNoPickupLeaveWithTheVehicleAndThoseWithNoDeliveryComeBackWithIt() {
        Line line = new Line("")
                .with(truck("t", 0))
                .with(order("out", null, task(100, "14:00", "15:00")))
                .with(Request.of("back").pickup(task(10, "08:00", "09:00").withLoad(pallets(3))))
                .planned();
        assertThat(line.status("out")).isEqualTo(RequestStatus.COMMITTED);
        assertThat(line.clock("08:01").status("out")).isEqualTo(RequestStatus.ON_BOARD);
        assertThat(line.with(order("missed", null, task(20, "08:00", "12:00")))
                        .replan()
                        .unassigned())
                .extracting(Unassigned::reason)
                .containsExactly("depotLoad");
        assertThat(line.route("t").ahead()).extracting(Stop::load).containsExactly(pallets(7), pallets(3), pallets(0));
        assertThat(line.clock("15:00").status("back")).isEqualTo(RequestStatus.ON_BOARD);
        assertThat(line.clock("16:00").status("back")).isEqualTo(RequestStatus.DELIVERED);
    }

    @Test
    void aRouteCanEndElsewhereOrAtItsLastStopAndTheNextBeginsThere() {
        Line open = new Line("")
                .with(truck("t", 0).openEnd(true).speedFactor(2))
                .with(order("a", task(20), task(60)))
                .planned();
        assertThat(open.route("t").ahead()).extracting(Stop::end).containsExactly(at("08:20"), at("08:50"));
        assertThat(open.clock("12:00")
                        .with(order("b", task(70), task(80)))
                        .planned()
                        .stop("b:pickup")
                        .km())
                .isEqualTo(10);

        Line away = new Line("")
                .with(truck("t", 0).end(new Vehicle.End(null, km(100))))
                .with(order("a", task(20), task(60)))
                .planned();
        assertThat(away.stop("t:return:1").location()).isEqualTo(km(100));
        assertThat(away.clock("12:00").planned().route("t").ahead()).isEmpty();
    }

    @Test
    void setupIsSpentOnceAtADockAlsoAcrossTheEndOfAHead() {
        Task dock = task(90).withSetupTime(Duration.ofMinutes(15));
        Line line = new Line("")
                .with(truck("t", 0))
                .with(order("a", dock, task(100)))
                .planned();
        line.with(order("b", dock, task(100))).planned();
        assertThat(Stream.of("a:pickup", "b:pickup")
                        .map(id -> line.stop(id).times().stay().toMinutes()))
                .containsExactly(25L, 10L);
    }

    @Test
    void aPreferredWindowDelaysTheStartAndALongestRideOutlastsThePickup() {
        Task preferred = task(10).withPreferred(new Task.Preferred(at("10:00"), at("11:00"), 60, 60));
        Line line = new Line("")
                .with(truck("t", 0))
                .with(order("a", preferred, task(100)).maxRide(Duration.ofMinutes(95)))
                .planned();
        assertThat(line.stop("a:pickup").start()).isEqualTo(at("10:00"));
        // On the way, but its ten minutes would make the ride too long.
        line.clock("10:05").with(order("b", task(50), task(40))).planned();
        assertThat(line.stop("a:delivery:0").start()).isEqualTo(at("11:40"));
    }

    @Test
    void diversionTurnsAMovingVehicleAndOtherwiseLeavesItsHead() {
        for (boolean diversion : List.of(true, false)) {
            Line line = new Line("'planning': {'headLength': 'PT0S', 'diversion': " + diversion + "}")
                    .with(truck("t", 0))
                    .with(order("a", task(100), task(110)))
                    .planned()
                    .clock("08:20");
            assertThat(ids(line.planned().route("t").head())).containsExactly("a:pickup");
            Plan plan = line.with(order("urgent", task(30, "08:00", "08:35"), task(40)))
                    .replan();
            assertThat(plan.unassigned()).hasSize(diversion ? 0 : 1);
            if (diversion) {
                assertThat(line.stop("urgent:pickup").times().arrival()).isEqualTo(at("08:30"));
                assertThat(line.clock("23:00").route("t").done().stream()
                                .mapToDouble(Stop::km)
                                .sum())
                        .isEqualTo(220);
            }
        }
    }

    @Test
    void theLastRunsColumnsAreRepairedForTheNext() {
        Line line = new Line("")
                .with(truck("t", 0))
                .with(order("a", task(10), task(20)))
                .with(order("b", task(30), task(40)));
        List<Column> kept = List.of(
                new Column("t", null, List.of("a:pickup", "gone:pickup", "a:delivery:0", "gone:delivery:0")),
                new Column("sold", null, List.of("b:pickup", "b:delivery:0")));
        assertThat(Planner.problem(
                                line.state(), RunOptions.of(line.state(), QUICK).withColumns(kept))
                        .hints()
                        .columns())
                .containsExactly(new Tour(0, 0, 1));
    }
}
