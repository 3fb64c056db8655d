package io.headway.planning.edit;

import static java.util.Objects.requireNonNull;

import io.headway.api.Refusal;
import io.headway.engine.Hints;
import io.headway.engine.Reason;
import io.headway.engine.Solver;
import io.headway.execution.Route;
import io.headway.execution.Snapshot;
import io.headway.execution.Stop;
import io.headway.execution.TaskRef;
import io.headway.execution.timing.Outset;
import io.headway.execution.timing.Terms;
import io.headway.execution.timing.Timing;
import io.headway.execution.timing.Translation;
import io.headway.execution.timing.Windows;
import io.headway.fleet.Amounts;
import io.headway.fleet.TimeWindow;
import io.headway.fleet.Vehicle;
import io.headway.planning.Plan;
import io.headway.planning.Unassigned;
import io.headway.planning.solve.DepotCaps;
import io.headway.planning.solve.Hiring;
import io.headway.planning.solve.Payroll;
import io.headway.planning.solve.Reasons;
import io.headway.request.Request;
import io.headway.request.Task;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** Prices a request by fitting it into the tails as they stand. No other request moves. */
public final class Quotes {
    /** The price of an hour outside a window when looking for the nearest one: far above any cost of driving. */
    private static final double HOUR_OFF = 1e5;

    private static final Duration WIDEST_SUGGESTION = Duration.ofHours(4);

    private final Snapshot snapshot;
    private final Request request;

    private Quotes(Snapshot live, Request request) {
        this.request = request.toBuilder().penalty(null).build();
        this.snapshot = live.withRequests(List.of(this.request));
    }

    /** The request must be in no route. */
    public static Quote quote(Snapshot live, Request request, int count) {
        Quotes quotes = new Quotes(live, request);
        Optional<Unassigned> unfit = Reasons.unfit(live, request);
        if (unfit.isPresent()) {
            return new Quote(List.of(), unfit.get(), null);
        }
        List<Quote.Offer> offers =
                quotes.candidates(true).stream().limit(count).map(quotes::offer).toList();
        return offers.isEmpty()
                ? new Quote(offers, quotes.refusal(), nearest(live, request))
                : new Quote(offers, null, null);
    }

    /** The fleet with the request in a vehicle's tail, and what that adds. */
    public record Booking(Acceptance.Accepted accepted, Quote.Offer offer) {}

    /**
     * Prices a request again and accepts it into a tail. Throws a {@link Refusal} with status 409 if it no longer fits.
     *
     * @param live has the request among its open ones
     * @param vehicle null for the best one
     */
    public static Booking book(
            Snapshot live,
            List<Unassigned> reasons,
            String id,
            @Nullable String vehicle,
            @Nullable Double maxAddedCost) {
        Request request = live.request(id);
        Quotes quotes = new Quotes(live, request);
        Insertion chosen = quotes.candidates(false).stream()
                .filter(candidate ->
                        vehicle == null || candidate.route().vehicle().equals(vehicle))
                .findFirst()
                .orElseThrow(() -> Refusal.conflict(
                        vehicle == null
                                ? "The request cannot be booked: "
                                        + quotes.refusal().detail() + "."
                                : "The request no longer fits on vehicle '" + vehicle + "'. Ask for a new quote."));
        Quote.Offer offer = quotes.offer(chosen);
        if (maxAddedCost != null && offer.addedCost() > maxAddedCost) {
            throw Refusal.conflict(
                    "The request would now add " + offer.addedCost() + ", which is above " + maxAddedCost + ".");
        }
        Draft draft = new Draft(live, reasons);
        draft.setRoute(chosen.route());
        draft.setTail(offer.vehicle(), List.of(chosen.order()));
        return new Booking(Acceptance.accept(draft, draft.toPlan(Plan.Source.BOOKING), false), offer);
    }

    /** @param onAllCores not in a transaction, whose connection other threads could not use to look up roads */
    private List<Insertion> candidates(boolean onAllCores) {
        Map<String, Integer> routesLeft =
                DepotCaps.left(snapshot.setup(), snapshot.routes().values());
        Amounts load = request.totalLoad();
        return StreamSupport.stream(usable().toList().spliterator(), onAllCores)
                .filter(route -> {
                    Vehicle vehicle = snapshot.setup().vehicle(route.vehicle());
                    return vehicle.features().containsAll(request.requires()) && Reasons.takes(vehicle, load);
                })
                .flatMap(route -> candidate(route, routesLeft).stream())
                .sorted(Comparator.comparingDouble(Insertion::added))
                .toList();
    }

