package io.headway.execution.live;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.headway.api.Refusal;
import io.headway.engine.model.Travel;
import io.headway.execution.Condition;
import io.headway.execution.DriverEvent;
import io.headway.execution.Instants;
import io.headway.execution.Route;
import io.headway.execution.Snapshot;
import io.headway.execution.Stop;
import io.headway.fleet.FleetSettings;
import io.headway.fleet.Vehicle;
import io.headway.travel.Location;
import io.headway.travel.Places;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Applies drivers' events. Telling a repeated event by its id is left to whoever stores them. */
public final class Reports {
    /** A device's clock may be a little fast. On a manual clock, events may be played ahead of it. */
    private static final Duration SKEW = Duration.ofMinutes(10);

    private static final Duration MANUAL_SKEW = Duration.ofDays(7);
    private static final Duration LONGEST_DELAY = Duration.ofDays(31);
    /** A vehicle this far from where it stood has set off. */
    private static final double MOVED_METRES = 1000;

    private final Journey journey;
    private final Instant at;

    private Reports(Journey journey, Instant at) {
        this.journey = journey;
        this.at = at;
    }

    /** The snapshot after the event, with that vehicle's route timed anew. Throws a {@link Refusal} if it cannot be. */
    public static Snapshot apply(Snapshot snapshot, String vehicle, DriverEvent event) {
        Instant at = requireNonNullElse(event.at(), snapshot.now()).truncatedTo(ChronoUnit.SECONDS);
        boolean real = snapshot.settings().clock() == FleetSettings.ClockMode.REAL;
        if (at.isAfter(snapshot.now().plus(real ? SKEW : MANUAL_SKEW))) {
            throw Refusal.invalid("at", at, "is in the future; it is now " + snapshot.now(), "Say when it happened.");
        }
        Journey journey = new Journey(snapshot, snapshot.route(vehicle));
        Reports reports = new Reports(journey, at);
        switch (event.type()) {
            case POSITION -> reports.position(requireNonNull(event.location()));
            case DELAYED -> reports.delayed(Instants.roundedUp(requireNonNull(event.until())));
            case BREAKDOWN -> reports.breakdown(event.location());
            case AVAILABLE -> reports.available();
            default -> new StopReport(journey, event, at).apply();
        }
        Passage.catchUp(journey);
        return journey.result();
    }

    private Condition condition() {
        return journey.route().condition();
    }

    private void set(Condition condition) {
        journey.set(journey.route().withCondition(condition));
    }

    private void position(Location location) {
        Condition.Position known = condition().position();
        if (known != null && known.at().isAfter(at)) {
            return;
        }
        set(condition().withPosition(new Condition.Position(location, at)));
        Route route = journey.route();
        if (route.head().isEmpty() || condition().brokenDown() || Whereabouts.reported(route) == null) {
            return;
        }
        Stop next = journey.next();
        boolean left = next.progress() == Stop.Progress.PLANNED
                && next.moves()
                && Whereabouts.origin(journey.snapshot().setup(), route).metresTo(location) > MOVED_METRES;
        if ((left || next.progress() == Stop.Progress.DEPARTED) && !next.interruptsLeg()) {
            Instant moving = Instants.later(at, condition().heldUntil());
            drive(location, next.location(), moving).ifPresent(arrival -> {
                Stop driven = next.withProgress(Stop.Progress.DEPARTED);
                journey.setNext(journey.arriving(driven, Instants.earlier(next.leaveAt(), at), arrival));
                journey.retime();
            });
        }
    }

    /** When the vehicle gets from one place to another, unless no road joins them. */
    private Optional<Instant> drive(Location from, Location to, Instant departure) {
        Vehicle vehicle = journey.vehicle();
        Places places = new Places();
        int origin = places.indexOf(from);
        int destination = places.indexOf(to);
        Travel travel = journey.snapshot()
                .setup()
                .roads()
                .measure(places.locations(), vehicle.profile(), departure, departure.plus(Duration.ofDays(3)))
                .travel()
                .atSpeed(vehicle.speedFactor());
        int time = travel.time(origin, destination);
        return time == Travel.NO_ROAD
                ? Optional.empty()
                : Optional.of(departure.plusSeconds(travel.rushHours().arrival(0, time)));
    }

    private void delayed(Instant until) {
        if (until.isAfter(at.plus(LONGEST_DELAY))) {
            throw Refusal.invalid("until", until, "is more than 31 days ahead", "Report a breakdown instead.");
        }
        Condition.Delay known = condition().delay();
        if (known != null && known.at().isAfter(at)) {
            return;
        }
        Instant moving = Instants.later(at, until);
        set(condition().withDelay(new Condition.Delay(at, moving)));
        if (journey.started() && journey.next().progress() == Stop.Progress.DEPARTED) {
            Stop next = journey.next();
            Instant haltedUntil =
                    Instants.later(Instants.later(at, next.leaveAt()), known == null ? null : known.until());
            Duration left = Duration.between(Instants.earlier(haltedUntil, next.arrival()), next.arrival());
            Instant arrival = Instants.later(moving, next.leaveAt()).plus(left);
            journey.setNext(journey.arriving(next.withProgress(Stop.Progress.DEPARTED), next.leaveAt(), arrival));
        }
        journey.retime();
    }

    private void breakdown(@Nullable Location location) {
        Condition known = condition();
        if (known.brokenDown()
                || (known.availableAt() != null && known.availableAt().isAfter(at))) {
            return;
        }
        Instant time = Instants.earlier(at, journey.snapshot().now());
        if (location != null
                && !journey.started()
                && journey.route().next() != null
                && journey.route().trip().underWay()) {
            Stop next = journey.next().withProgress(Stop.Progress.DEPARTED);
            Stop last = journey.route().lastDone();
            Instant leaveAt = Instants.later(Instants.earlier(next.leaveAt(), time), last == null ? null : last.end());
            journey.setNext(
                    journey.arriving(next, leaveAt, leaveAt.plus(next.times().driving())));
        }
        journey.turn(time, location);
        Condition.Position position = location == null ? known.position() : new Condition.Position(location, at);
        set(new Condition(at, known.availableAt(), known.delay(), position));
        journey.retime();
    }

    private void available() {
        Condition known = condition();
        boolean brokeAgain = known.brokenAt() != null && known.brokenAt().isAfter(at);
        set(new Condition(
                brokeAgain ? known.brokenAt() : null,
                Instants.later(at, known.availableAt()),
                known.delay(),
                known.position()));
        delayed(at);
    }
}
