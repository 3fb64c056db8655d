package io.headway.planning.journal;

import io.headway.api.Json;
import io.headway.execution.DriverEvent;
import io.headway.execution.RouteEvents;
import io.headway.fleet.event.ClockSet;
import io.headway.fleet.event.DepotsChanged;
import io.headway.fleet.event.FleetSaved;
import io.headway.fleet.event.VehiclesChanged;
import io.headway.planning.Plan;
import io.headway.planning.PlanEvents;
import io.headway.planning.run.Run;
import io.headway.planning.run.RunChanged;
import io.headway.request.RequestCancelled;
import io.headway.request.RequestStatusesSet;
import io.headway.request.RequestsChanged;
import io.headway.request.StoredRequest;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Words each event as a fact. It hears of an event first, so that a cause is written before its effects. */
@Component
class Chronicler {
    private static final int FIRST = Ordered.HIGHEST_PRECEDENCE;

    private final Recorder recorder;

    Chronicler(Recorder recorder) {
        this.recorder = recorder;
    }

    @EventListener
    @Order(FIRST)
    void on(FleetSaved event) {
        recorder.record(event.fleet(), Fact.of("fleet.saved", difference(event.before(), event.after())));
    }

    @EventListener
    @Order(FIRST)
    void on(ClockSet event) {
        recorder.record(event.fleet(), Fact.of("clock.set", Map.of("now", event.now())));
    }

    @EventListener
    @Order(FIRST)
    void on(DepotsChanged event) {
        event.changes()
                .forEach(change -> recorder.record(
                        event.fleet(),
                        saved("depot", change.before(), change.after()).ofDepot(change.id())));
    }

    @EventListener
    @Order(FIRST)
    void on(VehiclesChanged event) {
        event.changes()
                .forEach(change -> recorder.record(
                        event.fleet(),
                        saved("vehicle", change.before(), change.after()).ofVehicle(change.id())));
    }

    @EventListener
    @Order(FIRST)
    void on(RequestsChanged event) {
        event.changes().forEach(change -> {
            StoredRequest before = change.before();
            StoredRequest after = change.after();
            Fact fact =
                    saved("request", before == null ? null : before.request(), after == null ? null : after.request());
            recorder.record(event.fleet(), fact.ofRequest(change.id()));
        });
    }

    @EventListener
    @Order(FIRST)
    void on(RequestCancelled event) {
        recorder.record(
                event.fleet(),
                Fact.of("request.cancelled").ofRequest(event.before().request().id()));
    }

    @EventListener
    @Order(FIRST)
    void on(RequestStatusesSet event) {
        event.statuses()
                .forEach((id, status) -> recorder.record(
                        event.fleet(),
                        Fact.of("request.statusChanged", Map.of("status", status))
                                .ofRequest(id)));
    }

    @EventListener
    @Order(FIRST)
    void on(RouteEvents.RequestMoved event) {
        ObjectNode detail =
                Json.mapper().createObjectNode().put("from", event.from()).put("to", event.to());
        String vehicle = event.to() == null ? event.from() : event.to();
        recorder.record(
                event.fleet(),
                Fact.of("request.moved", detail).ofRequest(event.request()).ofVehicle(vehicle));
    }

    @EventListener
    @Order(FIRST)
    void on(RouteEvents.RoutesChanged event) {
        recorder.record(event.fleet(), Fact.of("route.changed", Map.of("vehicles", event.vehicles())));
    }

    @EventListener
    @Order(FIRST)
    void on(RouteEvents.HeadChanged event) {
        recorder.record(
                event.fleet(),
                Fact.of("head.changed", Map.of("head", event.head())).ofVehicle(event.vehicle()));
    }

    @EventListener
    @Order(FIRST)
    void on(RouteEvents.StopAtRisk event) {
        Fact fact = Fact.of("stop.atRisk", Map.of("stop", event.stop()));
        recorder.record(
                event.fleet(),
                fact.ofVehicle(event.vehicle()).ofRequest(event.stop().request()));
    }

    /** Positions would drown a vehicle's history, and show as a change of its route. */
    @EventListener
    @Order(FIRST)
    void on(RouteEvents.DriverReported event) {
        if (event.event().type() != DriverEvent.Type.POSITION) {
            recorder.record(
                    event.fleet(),
                    Fact.of("vehicle.reported", event.event())
                            .ofVehicle(event.vehicle())
                            .ofRequest(event.request()));
        }
    }

    @EventListener
    @Order(FIRST)
    void on(PlanEvents.PlanProposed event) {
        recorder.record(event.fleet(), summary("plan.proposed", event.plan()));
    }

    @EventListener
    @Order(FIRST)
    void on(PlanEvents.PlanAccepted event) {
        recorder.record(event.fleet(), summary("plan.accepted", event.plan()));
    }

    @EventListener
    @Order(FIRST)
    void on(PlanEvents.PlanRejected event) {
        recorder.record(event.fleet(), Fact.of("plan.rejected").ofPlan(event.plan()));
    }

    @EventListener
    @Order(FIRST)
    void on(PlanEvents.RequestUnassigned event) {
        Fact fact = Fact.of("request.unassigned", event.unassigned());
        recorder.record(
                event.fleet(), fact.ofRequest(event.unassigned().request()).ofPlan(event.plan()));
    }

    @EventListener
    @Order(FIRST)
    void on(RunChanged event) {
        Run run = event.run();
        Fact fact = Fact.of("run." + run.status().name().toLowerCase(Locale.ROOT), run);
        recorder.record(event.fleet(), fact.ofRun(run.id()).ofPlan(run.plan()));
    }

    private static Fact summary(String type, Plan plan) {
        ObjectNode detail = Json.mapper().valueToTree(plan.totals());
        detail.put("objective", plan.objective()).put("cost", plan.cost().total());
        return Fact.of(type, detail).ofPlan(plan.id());
    }

    private static Fact saved(String subject, @Nullable Object before, @Nullable Object after) {
        if (after == null) {
            return Fact.of(subject + ".deleted");
        }
        return before == null
                ? Fact.of(subject + ".created")
                : Fact.of(subject + ".changed", difference(before, after));
    }

    /** Each field that differs, with its value before and after. */
    private static JsonNode difference(@Nullable Object before, Object after) {
        ObjectNode difference = Json.mapper().createObjectNode();
        JsonNode old = Json.mapper().valueToTree(before == null ? Map.of() : before);
        JsonNode now = Json.mapper().valueToTree(after);
        Set<String> fields = new LinkedHashSet<>(now.propertyNames());
        fields.addAll(old.propertyNames());
        for (String field : fields) {
            if (!old.path(field).equals(now.path(field))) {
                difference.putObject(field).set("before", old.get(field)).set("after", now.get(field));
            }
        }
        return difference;
    }
}
