package io.headway.execution.live;

import static io.headway.execution.DriverEvent.Type.*;
import static io.headway.execution.Line.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.headway.engine.model.Matrix;
import io.headway.engine.model.Travel;
import io.headway.execution.DriverEvent;
import io.headway.execution.Line;
import io.headway.execution.Snapshot;
import io.headway.execution.Stop;
import io.headway.planning.Plan;
import io.headway.request.RequestStatus;
import io.headway.travel.Roads;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Vehicle 't' leaves km 0 at 08:00, loads 'a' at km 30 from 08:30, unloads at km 90 from 09:40 and is home at 11:20. */
class ReportsTest {
    private static Line planned(String execution) {
        return new Line("'execution': '" + execution + "'")
                .with(truck("t", 0))
                .with(order("a", task(30, "08:00", "09:00"), task(90, "08:00", "10:30")))
                .planned();
    }

    private static Stop.Times times(String leaveAt, String arrival, String start, String end) {
        return new Stop.Times(at(leaveAt), at(arrival), at(start), at(end));
    }

    @Test
    void aStopJoinsTheHeadWhenTheVehicleSetsOffForIt() {
        Line line = planned("assumed").clock("09:50");
        assertThat(line.status("a")).isEqualTo(RequestStatus.DELIVERED);
        assertThat(line.route("t").head()).isEmpty();
        assertThat(ids(line.clock("09:51").route("t").head())).containsExactly("t:return:1");
    }

    @Test
    void anOverdueStopIsFlaggedAndPushesLaterOnesBack() {
        Line line =
                planned("reported").report("t", DEPARTED, "a:pickup", "08:00").clock("09:45");
        assertThat(line.route("t").done()).isEmpty();
        assertThat(line.stop("a:pickup").state())
                .isEqualTo(new Stop.State(Stop.Progress.DEPARTED, Duration.ofMinutes(45), true, "window"));
        // Loaded at 09:55, and an hour's drive to a window that closes at 10:30.
        assertThat(line.stop("a:delivery:0").lateBy()).isEqualTo(Duration.ofMinutes(25));

        line.report("t", COMPLETED, "a:pickup", "08:40").report("t", DEPARTED, "a:delivery:0", "08:50");
        assertThat(line.stop("a:pickup").times()).isEqualTo(times("08:00", "08:30", "08:30", "08:40"));
        assertThat(line.stop("a:delivery:0").state().atRisk()).isFalse();
    }

    @Test
    void eventsGiveTheSameRouteInWhateverOrderTheyCome() {
        List<DriverEvent> events = new ArrayList<>(List.of(
                DriverEvent.atStop("1", DEPARTED, "a:pickup", at("08:05")),
                DriverEvent.atStop("2", ARRIVED, "a:pickup", at("08:45")),
                DriverEvent.atStop("3", COMPLETED, "a:pickup", at("09:00")),
                DriverEvent.atStop("4", DEPARTED, "a:delivery:0", at("09:05")),
                DriverEvent.atStop("5", ARRIVED, "a:delivery:0", at("10:00")),
                DriverEvent.atStop("6", COMPLETED, "a:delivery:0", at("10:20"))));
        Snapshot start = planned("reported").clock("10:20").state();
        Random random = new Random(1);
        for (int round = 0; round < 300; round++) {
            Line line = new Line("").set(start);
            events.forEach(event -> line.report("t", event));
            assertThat(line.route("t").done().stream().map(Stop::times))
                    .as("%s", events.stream().map(DriverEvent::id).toList())
                    .containsExactly(
                            times("08:05", "08:45", "08:45", "09:00"), times("09:05", "10:00", "10:00", "10:20"));
            assertThat(line.status("a")).isEqualTo(RequestStatus.DELIVERED);
            assertThat(line.stop("t:return:1").arrival()).isEqualTo(at("11:50"));
            Collections.shuffle(events, random);
        }
    }

    @Test
    void aPositionMovesTheEstimateAndAnOlderOneDoesNot() {
        Line line =
                planned("reported").report("t", DEPARTED, "a:pickup", "08:00").clock("08:20");
        line.report("t", DriverEvent.position("1", at("08:20"), km(5)))
                .report("t", DriverEvent.position("2", at("08:02"), km(2)));
        assertThat(line.stop("a:pickup").arrival()).isEqualTo(at("08:45"));
        assertThat(line.stop("a:delivery:0").start()).isEqualTo(at("09:55"));
    }

    @Test
    void aSecondDelayReplacesTheFirstAndAvailableEndsIt() {
        Line line = planned("assumed").clock("08:10").report("t", DriverEvent.delayed("1", at("08:10"), at("08:30")));
        assertThat(line.stop("a:pickup").arrival()).isEqualTo(at("08:50"));
        line.clock("08:20").report("t", DriverEvent.delayed("2", at("08:20"), at("09:00")));
        assertThat(line.stop("a:pickup").lateBy()).isEqualTo(Duration.ofMinutes(20));
        line.clock("08:25").report("t", DriverEvent.available("3", at("08:25")));
        assertThat(line.stop("a:pickup").arrival()).isEqualTo(at("08:45"));
    }

    @Test
    void aVehicleThatIsLateKeepsItsLoadAndGoesOnGettingWork() {
        Line line = planned("assumed").clock("08:35").report("t", DriverEvent.delayed("1", at("08:35"), at("10:00")));
        Plan plan = line.with(order("b", task(100), task(50))).replan();
        assertThat(line.stop("a:delivery:0").lateBy()).isEqualTo(Duration.ofMinutes(30));
        assertThat(plan.warnings()).containsExactly("Stop 'a:delivery:0' of vehicle 't' will be 30 min late.");
        assertThat(plan.unassigned()).isEmpty();
    }

