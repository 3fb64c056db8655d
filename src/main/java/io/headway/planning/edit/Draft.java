package io.headway.planning.edit;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.headway.execution.Route;
import io.headway.execution.Snapshot;
import io.headway.execution.Stop;
import io.headway.execution.TaskRef;
import io.headway.execution.live.Amendments;
import io.headway.execution.timing.Flaw;
import io.headway.execution.timing.Timing;
import io.headway.planning.Breach;
import io.headway.planning.Directives;
import io.headway.planning.Plan;
import io.headway.planning.Unassigned;
import io.headway.planning.solve.DepotCaps;
import io.headway.planning.solve.Figures;
import io.headway.planning.solve.Hiring;
import io.headway.planning.solve.LeftOut;
import io.headway.planning.solve.Payroll;
import io.headway.planning.solve.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** A plan in the making: the heads as they are now, and for each vehicle the order of a tail that is yet to be timed. */
final class Draft {
    private final Snapshot live;
    private final Map<String, List<List<TaskRef>>> tails = new HashMap<>();
    private final Map<String, Timing> timings = new HashMap<>();
    private final List<Unassigned> reasons;
    private final Set<String> standby = new TreeSet<>();
    private final List<String> release = new ArrayList<>();
    private List<Breach> excused = List.of();
    private Snapshot state;
    private Directives directives = Directives.NONE;

    /** The routes as they stand, with what is known of why requests are left out. */
    Draft(Snapshot live, List<Unassigned> reasons) {
        this.live = live;
        this.state = live;
        this.reasons = new ArrayList<>(reasons);
        live.routes().forEach((vehicle, route) -> tails.put(vehicle, Timing.trips(route.tail())));
    }

    /** Takes over what a proposal says besides its routes. */
    void adopt(Plan proposal) {
        proposal.routes().stream()
                .filter(route -> route.tail().isEmpty() && proposal.hire().contains(route.vehicle()))
                .forEach(route -> standby.add(route.vehicle()));
        release.addAll(proposal.release());
        excused = proposal.violations().stream().filter(Breach::unavoidable).toList();
    }

    /** The snapshot with the draft's pins, locks, heads and depots. Its tails are not the draft's. */
    Snapshot state() {
        return state;
    }

    List<List<TaskRef>> tail(String vehicle) {
        return requireNonNull(tails.get(vehicle));
    }

    List<TaskRef> tasks(String vehicle) {
        return tail(vehicle).stream().flatMap(List::stream).toList();
    }

    void setTail(String vehicle, List<List<TaskRef>> trips) {
        tails.put(vehicle, trips);
        timings.remove(vehicle);
    }

    void setRoute(Route route) {
        if (!route.equals(state.route(route.vehicle()))) {
            state = state.withRoute(route);
            timings.remove(route.vehicle());
        }
    }

    /** The vehicle that has a request on board, in its head or in its draft tail. */
    Optional<String> vehicleOf(String request) {
        return state.routes().values().stream()
                .filter(route -> route.trip().cargo().containsKey(request)
                        || route.head().stream().anyMatch(stop -> request.equals(stop.request()))
                        || tasks(route.vehicle()).stream()
                                .anyMatch(task -> task.request().equals(request)))
                .map(Route::vehicle)
                .findFirst();
    }

    void explain(Unassigned reason) {
        reasons.add(reason);
    }

    void pin(String request, @Nullable String vehicle) {
        state = state.withRequests(
                List.of(state.request(request).toBuilder().pinnedTo(vehicle).build()));
        directives = directives.pinning(request, vehicle);
        vehicleOf(request).ifPresent(timings::remove);
    }

    void lock(String vehicle, boolean locked) {
        setRoute(state.route(vehicle).withLocked(locked));
        directives = directives.locking(vehicle, locked);
    }

    void releaseHead(String vehicle, String stop) {
        Route before = state.route(vehicle);
        Route after = Amendments.release(before, stop);
        List<Stop> freed =
                before.head().subList(after.head().size(), before.head().size());
        List<List<TaskRef>> trips = Timing.trips(freed);
        boolean endsTrip = freed.get(freed.size() - 1).kind() == Stop.Kind.RETURN;
        List<List<TaskRef>> rest = tail(vehicle);
        if (!endsTrip) {
            trips.get(trips.size() - 1).addAll(rest.get(0));
        }
        trips.addAll(rest.subList(endsTrip ? 0 : 1, rest.size()));
        setRoute(after);
        setTail(vehicle, trips);
        directives = directives.releasing(vehicle, stop);
    }

    Timing timing(String vehicle) {
        return timings.computeIfAbsent(vehicle, id -> {
            Route route = state.route(id);
            return route.condition().brokenDown()
                    ? new Timing(route, 0, List.of(), List.of())
                    : Timing.ofTail(state, route, tail(id));
        });
    }

