package io.headway.planning.edit;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.headway.api.Checks;
import io.headway.api.Refusal;
import io.headway.execution.Route;
import io.headway.execution.Snapshot;
import io.headway.execution.TaskRef;
import io.headway.planning.Cost;
import io.headway.planning.Plan;
import io.headway.planning.Unassigned;
import io.headway.planning.solve.Reasons;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Applies a planner's edits to the live routes or to a proposal. */
public final class Editor {
    /** The new proposal, and how it differs from what was edited. */
    public record Edited(Plan plan, Comparison comparison) {}

    private final Draft draft;

    private Editor(Draft draft) {
        this.draft = draft;
    }

    /** Edits the routes as they stand. The reasons are those of the current plan. */
    public static Editor ofLive(Snapshot snapshot, List<Unassigned> reasons) {
        return new Editor(new Draft(snapshot, reasons));
    }

    /** Edits a proposal, as it is carried over to the present. */
    public static Editor ofProposal(Snapshot snapshot, Plan proposal) {
        return new Editor(CarryOver.of(snapshot, proposal));
    }

    /** What is being edited, timed and costed as of now. */
    public Plan plan(Plan.Source source) {
        return draft.toPlan(source);
    }

    public Edited apply(List<Edit> edits) {
        return apply(draft.toPlan(Plan.Source.LIVE), edits);
    }

    /** The same, with only the routes and the pay that have changed. */
    public Edited preview(List<Edit> edits) {
        Plan before = draft.toPlan(Plan.Source.LIVE);
        Edited edited = apply(before, edits);
        Plan after = edited.plan();
        Set<Plan.PlannedRoute> same = new HashSet<>(before.routes());
        List<Plan.PlannedRoute> changed =
                after.routes().stream().filter(route -> !same.contains(route)).toList();
        Set<String> vehicles = changed.stream().map(Plan.PlannedRoute::vehicle).collect(Collectors.toSet());
        Cost cost = new Cost(
                after.cost().total(),
                after.cost().vehicles().stream()
                        .filter(pay -> vehicles.contains(pay.vehicle()))
                        .toList());
        return new Edited(
                after.toBuilder().routes(changed).figures(after.totals(), cost).build(), edited.comparison());
    }

    private Edited apply(Plan before, List<Edit> edits) {
        for (int i = 0; i < edits.size(); i++) {
            Edit edit = edits.get(i);
            Checks checks = new Checks();
            checks.within("edits[" + i + "]", () -> apply(edit));
            checks.done();
        }
        Plan after = draft.toPlan(Plan.Source.EDIT);
        return new Edited(after, Comparison.of(draft.state(), before, after));
    }

    /** Accepts the plan that this editor has just made, without timing it again. */
    public Acceptance.Accepted accept(Plan edited, boolean force) {
        return Acceptance.accept(draft, edited, force);
    }

    private void apply(Edit edit) {
        Checks checks = new Checks();
        checks.known(
                "request",
                edit.request(),
                "open request",
                draft.state().requests().keySet());
        checks.known(
                "vehicle", edit.vehicle(), "vehicle", draft.state().routes().keySet());
        checks.done();
        switch (edit.type()) {
            case MOVE -> move(requireNonNull(edit.request()), requireNonNull(edit.vehicle()), edit.positions());
            case TAKE_OUT -> takeOut(requireNonNull(edit.request()));
            case REORDER -> reorder(requireNonNull(edit.vehicle()), requireNonNull(edit.stops()));
            case PIN -> pin(requireNonNull(edit.request()), edit.vehicle());
            case UNPIN -> draft.pin(requireNonNull(edit.request()), null);
            case LOCK -> draft.lock(requireNonNull(edit.vehicle()), true);
            case UNLOCK -> draft.lock(requireNonNull(edit.vehicle()), false);
            case RELEASE -> draft.releaseHead(requireNonNull(edit.vehicle()), requireNonNull(edit.stop()));
        }
    }

    private void move(String request, String vehicle, @Nullable List<Integer> positions) {
        checkEditable(vehicle);
        Optional<String> holder = draft.vehicleOf(request);
        List<TaskRef> tasks = TaskRef.all(draft.state().request(request));
        if (holder.equals(Optional.of(vehicle))) {
            tasks = draft.tasks(vehicle).stream()
                    .filter(task -> task.request().equals(request))
                    .toList();
            if (tasks.isEmpty()) {
                throw Refusal.conflict(
                        "Request '" + request + "' has no stop in the tail of vehicle '" + vehicle + "'.");
            }
        } else {
            holder.ifPresent(other -> checkFree(request, other));
        }
        holder.ifPresent(other -> remove(request, other));
        if (positions == null) {
            Insertion insertion =
                    Insertion.leastBad(draft.state(), draft.state().route(vehicle), draft.tasks(vehicle), tasks);
            draft.setRoute(insertion.route());
            draft.setTail(vehicle, List.of(insertion.order()));
        } else {
            draft.setTail(vehicle, List.of(placed(draft.tasks(vehicle), tasks, positions)));
        }
    }

