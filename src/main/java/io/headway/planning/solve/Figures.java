package io.headway.planning.solve;

import io.headway.execution.Route;
import io.headway.execution.Snapshot;
import io.headway.execution.Stop;
import io.headway.planning.Breach;
import io.headway.planning.Plan;
import java.time.Duration;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Fills in what a plan says about its routes. */
public final class Figures {
    private Figures() {}

    /**
     * Sets the routes, totals, cost, requests left out, violations and warnings.
     *
     * @param planned the snapshot as it would be with the plan's routes
     * @param hired the vehicles that the plan hires
     */
    public static Plan.Builder describe(
            Plan.Builder plan,
            Snapshot planned,
            LeftOut leftOut,
            List<String> hired,
            Collection<String> warnings,
            List<Breach> breaches) {
        Collection<Route> routes = planned.routes().values();
        Set<String> sentences = new LinkedHashSet<>(warnings);
        routes.forEach(route -> sentences.addAll(warnings(route)));
        breaches.stream()
                .filter(breach -> breach.unavoidable() && !breach.rule().equals(Stop.State.LATE))
                .forEach(breach -> sentences.add(breach.message()));
        return plan.routes(routes.stream().map(Plan.PlannedRoute::of).toList())
                .figures(totals(routes, leftOut.unassigned().size()), Payroll.of(planned, routes, Set.copyOf(hired)))
                .leftOut(leftOut.unassigned(), leftOut.deferred())
                .remarks(List.copyOf(sentences), breaches);
    }

    /** Whether a warning is one of those that follow from the routes alone. */
    public static boolean isAboutRoute(String warning) {
        return warning.startsWith("Vehicle '") || warning.startsWith("Stop '");
    }

    private static Plan.Totals totals(Collection<Route> routes, int unassigned) {
        List<Stop> stops =
                routes.stream().flatMap(route -> route.ahead().stream()).toList();
        return new Plan.Totals(
                Payroll.thousandths(stops.stream().mapToDouble(Stop::km).sum()),
                (int) stops.stream()
                        .map(Stop::request)
                        .filter(Objects::nonNull)
                        .distinct()
                        .count(),
                (int) stops.stream().filter(stop -> !stop.lateBy().isZero()).count(),
                stops.stream().map(Stop::lateBy).reduce(Duration.ZERO, Duration::plus),
                (int) routes.stream()
                        .filter(route -> route.ahead().stream().anyMatch(Stop::serves))
                        .count(),
                unassigned);
    }

    private static List<String> warnings(Route route) {
        if (route.condition().brokenDown()) {
            Set<String> cargo = route.trip().cargo().keySet();
            return List.of("Vehicle '" + route.vehicle() + "' has broken down"
                    + (cargo.isEmpty() ? "." : " with " + String.join(", ", cargo) + " on board."));
        }
        return route.ahead().stream()
                .filter(stop -> !stop.lateBy().isZero())
                .map(stop -> "Stop '" + stop.id() + "' of vehicle '" + route.vehicle() + "' will be "
                        + Words.duration(stop.lateBy().toSeconds()) + " late.")
                .toList();
    }
}