    /** The snapshot with the draft's tails, timed. */
    Snapshot planned() {
        return state.withRoutes(state.routes().keySet().stream()
                .map(vehicle -> timing(vehicle).route())
                .toList());
    }

    Plan toPlan(Plan.Source source) {
        Snapshot planned = planned();
        return describe(Plan.of(source, live.now(), live.plan()), planned)
                .score(objective(planned), null, false)
                .build();
    }

    /** Fills in a plan from these routes, which are the draft's with perhaps longer heads. */
    Plan.Builder describe(Plan.Builder plan, Snapshot planned) {
        List<String> hire = hire(planned);
        List<String> released = release.stream()
                .filter(vehicle -> hire.isEmpty()
                        && planned.routes().containsKey(vehicle)
                        && Amendments.isReleasable(planned, planned.route(vehicle)))
                .toList();
        List<String> warnings = timings.values().stream()
                .flatMap(timing -> timing.warnings().stream())
                .distinct()
                .toList();
        return Figures.describe(plan, planned, LeftOut.of(planned, reasons), hire, warnings, breaches(planned))
                .hiring(hire, released)
                .directives(directives);
    }

    private List<String> hire(Snapshot planned) {
        return planned.routes().values().stream()
                .filter(route -> Hiring.isForHire(planned.setup(), route)
                        && !route.condition().brokenDown())
                .filter(route -> route.next() != null || standby.contains(route.vehicle()))
                .map(Route::vehicle)
                .toList();
    }

    private double objective(Snapshot planned) {
        double sum = planned.routes().keySet().stream()
                .mapToDouble(vehicle -> timing(vehicle).objective())
                .sum();
        for (String vehicle : hire(planned)) {
            sum += planned.route(vehicle).next() == null
                    ? planned.setup().vehicle(vehicle).costs().fixed()
                    : 0;
        }
        for (Unassigned left : LeftOut.of(planned, reasons).unassigned()) {
            sum += requireNonNullElse(planned.request(left.request()).penalty(), 0.0);
        }
        Map<String, String> standing = live.assignments();
        long moved = planned.assignments().entrySet().stream()
                .filter(now -> !now.getValue().equals(standing.getOrDefault(now.getKey(), now.getValue())))
                .count();
        return Payroll.thousandths(
                sum + (double) moved * live.settings().planning().changePenalty());
    }

    private List<Breach> breaches(Snapshot planned) {
        List<Breach> breaches = new ArrayList<>();
        for (String vehicle : planned.routes().keySet()) {
            List<Flaw> flaws = timing(vehicle).flaws();
            List<Flaw> anyway = flaws.isEmpty() ? List.of() : flawsAnyway(vehicle);
            for (Flaw flaw : flaws) {
                boolean unavoidable = wasExcused(vehicle, flaw)
                        || anyway.stream().anyMatch(other -> other.sameAs(flaw) && other.excess() >= flaw.excess());
                breaches.add(Words.breach(planned.setup(), planned.route(vehicle), flaw, unavoidable));
            }
        }
        Map<String, Integer> before = DepotCaps.used(live.setup(), live.routes().values());
        DepotCaps.used(live.setup(), planned.routes().values()).forEach((depot, count) -> {
            int cap = DepotCaps.cap(live.setup(), depot);
            if (count > cap) {
                String message = count + " routes start at depot '" + depot + "', which allows " + cap + ".";
                breaches.add(new Breach("maxRoutes", null, null, message, count <= before.getOrDefault(depot, 0)));
            }
        });
        return breaches;
    }

    private boolean wasExcused(String vehicle, Flaw flaw) {
        return excused.stream()
                .anyMatch(breach -> vehicle.equals(breach.vehicle())
                        && breach.rule().equals(flaw.ruleName())
                        && Objects.equals(breach.stop(), flaw.stop()));
    }

    /** What goes wrong on the standing route too, or in delivering nothing but what is on board. */
    private List<Flaw> flawsAnyway(String vehicle) {
        Route standing = live.route(vehicle);
        List<Flaw> flaws = new ArrayList<>(
                Timing.ofTail(live, standing, Timing.trips(standing.tail())).flaws());
        List<TaskRef> tasks = tasks(vehicle);
        Set<String> tied = state.route(vehicle).tied(state.requests());
        List<TaskRef> carried =
                tasks.stream().filter(task -> tied.contains(task.request())).toList();
        // With nothing else in the tail this would be the draft itself, and excuse any order of it.
        if (carried.size() < tasks.size()) {
            flaws.addAll(Timing.ofTail(state, state.route(vehicle), List.of(inStandingOrder(carried, standing)))
                    .flaws());
        }
        return flaws;
    }

    private static List<TaskRef> inStandingOrder(List<TaskRef> tasks, Route standing) {
        List<TaskRef> order = Stop.tasks(standing.ahead());
        return tasks.stream().sorted(Comparator.comparingInt(order::indexOf)).toList();
    }
}