    @Test
    void aFailedPickupReopensOrFailsAsTheEventSays() {
        Line failed =
                planned("reported").clock("08:40").report("t", DriverEvent.failed("1", "a:pickup", at("08:40"), false));
        assertThat(failed.status("a")).isEqualTo(RequestStatus.FAILED);
        assertThat(ids(failed.route("t").ahead())).containsExactly("t:return:1");

        Line reopened =
                planned("reported").clock("08:40").report("t", DriverEvent.failed("1", "a:pickup", at("08:40"), true));
        assertThat(reopened.status("a")).isEqualTo(RequestStatus.OPEN);
        assertThat(ids(reopened.planned().route("t").ahead()))
                .containsExactly("a:pickup~2", "a:delivery:0~2", "t:return:1");
        assertThatThrownBy(() -> reopened.report("t", COMPLETED, "a:pickup", "08:40"))
                .hasMessageContaining("already reported as failed");
    }

    @Test
    void aPickupThatWasAssumedCanStillFail() {
        Line line =
                planned("assumed").clock("09:00").report("t", DriverEvent.failed("1", "a:pickup", at("08:40"), true));
        assertThat(line.status("a")).isEqualTo(RequestStatus.OPEN);
        assertThat(line.route("t").ahead()).extracting(Stop::kind).containsExactly(Stop.Kind.RETURN);
    }

    @Test
    void theGoodsOfAFailedDeliveryStayOnBoard() {
        Line again = planned("assumed")
                .clock("09:45")
                .report("t", DriverEvent.failed("1", "a:delivery:0", at("09:45"), true));
        assertThat(again.status("a")).isEqualTo(RequestStatus.ON_BOARD);
        assertThat(ids(again.route("t").ahead())).containsExactly("a:delivery:0~2", "t:return:1");

        Line spoiled = planned("assumed")
                .clock("09:45")
                .report("t", DriverEvent.failed("1", "a:delivery:0", at("09:45"), false));
        assertThat(spoiled.status("a")).isEqualTo(RequestStatus.FAILED);
        assertThat(spoiled.stop("a:delivery:0").load()).isEqualTo(pallets(4));
        assertThat(spoiled.with(order("b", task(80), task(70), task(60)))
                        .propose()
                        .unassigned())
                .hasSize(1);
    }

    @Test
    void aBreakdownReopensWhatIsNotCollectedAndFlagsWhatIs() {
        Line line = planned("assumed")
                .with(order("b", task(90), task(10)))
                .planned()
                .clock("09:10");
        line.report("t", DriverEvent.breakdown("1", at("09:10"))).clock("15:00");
        assertThat(line.status("b")).isEqualTo(RequestStatus.OPEN);
        assertThat(line.status("a")).isEqualTo(RequestStatus.ON_BOARD);
        assertThat(line.stop("a:delivery:0").state().risk()).isEqualTo("breakdown");
        assertThat(line.replan().warnings()).containsExactly("Vehicle 't' has broken down with a on board.");

        // It stands at km 60. A breakdown that is older than the repair changes nothing.
        line.report("t", DriverEvent.available("2", at("15:00"))).report("t", DriverEvent.breakdown("3", at("14:00")));
        assertThat(line.stop("a:delivery:0").times()).isEqualTo(times("15:00", "15:30", "15:30", "15:40"));
    }

    @Test
    void cancellingTheStopThatIsDrivenToTurnsTheVehicleWhereItIs() {
        Line line = planned("assumed").clock("08:20").cancel("a");
        assertThat(line.route("t").lastDone().km()).isEqualTo(20);
        assertThat(line.stop("t:return:1").times()).isEqualTo(times("08:20", "08:40", "08:40", "08:40"));
    }

    @Test
    void onBoardOnlyTheDeliveriesCanChange() {
        Line line = planned("assumed").clock("09:00");
        assertThatThrownBy(() -> line.cancel("a")).hasMessageContaining("on board");
        assertThatThrownBy(() -> line.with(order("a", task(31), task(90)))).hasMessageContaining("only its deliveries");
        line.with(order("a", task(30, "08:00", "09:00"), task(40), task(20)));
        assertThat(line.route("t").ahead()).extracting(Stop::km).containsExactly(10.0, 20.0, 20.0);
    }

    @Test
    void aRouteIsCheckedAgainWhenAStopLeavesIt() {
        // The direct road from km 0 to km 60 takes five hours, the way through km 30 one.
        Roads detour = (places, profile, origin, until) -> {
            Travel plain = ROAD.measure(places, profile, origin, until).travel();
            Matrix times = Matrix.of(
                    places.size(),
                    (from, to) ->
                            places.get(from).equals(km(0)) && places.get(to).equals(km(60))
                                    ? 18_000
                                    : plain.time(from, to));
            return new Roads.Measured(Travel.of(times, plain.distances()), List.of());
        };
        Line line = new Line("")
                .with(detour)
                .with(truck("t", 0))
                .with(order("a", task(30), task(30)))
                .with(order("b", task(60, "08:00", "10:00"), task(70)))
                .planned();
        assertThat(line.stop("b:pickup").state().atRisk()).isFalse();
        assertThat(line.cancel("a").stop("b:pickup").lateBy()).isEqualTo(Duration.ofHours(3));
    }
}
