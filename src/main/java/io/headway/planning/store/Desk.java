package io.headway.planning.store;

import io.headway.api.Checks;
import io.headway.api.Refusal;
import io.headway.api.web.Exchanges;
import io.headway.execution.Snapshot;
import io.headway.execution.store.Operations;
import io.headway.planning.Plan;
import io.headway.planning.edit.Comparison;
import io.headway.planning.edit.Edit;
import io.headway.planning.edit.Editor;
import io.headway.planning.edit.Quote;
import io.headway.planning.edit.Quotes;
import io.headway.planning.edit.WhatIf;
import io.headway.request.Request;
import io.headway.request.Requests;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** A planner's work on stored plans: edits, comparisons, what-ifs, quotes and bookings. */
@Service
class Desk {
    /** The plan that a booking became part of, and what it adds. */
    record Booked(UUID plan, Quote.Offer offer) {}

    /** A what-if takes every core that it can get, so a node solves one at a time. */
    private final Semaphore whatIfs = new Semaphore(1, true);

    private final Operations operations;
    private final Plans plans;
    private final Requests requests;

    Desk(Operations operations, Plans plans, Requests requests) {
        this.operations = operations;
        this.plans = plans;
        this.requests = requests;
    }

    Plan live(String fleet) {
        return live(operations.read(fleet));
    }

    private Plan live(Snapshot present) {
        return Editor.ofLive(present, plans.reasons(present)).plan(Plan.Source.LIVE);
    }

    /** With no plan, or the current one, it is the live routes that are edited. */
    Editor.Edited preview(String fleet, @Nullable UUID plan, List<Edit> edits) {
        return editor(fleet, operations.read(fleet), plan).preview(edits);
    }

    @Transactional
    Editor.Edited edit(String fleet, @Nullable UUID plan, EditOrder order) {
        Operations.Session session = operations.open(fleet);
        Editor editor = editor(fleet, session.snapshot(), plan);
        Editor.Edited edited = editor.apply(order.edits());
        if (order.accept()) {
            return new Editor.Edited(
                    plans.commit(fleet, session, editor.accept(edited.plan(), order.force())), edited.comparison());
        }
        session.store(session.snapshot());
        plans.propose(fleet, edited.plan());
        return edited;
    }

    private Editor editor(String fleet, Snapshot present, @Nullable UUID plan) {
        return plan == null || plan.equals(present.plan())
                ? Editor.ofLive(present, plans.reasons(present))
                : Editor.ofProposal(present, plans.proposal(fleet, plan));
    }

    /** Against the live routes, a proposal is taken as it would be accepted now, if it still can be. */
    Comparison compare(String fleet, Plan plan, @Nullable Plan other) {
        Snapshot present = operations.read(fleet);
        if (other != null) {
            return Comparison.of(present, other, plan);
        }
        return Comparison.of(
                present, live(present), plan.status() == Plan.Status.PROPOSED ? asOfNow(present, plan) : plan);
    }

    private static Plan asOfNow(Snapshot present, Plan proposal) {
        try {
            return Editor.ofProposal(present, proposal).plan(proposal.source());
        } catch (Refusal stale) {
            return proposal;
        }
    }

    Editor.Edited whatIf(String fleet, WhatIf whatIf) {
        Plans.Basis basis = plans.basis(fleet);
        if (!whatIfs.tryAcquire()) {
            throw Refusal.tooMany(
                    "A node solves one what-if at a time, and is busy with one. Try again when it has ended.");
        }
        try {
            return whatIf.plan(basis.snapshot(), basis.columns());
        } finally {
            whatIfs.release();
        }
    }

    Quote quote(String fleet, Request request, int count) {
        Snapshot present = operations.read(fleet);
        request.checkAgainst(present.routes().keySet());
        if (present.assignments().containsKey(request.id())) {
            throw Refusal.conflict(
                    "Request '" + request.id() + "' is in a route already. Preview a move to price it elsewhere.");
        }
        return Quotes.quote(present, request, count);
    }

    @Transactional
    Booked book(String fleet, Request request, @Nullable String vehicle, @Nullable Double maxAddedCost) {
        Checks checks = new Checks();
        checks.within("request", () -> {
            if (Exchanges.asOne(() -> requests.saveAll(fleet, List.of(request))).created() == 0) {
                throw new Refusal(
                        409,
                        "Conflict",
                        "Request '" + request.id() + "' exists already. Move it with an edit, or book under a new id.");
            }
        });
        checks.done();
        Operations.Session session = operations.open(fleet);
        Snapshot present = session.snapshot();
        checks.known("vehicle", vehicle, "vehicle", present.routes().keySet());
        checks.done();
        Quotes.Booking booking = Quotes.book(present, plans.reasons(present), request.id(), vehicle, maxAddedCost);
        return new Booked(plans.commit(fleet, session, booking.accepted()).id(), booking.offer());
    }
}
