package io.headway.planning.edit;

import static io.headway.execution.Line.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.headway.api.Refusal;
import io.headway.execution.DriverEvent;
import io.headway.execution.Line;
import io.headway.execution.Snapshot;
import io.headway.execution.Stop;
import io.headway.planning.Breach;
import io.headway.planning.Plan;
import io.headway.planning.Unassigned;
import io.headway.request.RequestStatus;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** 'west' lives at km 0 and has 'a' and 'b' in its tail; 'east' lives at km 200. */
class EditorTest {
    private final Line line = new Line("")
            .with(truck("west", 0))
            .with(truck("east", 200))
            .with(order("a", task(10, "10:00", "10:30"), task(20)))
            .with(order("b", task(30, "10:30", "14:00"), task(40)))
            .planned();

    private Editor.Edited edit(String... edits) {
        return Editor.ofLive(line.state(), List.of())
                .apply(Stream.of(edits).map(edit -> read(edit, Edit.class)).toList());
    }

    @Test
    void aMoveComesBackTimedAndCosted() {
        Editor.Edited edited = edit("{'type': 'move', 'request': 'b', 'vehicle': 'east'}");
        assertThat(edited.plan().violations()).isEmpty();
        // From 80 km to 40 + 340.
        assertThat(edited.comparison().change().cost()).isEqualTo(300);
        assertThat(edited.comparison().moves()).containsExactly(new Comparison.Move("b", "west", "east"));
        assertThat(edited.comparison().promised())
                .extracting(Comparison.Promise::vehicle)
                .containsExactly("east");
    }

    @Test
    void anEditThatBreaksARuleListsItAndTakesForce() {
        Plan plan = edit("{'type': 'move', 'request': 'a', 'vehicle': 'east'}").plan();
        assertThat(plan.violations())
                .containsExactly(new Breach(
                        "window",
                        "east",
                        "a:pickup",
                        "Vehicle 'east', pickup of 'a': the window is missed by 40 min.",
                        false));
        assertThatThrownBy(() -> line.accept(plan)).hasMessageContaining("missed by 40 min");
        line.set(Acceptance.accept(line.state(), plan, true).snapshot());
        assertThat(line.stop("a:pickup").lateBy()).isEqualTo(Duration.ofMinutes(40));
        assertThat(line.replan().violations()).isEmpty();
    }

    @Test
    void anOverloadIsNamedInItsDimension() {
        line.with(order("c", task(50), task(60), task(70)));
        assertThat(edit("{'type': 'move', 'request': 'c', 'vehicle': 'west', 'positions': [3, 5, 6]}")
                        .plan()
                        .violations())
                .extracting(Breach::message)
                .containsExactly("Vehicle 'west', pickup of 'c': the load is over capacity by 2 pallets.");
    }

    @Test
    void theOrderOfARequestsStopsCanNeverBeChanged() {
        assertThatThrownBy(
                        () -> edit(
                                "{'type': 'reorder', 'vehicle': 'west', 'stops': ['a:delivery:0', 'a:pickup', 'b:pickup', 'b:delivery:0']}"))
                .hasMessageContaining("edits[0].stops");
        assertThatThrownBy(() -> edit("{'type': 'move', 'request': 'a', 'vehicle': 'west', 'positions': [1, 0]}"))
                .hasMessageContaining("edits[0].positions");
        assertThatThrownBy(() -> edit("{'type': 'reorder', 'vehicle': 'west', 'stops': ['a:pickup']}"))
                .isInstanceOf(Refusal.class);
    }

    @Test
    void stopsGoWhereThePlannerPutsThem() {
        List<String> nested = List.of("a:pickup", "b:pickup", "b:delivery:0", "a:delivery:0");
        Editor.Edited moved = edit("{'type': 'move', 'request': 'b', 'vehicle': 'west', 'positions': [1, 2]}");
        assertThat(ids(moved.plan().routes().get(1).tail())).startsWith(nested.toArray(String[]::new));
        Editor.Edited reordered = edit(
                "{'type': 'reorder', 'vehicle': 'west', 'stops': ['a:pickup', 'b:pickup', 'a:delivery:0', 'b:delivery:0']}");
        assertThat(reordered.comparison().reordered()).containsExactly("west");
        assertThat(reordered.comparison().change().km()).isEqualTo(20);
    }

