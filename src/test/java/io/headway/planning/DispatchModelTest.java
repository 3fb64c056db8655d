package io.headway.planning;

import static org.assertj.core.api.Assertions.assertThat;

import io.headway.engine.Observer;
import io.headway.execution.DriverEvent;
import io.headway.execution.Line;
import io.headway.execution.Setup;
import io.headway.execution.Snapshot;
import io.headway.execution.live.Amendments;
import io.headway.execution.live.Passage;
import io.headway.execution.live.Reports;
import io.headway.fleet.Amounts;
import io.headway.fleet.Depot;
import io.headway.fleet.FleetSettings;
import io.headway.fleet.Vehicle;
import io.headway.planning.edit.Acceptance;
import io.headway.planning.edit.Edit;
import io.headway.planning.edit.Editor;
import io.headway.planning.edit.Quotes;
import io.headway.planning.solve.Planner;
import io.headway.request.Request;
import io.headway.request.RequestStatus;
import io.headway.testing.Rounds;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class DispatchModelTest {
    @Test
    void noSequenceOfCallsBreaksAPromise() {
        Map<String, Integer> tally = new TreeMap<>();
        int sequences = Rounds.of(2_000, 20_000);
        for (int seed = 0; seed < sequences; seed++) {
            new DispatchModel(seed, new InMemory(), tally).play(20);
        }
        assertThat(tally)
                .hasSize(11)
                .allSatisfy((kind, count) -> assertThat(count).as(kind).isGreaterThan(sequences / 10));
    }

    static final class InMemory implements DispatchModel.Dispatch {
        private Snapshot state;

        @Override
        public void create(FleetSettings settings, List<Depot> depots, List<Vehicle> vehicles, Instant now) {
            state = Snapshot.of(Setup.of(settings, Line.ROAD, depots, vehicles), now, List.of());
        }

        @Override
        public Snapshot state() {
            return state;
        }

        @Override
        public RequestStatus status(String request) {
            return state.statuses().get(request);
        }

        @Override
        public void clock(Instant now) {
            state = Passage.advance(state, now);
        }

        @Override
        public void save(Request request) {
            state = Amendments.save(state, List.of(request));
        }

        @Override
        public void cancel(String request) {
            state = Amendments.cancel(state, request);
        }

        @Override
        public void report(String vehicle, DriverEvent event) {
            state = Reports.apply(state, vehicle, event);
        }

        @Override
        public void transfer(String vehicle) {
            state = Amendments.transfer(state, vehicle);
        }

        @Override
        public Plan propose(Amounts capacityTomorrow) {
            RunOptions options =
                    RunOptions.of(state, Line.QUICK.withIterations(5)).withCapacityTomorrow(capacityTomorrow);
            return Planner.plan(state, options, Observer.NONE).plan();
        }

        @Override
        public Plan edit(Edit edit) {
            return Editor.ofLive(state, List.of()).apply(List.of(edit)).plan();
        }

        @Override
        public void accept(Plan plan, boolean force) {
            state = Acceptance.accept(state, plan, force).snapshot();
        }

        @Override
        public void book(Request request) {
            state = Quotes.book(state.withRequests(List.of(request)), List.of(), request.id(), null, null)
                    .accepted()
                    .snapshot();
        }
    }
}
