package io.headway.planning.store;

import static org.assertj.core.api.Assertions.assertThat;

import io.headway.api.Json;
import io.headway.api.Refusal;
import io.headway.engine.Observer;
import io.headway.execution.DriverEvent;
import io.headway.execution.Line;
import io.headway.execution.Snapshot;
import io.headway.execution.store.Operations;
import io.headway.fleet.Amounts;
import io.headway.fleet.Depot;
import io.headway.fleet.FleetSettings;
import io.headway.fleet.Fleets;
import io.headway.fleet.Vehicle;
import io.headway.planning.DispatchModel;
import io.headway.planning.Plan;
import io.headway.planning.RunOptions;
import io.headway.planning.edit.Edit;
import io.headway.planning.solve.Planner;
import io.headway.request.Request;
import io.headway.request.RequestStatus;
import io.headway.testing.Reply;
import io.headway.testing.Rounds;
import io.headway.testing.ServiceTest;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.transaction.support.TransactionTemplate;
import tools.jackson.databind.JsonNode;

/** The model's sequences through HTTP and PostgreSQL. */
class StoredModelTest extends ServiceTest {
    @Autowired
    private Plans plans;

    @Autowired
    private Operations operations;

    @Autowired
    private Fleets fleets;

    @Autowired
    private TransactionTemplate transaction;

    @Test
    void noSequenceOfCallsBreaksAPromise() {
        Map<String, Integer> tally = new TreeMap<>();
        for (int seed = 0; seed < Rounds.of(6, 100); seed++) {
            new DispatchModel(seed, new OverHttp(fleet + "-" + seed), tally).play(40);
        }
        assertThat(tally).containsKeys("run", "stop", "edit", "cancel");
    }

    private final class OverHttp implements DispatchModel.Dispatch {
        private final String id;

        OverHttp(String id) {
            this.id = id;
        }

        private Reply checked(Reply reply) {
            if (reply.status() == 400 || reply.status() == 409) {
                throw Refusal.conflict(reply.text());
            }
            assertThat(reply.status()).as(reply::toString).isBetween(200, 299);
            return reply;
        }

        @Override
        public void create(FleetSettings settings, List<Depot> depots, List<Vehicle> vehicles, Instant now) {
            api.put(id, settings).ok();
            clock(now);
            api.post(id + "/depots", depots).ok();
            api.post(id + "/vehicles", vehicles).ok();
        }

        /** What the service remembers must be what the tables hold, which a new revision makes it read. */
        @Override
        public Snapshot state() {
            Snapshot remembered = operations.read(id);
            transaction.executeWithoutResult(status -> fleets.lock(id));
            Snapshot loaded = operations.read(id);
            assertThat(loaded.routes()).isEqualTo(remembered.routes());
            assertThat(loaded.requests()).isEqualTo(remembered.requests());
            assertThat(loaded.failedAttempts()).isEqualTo(remembered.failedAttempts());
            return loaded;
        }

        @Override
        public RequestStatus status(String request) {
            return Json.bind(api.get(id + "/requests/" + request).ok().path("status"), RequestStatus.class);
        }

        @Override
        public void clock(Instant now) {
            api.put(id + "/clock", Map.of("now", now)).ok();
        }

        @Override
        public void save(Request request) {
            checked(api.post(id + "/requests", List.of(request)));
        }

        @Override
        public void cancel(String request) {
            checked(api.delete(id + "/requests/" + request));
        }

        @Override
        public void report(String vehicle, DriverEvent event) {
            String once = checked(api.post(id + "/vehicles/" + vehicle + "/events", event))
                    .text();
            assertThat(api.post(id + "/vehicles/" + vehicle + "/events", event).text())
                    .isEqualTo(once);
        }

        @Override
        public void transfer(String vehicle) {
            checked(api.post(id + "/vehicles/" + vehicle + "/transfer"));
        }

        @Override
        public Plan propose(Amounts capacityTomorrow) {
            Plans.Basis basis = plans.basis(id);
            RunOptions options = RunOptions.of(basis.snapshot(), Line.QUICK.withIterations(5))
                    .withCapacityTomorrow(capacityTomorrow)
                    .withColumns(basis.columns());
            return plans.propose(id, Planner.plan(basis.snapshot(), options, Observer.NONE));
        }

        @Override
        public Plan edit(Edit edit) {
            JsonNode edited = checked(api.post(id + "/plans/current/edits", Map.of("edits", List.of(edit))))
                    .json();
            return plans.get(id, UUID.fromString(edited.at("/plan/id").asString()));
        }

        @Override
        public void accept(Plan plan, boolean force) {
            checked(api.post(id + "/plans/" + plan.id() + "/accept?force=" + force));
        }

        @Override
        public void book(Request request) {
            checked(api.post(id + "/quotes/book", Map.of("request", request)));
        }
    }
}