    @Test
    void aRequestThatIsTakenOutWaitsForTheNextRun() {
        assertThat(line.accept(edit("{'type': 'takeOut', 'request': 'b'}").plan())
                        .unassigned())
                .extracting(Unassigned::reason)
                .containsExactly("takenOut");
        assertThat(line.replan().unassigned()).isEmpty();
    }

    @Test
    void runsRespectPinsAndLocks() {
        line.accept(edit("{'type': 'pin', 'request': 'b', 'vehicle': 'east'}", "{'type': 'lock', 'vehicle': 'west'}")
                .plan());
        List<Stop> locked = line.route("west").tail();
        assertThat(line.with(order("c", task(11), task(12))).replan().assignments())
                .isEqualTo(Map.of("a", "west", "b", "east", "c", "east"));
        assertThat(line.route("west").tail()).isEqualTo(locked);
        assertThatThrownBy(() -> edit("{'type': 'takeOut', 'request': 'a'}")).hasMessageContaining("locked");
    }

    @Test
    void aPromisedRequestMovesOnlyAfterItsRelease() {
        line.clock("09:00").planned();
        assertThatThrownBy(() -> edit("{'type': 'takeOut', 'request': 'a'}")).hasMessageContaining("Release");
        Plan released = edit(
                        "{'type': 'release', 'vehicle': 'west', 'stop': 'a:pickup'}",
                        "{'type': 'takeOut', 'request': 'a'}")
                .plan();
        Snapshot then = line.state();
        assertThatThrownBy(() -> line.clock("09:55").accept(released))
                .hasMessageContaining("now bound for stop 'a:pickup'");
        line.set(then).accept(released);
        assertThat(line.status("a")).isEqualTo(RequestStatus.OPEN);
    }

    @Test
    void aStaleProposalIsCarriedOverAndTimedAnew() {
        Plan proposal = line.with(order("c", task(190), task(180))).propose();
        Plan accepted = line.clock("10:25")
                .cancel("b")
                .with(order("new", task(1), task(2)))
                .accept(proposal);
        assertThat(accepted.assignments()).isEqualTo(Map.of("a", "west", "c", "east"));
        assertThat(accepted.unassigned()).extracting(Unassigned::reason).containsExactly("notPlanned");
        assertThat(line.stop("c:pickup").leaveAt()).isEqualTo(at("10:25"));
    }

    @Test
    void aProposalThatNoLongerFitsSaysWhatChanged() {
        Plan proposal = line.with(truck("near", 10))
                .with(order("c", task(190, "08:00", "09:00"), task(180)))
                .propose();
        Snapshot then = line.state();
        assertThatThrownBy(() -> line.clock("08:55").accept(proposal))
                .hasMessageContaining("pickup of 'c': the window is missed by 5 min");
        assertThatThrownBy(() -> line.set(then).clock("09:55").accept(proposal)).hasMessageContaining("request 'a'");
        assertThatThrownBy(() -> line.set(then)
                        .report("east", DriverEvent.breakdown("1", at("08:00")))
                        .accept(proposal))
                .hasMessageContaining("'east' has broken down");
        assertThatThrownBy(() -> line.set(then)
                        .with(order("c", task(190), task(180), task(170)))
                        .accept(proposal))
                .hasMessageContaining("request 'c'");
        assertThatThrownBy(() -> line.set(then).planned().accept(proposal))
                .hasMessageContaining("was accepted after this one was made");
    }

    @Test
    void aQuoteRanksVehiclesByWhatTheRequestAdds() {
        Quote quote = Quotes.quote(line.state(), order("q", task(50), task(60)).build(), 3);
        assertThat(quote.offers()).extracting(Quote.Offer::vehicle).containsExactly("west", "east");
        assertThat(quote.offers()).extracting(Quote.Offer::addedCost).containsExactly(40.0, 300.0);
    }

    @Test
    void aRefusedQuoteNamesTheNearestWindowThatWorks() {
        Quote quote = Quotes.quote(
                line.state(), order("q", task(130, "08:00", "08:30"), task(140)).build(), 3);
        assertThat(quote.refusal().reason()).isEqualTo("window");
        assertThat(quote.nearest())
                .containsExactly(new Quote.NearestWindow(Stop.Kind.PICKUP, null, at("09:10"), at("09:40")));
        assertThat(Quotes.quote(
                                line.state(),
                                order("q", task(130, "09:10", "09:40"), task(140))
                                        .build(),
                                3)
                        .offers())
                .hasSize(1);
    }
}