    private Stream<Route> usable() {
        return snapshot.routes().values().stream()
                .filter(route -> route.takesWork() && request.mayGoWith(route.vehicle()));
    }

    private Optional<Insertion> candidate(Route route, Map<String, Integer> routesLeft) {
        List<Outset> outsets = route.next() != null
                ? List.of(Outset.afterHead(snapshot, route))
                : Outset.choices(snapshot, route, snapshot.now()).stream()
                        .filter(outset -> outset.depot() == null || routesLeft.getOrDefault(outset.depot(), 1) > 0)
                        .toList();
        if (outsets.isEmpty() || tooLate(outsets.get(0))) {
            return Optional.empty();
        }
        return Insertion.cheapest(snapshot, outsets, Stop.tasks(route.tail()), request);
    }

    private boolean tooLate(Outset outset) {
        List<TimeWindow> windows = request.tasks().get(0).windows();
        return !windows.isEmpty() && windows.get(windows.size() - 1).until().isBefore(outset.time());
    }

    private Quote.Offer offer(Insertion candidate) {
        Route standing = snapshot.route(candidate.route().vehicle());
        Route before = Timing.ofTail(snapshot, standing, List.of(Stop.tasks(standing.tail())))
                .route();
        Route after = Timing.ofTail(snapshot, candidate.route(), List.of(candidate.order()))
                .route();
        double pay = Payroll.fromToday(snapshot, after, Hiring.isForHire(snapshot.setup(), after))
                        .total()
                - Payroll.fromToday(snapshot, before, false).total();
        return new Quote.Offer(
                after.vehicle(),
                Payroll.cents(pay),
                Payroll.cents(candidate.added()),
                Payroll.thousandths(km(after) - km(before)),
                after.tail().stream()
                        .filter(stop -> request.id().equals(stop.request()))
                        .toList());
    }

    private static double km(Route route) {
        return route.tail().stream().mapToDouble(Stop::km).sum();
    }

    private Unassigned refusal() {
        List<Outset> outsets = usable().flatMap(route -> Outset.choices(snapshot, route, snapshot.now()).stream())
                .toList();
        Translation translation = new Translation(snapshot, outsets, List.of(request), Terms.NONE);
        Reason reason = Solver.whyNot(
                translation.problem(), Hints.NONE, translation.jobs().size() - 1);
        return reason.kind() == Reason.Kind.NOT_WORTH_IT
                ? Reasons.crowdedOut(request)
                : Reasons.explain(snapshot, translation, request, reason);
    }

    /** Turns the hard windows into dear soft ones, and sees when the request would then be served. */
    private static @Nullable List<Quote.NearestWindow> nearest(Snapshot live, Request request) {
        Task pickup = request.pickup();
        Request relaxed = request.toBuilder()
                .pickup(pickup == null ? null : softened(pickup, live.now()))
                .deliveries(request.deliveries().stream()
                        .map(task -> softened(task, live.now()))
                        .toList())
                .build();
        Quotes quotes = new Quotes(live, relaxed);
        return quotes.candidates(true).stream()
                .findFirst()
                .map(best -> quotes.offer(best).stops().stream()
                        .flatMap(stop -> suggestion(stop, request, live.now()).stream())
                        .toList())
                .filter(windows -> !windows.isEmpty())
                .orElse(null);
    }

    private static Task softened(Task task, Instant now) {
        if (task.windows().isEmpty()) {
            return task;
        }
        TimeWindow wanted = wanted(task, now);
        return task.withWindows(List.of())
                .withPreferred(new Task.Preferred(wanted.from(), wanted.until(), HOUR_OFF, HOUR_OFF));
    }

    /** The first window that is not over, or else the last. */
    private static TimeWindow wanted(Task task, Instant now) {
        return task.windows().stream()
                .filter(window -> window.until().isAfter(now))
                .findFirst()
                .orElse(task.windows().get(task.windows().size() - 1));
    }

    private static Optional<Quote.NearestWindow> suggestion(Stop stop, Request request, Instant now) {
        TaskRef ref = requireNonNull(stop.task());
        Task task = ref.in(request);
        if (Windows.lateBy(task, stop.start()).isZero()
                && Windows.earliestStart(task, stop.start()).equals(stop.start())) {
            return Optional.empty();
        }
        TimeWindow wanted = wanted(task, now);
        Duration width = Collections.min(List.of(Duration.between(wanted.from(), wanted.until()), WIDEST_SUGGESTION));
        return Optional.of(new Quote.NearestWindow(
                stop.kind(), ref.delivery(), stop.start(), stop.start().plus(width)));
    }
}
