package io.headway.planning.edit;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.headway.execution.Route;
import io.headway.execution.Snapshot;
import io.headway.execution.Stop;
import io.headway.planning.Plan;
import io.headway.planning.solve.Payroll;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * How one plan differs from another.
 *
 * @param change {@code after} less {@code before}
 * @param moves the requests that come onto a route, leave one or change vehicle
 * @param reordered the vehicles that make the stops they keep in another order
 * @param promised the stops that accepting the second plan now would add to heads
 */
public record Comparison(
        Summary before,
        Summary after,
        Summary change,
        List<Move> moves,
        List<String> reordered,
        List<Promise> promised) {

    /** A plan's figures. */
    public record Summary(
            double cost,
            double objective,
            double km,
            int served,
            int late,
            Duration lateBy,
            int vehicles,
            int unassigned) {

        static Summary of(Plan plan) {
            Plan.Totals totals = plan.totals();
            return new Summary(
                    plan.cost().total(),
                    plan.objective(),
                    totals.km(),
                    totals.served(),
                    totals.late(),
                    totals.lateBy(),
                    totals.vehicles(),
                    totals.unassigned());
        }

        Summary minus(Summary other) {
            return new Summary(
                    Payroll.cents(cost - other.cost),
                    Payroll.thousandths(objective - other.objective),
                    Payroll.thousandths(km - other.km),
                    served - other.served,
                    late - other.late,
                    lateBy.minus(other.lateBy),
                    vehicles - other.vehicles,
                    unassigned - other.unassigned);
        }
    }

    /** A request's vehicle in each plan; absent where it has none. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Move(
            String request, @Nullable String from, @Nullable String to) {}

    /** Stops that a driver would be promised. */
    public record Promise(String vehicle, List<Stop> stops) {}

    public static Comparison of(Snapshot present, Plan before, Plan after) {
        Summary first = Summary.of(before);
        Summary second = Summary.of(after);
        return new Comparison(
                first,
                second,
                second.minus(first),
                moves(before, after),
                reordered(before, after),
                promised(present, after));
    }

    /** A request that one plan does not know at all was done or not yet called in, which is no move. */
    private static List<Move> moves(Plan before, Plan after) {
        Map<String, String> from = before.assignments();
        Map<String, String> to = after.assignments();
        Set<String> requests = new TreeSet<>(to.keySet());
        after.unassigned().forEach(left -> requests.add(left.request()));
        requests.addAll(after.deferred());
        return requests.stream()
                .filter(request -> !Objects.equals(from.get(request), to.get(request)))
                .map(request -> new Move(request, from.get(request), to.get(request)))
                .toList();
    }

    private static List<String> reordered(Plan before, Plan after) {
        Map<String, List<String>> earlier = new HashMap<>();
        before.routes().forEach(route -> earlier.put(route.vehicle(), work(route)));
        List<String> vehicles = new ArrayList<>();
        for (Plan.PlannedRoute route : after.routes()) {
            List<String> was = new ArrayList<>(earlier.getOrDefault(route.vehicle(), List.of()));
            List<String> is = new ArrayList<>(work(route));
            was.retainAll(Set.copyOf(is));
            is.retainAll(Set.copyOf(was));
            if (!was.equals(is)) {
                vehicles.add(route.vehicle());
            }
        }
        return vehicles;
    }

    private static List<String> work(Plan.PlannedRoute route) {
        return route.ahead().stream().filter(Stop::serves).map(Stop::id).toList();
    }

    private static List<Promise> promised(Snapshot present, Plan plan) {
        if (plan.status() != Plan.Status.PROPOSED) {
            return List.of();
        }
        Instant limit = present.now().plus(present.settings().planning().headLength());
        return plan.routes().stream()
                .filter(route -> !plan.directives().releases().containsKey(route.vehicle()))
                .map(route -> new Promise(
                        route.vehicle(),
                        Route.empty(route.vehicle())
                                .withTail(route.tail())
                                .promisedUntil(limit)
                                .head()))
                .filter(promise -> !promise.stops().isEmpty()
                        && !Stop.State.BREAKDOWN.equals(
                                promise.stops().get(0).state().risk()))
                .toList();
    }
}
