package io.headway.planning.store;

import io.headway.api.Page;
import io.headway.api.Refusal;
import io.headway.execution.Snapshot;
import io.headway.execution.store.Operations;
import io.headway.fleet.Fleets;
import io.headway.fleet.Retention;
import io.headway.planning.Column;
import io.headway.planning.Plan;
import io.headway.planning.PlanEvents;
import io.headway.planning.Proposal;
import io.headway.planning.Unassigned;
import io.headway.planning.edit.Acceptance;
import io.headway.planning.solve.Reasons;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Isolation;
import org.springframework.transaction.annotation.Transactional;

/** The stored plans and their life: proposed, then accepted or rejected, and at last superseded. */
@Service
public class Plans implements Retention {
    /** What a run starts from. */
    public record Basis(Snapshot snapshot, List<Column> columns) {}

    private final Fleets fleets;
    private final Operations operations;
    private final PlanTables tables;
    private final ApplicationEventPublisher events;

    Plans(Fleets fleets, Operations operations, PlanTables tables, ApplicationEventPublisher events) {
        this.fleets = fleets;
        this.operations = operations;
        this.tables = tables;
        this.events = events;
    }

    /** One consistent snapshot. The columns are hints, and need not be of the same moment. */
    public Basis basis(String fleet) {
        return new Basis(operations.read(fleet), tables.columns(fleet));
    }

    /** Stores a run's plan as a proposal, and its columns for the next run. */
    @Transactional
    public Plan propose(String fleet, Proposal proposal) {
        keepColumns(fleet, proposal.columns());
        return propose(fleet, proposal.plan());
    }

    /** The caller holds the fleet's lock. */
    Plan propose(String fleet, Plan plan) {
        tables.save(fleet, plan);
        events.publishEvent(new PlanEvents.PlanProposed(fleet, plan));
        return plan;
    }

    @Transactional
    public void keepColumns(String fleet, List<Column> columns) {
        fleets.lock(fleet);
        tables.replaceColumns(fleet, columns);
    }

    @Transactional(readOnly = true, isolation = Isolation.REPEATABLE_READ)
    public Plan get(String fleet, UUID id) {
        return tables.find(fleet, id).orElseThrow(() -> {
            fleets.get(fleet);
            return Refusal.notFound("plan", id);
        });
    }

    @Transactional(readOnly = true, isolation = Isolation.REPEATABLE_READ)
    public Optional<Plan> current(String fleet) {
        fleets.get(fleet);
        return tables.idOf(fleet).flatMap(id -> tables.find(fleet, id));
    }

    @Transactional(readOnly = true)
    public Page<PlanSummary> page(String fleet, Collection<Plan.Status> statuses, long before, int limit) {
        fleets.get(fleet);
        return tables.page(fleet, statuses, before, limit);
    }

    /** Throws a {@link Refusal} with status 409 if the plan is no proposal or no longer fits. */
    @Transactional
    public Plan accept(String fleet, UUID id, boolean force) {
        Operations.Session session = operations.open(fleet);
        return commit(fleet, session, Acceptance.accept(session.snapshot(), proposal(fleet, id), force));
    }

    /** Says why a plan was not accepted, if it was not, and leaves the caller's transaction fit to commit. */
    @Transactional
    public Optional<String> tryAccept(String fleet, UUID id) {
        Operations.Session session = operations.open(fleet);
        Acceptance.Accepted accepted;
        try {
            accepted = Acceptance.accept(session.snapshot(), proposal(fleet, id), false);
        } catch (Refusal refusal) {
            return Optional.of(String.valueOf(refusal.getMessage()));
        }
        commit(fleet, session, accepted);
        return Optional.empty();
    }

    Plan commit(String fleet, Operations.Session session, Acceptance.Accepted accepted) {
        Plan plan = accepted.plan();
        Set<String> reported = reasons(session.snapshot()).stream()
                .filter(Reasons::isDecided)
                .map(Unassigned::request)
                .collect(Collectors.toSet());
        tables.save(fleet, plan);
        session.store(accepted.snapshot());
        events.publishEvent(new PlanEvents.PlanAccepted(fleet, plan));
        plan.unassigned().stream()
                .filter(left -> Reasons.isDecided(left) && !reported.contains(left.request()))
                .forEach(left -> events.publishEvent(new PlanEvents.RequestUnassigned(fleet, plan.id(), left)));
        return plan;
    }

    @Transactional
    public Plan reject(String fleet, UUID id) {
        fleets.lock(fleet);
        Plan plan = proposal(fleet, id);
        tables.reject(id);
        events.publishEvent(new PlanEvents.PlanRejected(fleet, id));
        return plan.toBuilder().status(Plan.Status.REJECTED).build();
    }

    /** A plan that can still be accepted, rejected or edited. What was booked since does not make it stale. */
    Plan proposal(String fleet, UUID id) {
        Plan plan = get(fleet, id);
        return switch (plan.status()) {
            case PROPOSED ->
                tables.onlyBookedSince(fleet, plan.basedOn())
                        ? plan.toBuilder()
                                .basedOn(tables.idOf(fleet).orElse(null))
                                .build()
                        : plan;
            case ACCEPTED -> throw Refusal.conflict("Plan " + id + " has already been accepted.");
            case REJECTED -> throw Refusal.conflict("Plan " + id + " has been rejected.");
            case SUPERSEDED ->
                throw Refusal.conflict("Plan " + id + " is superseded: plan "
                        + tables.idOf(fleet).orElse(null)
                        + " has been accepted since. Start a new run, or edit the current plan.");
        };
    }

    /** Why the snapshot's current plan leaves requests out. */
    List<Unassigned> reasons(Snapshot snapshot) {
        UUID current = snapshot.plan();
        return current == null ? List.of() : tables.leftOut(current).unassigned();
    }

    @Override
    @Transactional
    public void forgetBefore(String fleet, Instant cutoff) {
        tables.deleteOlder(fleet, cutoff);
    }
}
