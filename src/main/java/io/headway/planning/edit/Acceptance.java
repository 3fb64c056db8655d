package io.headway.planning.edit;

import io.headway.api.FieldError;
import io.headway.api.Refusal;
import io.headway.execution.Route;
import io.headway.execution.Snapshot;
import io.headway.execution.live.Passage;
import io.headway.execution.timing.Outset;
import io.headway.planning.Breach;
import io.headway.planning.Plan;
import io.headway.planning.solve.Figures;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Makes a proposal the plan that is driven. */
public final class Acceptance {
    /** No order of a planner can make these come true. */
    private static final Set<String> UNFORCEABLE = Set.of("order", "coverage", "depotLoad", "noRoad");

    private Acceptance() {}

    /** The fleet with its new heads and tails, and the plan as it was carried over. */
    public record Accepted(Snapshot snapshot, Plan plan) {}

    /**
     * Checks a proposal against the present, times it anew and promises its first stops. Throws a {@link Refusal} with
     * status 409 if the world has moved on too far, or if the plan breaks a rule and is not forced.
     */
    public static Accepted accept(Snapshot snapshot, Plan proposal, boolean force) {
        return accept(CarryOver.of(snapshot, proposal), proposal, force);
    }

    static Accepted accept(Draft draft, Plan proposal, boolean force) {
        Snapshot planned = draft.planned();
        Instant promised = planned.now().plus(planned.settings().planning().headLength());
        Set<String> released = proposal.directives().releases().keySet();
        // New promises would rule out the plan of a run that is under way.
        boolean promises = proposal.source() != Plan.Source.BOOKING;
        Snapshot headed = planned.withRoutes(planned.routes().values().stream()
                .filter(route -> promises && !route.condition().brokenDown() && !released.contains(route.vehicle()))
                .map(route -> route.promisedUntil(promised))
                .toList());
        Plan described = draft.describe(proposal.toBuilder().status(Plan.Status.ACCEPTED), headed)
                .build();
        refuseBreaches(described, force);
        Plan plan = described.toBuilder()
                .remarks(withNotesOfRun(described, proposal), described.violations())
                .build();
        Snapshot settled =
                Passage.advance(withHiring(headed, plan), headed.now()).withPlan(plan.id());
        return new Accepted(settled, plan);
    }

    /** What a run said of stops and vehicles has been worked out again; the rest still holds. */
    private static List<String> withNotesOfRun(Plan accepted, Plan proposal) {
        return Stream.concat(
                        proposal.warnings().stream().filter(warning -> !Figures.isAboutRoute(warning)),
                        accepted.warnings().stream())
                .distinct()
                .toList();
    }

    private static void refuseBreaches(Plan plan, boolean force) {
        List<Breach> blocking = plan.violations().stream()
                .filter(breach -> !breach.unavoidable() && (!force || UNFORCEABLE.contains(breach.rule())))
                .toList();
        if (blocking.isEmpty()) {
            return;
        }
        List<FieldError> errors = blocking.stream()
                .map(breach -> new FieldError(
                        "violations",
                        breach.rule(),
                        breach.message(),
                        UNFORCEABLE.contains(breach.rule())
                                ? "Edit the plan; this cannot be forced."
                                : "Edit the plan, start a new run, or accept it with force."))
                .toList();
        throw Refusal.conflict(
                "As things stand now, the plan breaks a rule. "
                        + blocking.get(0).message(),
                errors);
    }

    private static Snapshot withHiring(Snapshot snapshot, Plan plan) {
        List<Route> changed = new ArrayList<>();
        for (String vehicle : plan.hire()) {
            Route route = snapshot.route(vehicle);
            changed.add(route.withHiredFrom(new Outset(snapshot, route, 0, snapshot.now()).hireStart()));
        }
        plan.release().forEach(vehicle -> changed.add(snapshot.route(vehicle).withHiredFrom(null)));
        return snapshot.withRoutes(changed);
    }
}
