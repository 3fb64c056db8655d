package io.headway.simulation;

import static java.util.Objects.requireNonNull;

import io.headway.engine.model.Tour;
import io.headway.engine.model.Travel;
import io.headway.engine.route.Schedule;
import io.headway.engine.route.Verifier;
import io.headway.engine.route.Violation.Rule;
import io.headway.engine.route.Visit;
import io.headway.execution.Route;
import io.headway.execution.Snapshot;
import io.headway.execution.Stop;
import io.headway.execution.TaskRef;
import io.headway.execution.timing.Flaw;
import io.headway.execution.timing.Outset;
import io.headway.execution.timing.Terms;
import io.headway.execution.timing.Translation;
import io.headway.request.Request;
import io.headway.travel.Location;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Puts what each vehicle really drove before the engine's verifier, as one route with its actual times. No single plan
 * ever held that route, so this finds what goes wrong where plans join.
 */
final class Audit {
    /** Rules that start afresh with each trip. The others hold across trips. */
    private static final Set<Rule> OF_A_TRIP = EnumSet.of(Rule.ORDER, Rule.CAPACITY, Rule.RIDE, Rule.DURATION);

    /** Sums of money are not audited, since the stops carry none. The times of legs are checked here instead. */
    private static final Set<Rule> OF_THE_WHOLE =
            EnumSet.complementOf(EnumSet.of(Rule.ORDER, Rule.CAPACITY, Rule.RIDE, Rule.DURATION, Rule.ARITHMETIC));

    private final Snapshot start;
    private final Map<String, Request> requests;
    private final List<String> found = new ArrayList<>();

    private Audit(Snapshot start, Map<String, Request> requests) {
        this.start = start;
        this.requests = requests;
    }

    static List<String> of(Snapshot start, Snapshot end, World world) {
        return of(
                start,
                end.routes().values().stream()
                        .filter(route -> !world.disturbed().contains(route.vehicle()))
                        .toList(),
                world.requests());
    }

    static List<String> of(Snapshot start, List<Route> driven, Map<String, Request> requests) {
        Audit audit = new Audit(start, requests);
        Map<TaskRef, String> servedBy = new HashMap<>();
        for (Route route : driven) {
            for (TaskRef task : Stop.tasks(route.done())) {
                if (servedBy.put(task, route.vehicle()) != null) {
                    audit.found.add(route.vehicle() + ": " + task.stopId(0) + " is made twice");
                }
            }
            if (!route.done().isEmpty()) {
                audit.check(route);
            }
        }
        return List.copyOf(audit.found);
    }

    private void check(Route route) {
        List<Stop> done = route.done();
        Translation whole = translate(route, done);
        checkLegs(route, whole);
        verify(route, whole, done, OF_THE_WHOLE);
        int first = 0;
        for (int i = 0; i < done.size(); i++) {
            if (done.get(i).kind() == Stop.Kind.RETURN || i == done.size() - 1) {
                verify(route, whole, done.subList(first, i + 1), OF_A_TRIP);
                first = i + 1;
            }
        }
    }

    private Translation translate(Route route, List<Stop> stops) {
        List<Request> served = Stop.tasks(stops).stream()
                .map(TaskRef::request)
                .distinct()
                .map(id -> requireNonNull(requests.get(id)))
                .toList();
        Route fresh = Route.empty(route.vehicle()).withHiredFrom(start.now());
        fresh = fresh.withTrip(fresh.trip().from(route.trip().depot()));
        Snapshot known = start.withRequests(served).withRoute(fresh);
        return new Translation(known, List.of(new Outset(known, fresh, 0, start.now())), served, Terms.NONE);
    }

    private void verify(Route route, Translation translation, List<Stop> stops, Set<Rule> rules) {
        Tour tour = translation.tour(0, Stop.tasks(stops));
        List<Visit> visits = new ArrayList<>();
        int made = 0;
        for (Stop stop : stops) {
            Integer place = placeOf(translation, stop.location());
            visits.add(new Visit(
                    stop.serves() ? Visit.Kind.STOP : stop.rests() ? Visit.Kind.BREAK : Visit.Kind.RETURN,
                    stop.serves() ? tour.stop(made++) : -1,
                    place == null ? Visit.ON_THE_ROAD : place,
                    seconds(translation, stop.leaveAt()),
                    seconds(translation, stop.arrival()),
                    seconds(translation, stop.start()),
                    seconds(translation, stop.end()),
                    (int) Math.round(stop.km() * 1000)));
        }
        Verifier.check(translation.problem(), new Schedule(tour, visits, List.of(), 0, 0, 0)).stream()
                .filter(violation -> rules.contains(violation.rule()))
                .map(translation::flaw)
                .forEach(flaw -> found.add(describe(route, flaw)));
    }

    /** No stop is reached sooner than the roads allow, begun before the one before has ended, or cut short. */
    private void checkLegs(Route route, Translation translation) {
        var vehicle = translation.problem().vehicle(0);
        Travel travel = vehicle.travel();
        int from = vehicle.start().place();
        Instant free = start.now();
        Duration driven = Duration.ZERO;
        boolean direct = true;
        for (Stop stop : route.done()) {
            TaskRef task = stop.task();
            Duration service = task == null
                    ? Duration.ZERO
                    : task.in(requireNonNull(requests.get(task.request()))).serviceTime();
            boolean sound =
                    !stop.leaveAt().isBefore(free) && stop.times().stay().compareTo(service) >= 0;
            driven = driven.plus(stop.times().driving());
            Integer place = placeOf(translation, stop.location());
            if (place != null) {
                // A turn in mid-leg is placed by estimate and rounded, which may gain a moment.
                sound &= driven.toSeconds() + (direct ? 0 : 2) >= travel.time(from, place);
                from = place;
                driven = Duration.ZERO;
            }
            direct = place != null;
            free = stop.end();
            if (!sound) {
                found.add(route.vehicle() + ": impossible times at " + stop.id());
            }
        }
    }

    private static @Nullable Integer placeOf(Translation translation, Location location) {
        return IntStream.range(0, translation.problem().vehicle(0).travel().places())
                .filter(place -> translation.location(place).samePlaceAs(location))
                .boxed()
                .findFirst()
                .orElse(null);
    }

    private static int seconds(Translation translation, Instant time) {
        return (int) Duration.between(translation.units().origin(), time).toSeconds();
    }

    private static String describe(Route route, Flaw flaw) {
        return route.vehicle() + ": " + flaw.ruleName() + (flaw.stop() == null ? "" : " at " + flaw.stop());
    }
}