    private static List<TaskRef> placed(List<TaskRef> others, List<TaskRef> tasks, List<Integer> positions) {
        if (positions.size() != tasks.size()) {
            throw Refusal.invalid(
                    "positions",
                    positions,
                    "must have one entry for each stop that moves",
                    "Give " + tasks.size() + ".");
        }
        List<TaskRef> order = new ArrayList<>(others);
        for (int i = 0; i < tasks.size(); i++) {
            int position = positions.get(i);
            if (i > 0 && position <= positions.get(i - 1)) {
                throw Refusal.invalid(
                        "positions",
                        positions,
                        "would change the order of the request's stops",
                        "Give rising positions.");
            }
            if (position < 0 || position > order.size()) {
                int last = others.size() + tasks.size() - 1;
                throw Refusal.invalid(
                        "positions", positions, "lie outside the tail", "Give positions from 0 to " + last + ".");
            }
            order.add(position, tasks.get(i));
        }
        return order;
    }

    private void takeOut(String request) {
        String vehicle = draft.vehicleOf(request)
                .orElseThrow(() -> Refusal.conflict("Request '" + request + "' is in no route."));
        checkFree(request, vehicle);
        remove(request, vehicle);
        draft.explain(Reasons.takenOut(request));
    }

    private void remove(String request, String vehicle) {
        checkEditable(vehicle);
        draft.setTail(
                vehicle,
                draft.tail(vehicle).stream()
                        .map(trip -> trip.stream()
                                .filter(task -> !task.request().equals(request))
                                .toList())
                        .toList());
    }

    private void reorder(String vehicle, List<String> stops) {
        checkEditable(vehicle);
        Map<String, TaskRef> tail = new LinkedHashMap<>();
        draft.tasks(vehicle).forEach(task -> tail.put(draft.state().stopId(task), task));
        if (stops.size() != tail.size() || !tail.keySet().equals(new HashSet<>(stops))) {
            throw Refusal.invalid(
                    "stops",
                    stops,
                    "are not the pickups and deliveries of the tail",
                    "Give each of these once: " + tail.keySet() + ".");
        }
        List<TaskRef> order =
                stops.stream().map(id -> requireNonNull(tail.get(id))).toList();
        Map<String, Integer> reached = new HashMap<>();
        for (TaskRef task : order) {
            int rank = requireNonNullElse(task.delivery(), -1);
            if (reached.merge(task.request(), rank, Math::max) != rank) {
                throw Refusal.invalid(
                        "stops",
                        draft.state().stopId(task),
                        "comes after a later stop of its own request",
                        "Keep each pickup before its deliveries, and those in their order. This cannot be forced.");
            }
        }
        draft.setTail(vehicle, List.of(order));
    }

    /** Pinning a request to another vehicle than the one that has it moves it there. */
    private void pin(String request, @Nullable String vehicle) {
        Optional<String> holder = draft.vehicleOf(request);
        String target = Optional.ofNullable(vehicle)
                .or(() -> holder)
                .orElseThrow(() -> Refusal.invalid(
                        "vehicle", null, "is required for a request that is in no route", "Name the vehicle."));
        draft.pin(request, target);
        if (holder.isPresent() && !holder.get().equals(target)) {
            move(request, target, null);
        }
    }

    private void checkFree(String request, String vehicle) {
        Route route = draft.state().route(vehicle);
        if (route.tied(draft.state().requests()).contains(request)) {
            throw Refusal.conflict("Request '" + request + "' is "
                    + (route.trip().cargo().containsKey(request)
                            ? "on board vehicle '" + vehicle + "', and stays with it."
                            : "promised to vehicle '" + vehicle + "'. Release that part of its head first."));
        }
    }

    private void checkEditable(String vehicle) {
        Route route = draft.state().route(vehicle);
        if (route.condition().brokenDown()) {
            throw Refusal.conflict("Vehicle '" + vehicle + "' has broken down.");
        }
        if (route.locked()) {
            throw Refusal.conflict("The route of vehicle '" + vehicle + "' is locked. Unlock it first.");
        }
    }
}
