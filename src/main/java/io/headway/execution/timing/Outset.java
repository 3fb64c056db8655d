package io.headway.execution.timing;

import io.headway.execution.Instants;
import io.headway.execution.Route;
import io.headway.execution.Snapshot;
import io.headway.execution.Stop;
import io.headway.execution.Trip;
import io.headway.fleet.Vehicle;
import io.headway.fleet.WorkRules;
import io.headway.travel.Location;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A vehicle as it will be when its fixed stops are behind it: where and when it is free, and what it then carries. */
public final class Outset {
    private final Snapshot snapshot;
    private final Vehicle vehicle;
    private final Route route;
    private final Trip trip;
    private final Agenda agenda;
    private final List<Stop> past;
    private final Instant time;
    private final Logbook logbook;

    /**
     * The outset after the first so many stops ahead.
     *
     * @param notBefore when the vehicle may set off at the earliest, whatever its route
     */
    public Outset(Snapshot snapshot, Route route, int fixed, Instant notBefore) {
        this.snapshot = snapshot;
        this.route = route;
        this.vehicle = snapshot.setup().vehicle(route.vehicle());
        this.agenda = new Agenda(rules(), vehicle.shifts(), snapshot.setup().zone());
        List<Stop> ahead = route.ahead();
        Trip state = route.trip();
        for (int i = 0; i < fixed; i++) {
            state = state.departed(ahead.subList(i, ahead.size()), snapshot.requests())
                    .after(ahead.get(i), snapshot.requests());
        }
        this.trip = state;
        List<Stop> recent = route.doneSince(snapshot.now().minus(Route.MEMORY));
        Stop lastDone = route.lastDone();
        this.past = Route.joined(
                recent.isEmpty() && lastDone != null ? List.of(lastDone) : recent, ahead.subList(0, fixed));
        this.time = readyTime(notBefore);
        this.logbook = new Logbook(past, time);
    }

    /** One outset for each depot that the vehicle can still choose, or else the only one. */
    public static List<Outset> choices(Snapshot snapshot, Route route, Instant notBefore) {
        Outset first = new Outset(snapshot, route, route.head().size(), notBefore);
        if (first.vehicle.depots().size() < 2 || !route.head().isEmpty() || first.used() || first.stranded()) {
            return List.of(first);
        }
        return first.vehicle.depots().stream()
                .map(depot -> new Outset(snapshot, route.withTrip(route.trip().from(depot)), 0, notBefore))
                .toList();
    }

    private Instant readyTime(Instant notBefore) {
        Instant ready = Instants.later(notBefore, route.condition().heldUntil());
        ready = Instants.later(
                ready, past.isEmpty() ? null : past.get(past.size() - 1).end());
        if (vehicle.hiring() == Vehicle.Hiring.DAILY) {
            ready = Instants.later(ready, forHire() ? hireStart() : route.hiredFrom());
        }
        return Instants.roundedUp(trip.underWay() ? ready : agenda.onShiftFrom(ready));
    }

    public Vehicle vehicle() {
        return vehicle;
    }

    /** The route as it was given, but for the choice of depot. */
    public Route route() {
        return route;
    }

    public Trip trip() {
        return trip;
    }

    public Instant time() {
        return time;
    }

    public @Nullable String depot() {
        return snapshot.setup().depotOf(vehicle, trip.depot());
    }

    public Location home() {
        return snapshot.setup().homeOf(vehicle, trip.depot());
    }

    public Location place() {
        return past.isEmpty() || (vehicle.endsAtHome() && !trip.underWay())
                ? home()
                : past.get(past.size() - 1).location();
    }

    /** Whether it counts against its depot's cap whatever it is given, as it does too if its head ends in a return. */
    public boolean hasBegun() {
        return trip.underWay() || !route.head().isEmpty();
    }

    /** A daily vehicle that is not in use. */
    public boolean forHire() {
        return vehicle.hiring() == Vehicle.Hiring.DAILY && route.hiredFrom() == null;
    }

    /** From when a daily vehicle that is hired now is in use. */
    public Instant hireStart() {
        return agenda.nextWorkingDay(snapshot.now())
                .atStartOfDay(snapshot.setup().zone())
                .toInstant();
    }

    public Agenda agenda() {
        return agenda;
    }

    /** Whether its fixed cost is spent, whatever it does next. */
    boolean paidFor() {
        return vehicle.hiring() == Vehicle.Hiring.DAILY ? !forHire() : used();
    }

    private boolean used() {
        Instant today = Instants.startOfDay(snapshot.now(), snapshot.setup().zone());
        return trip.underWay() || !logbook.workSince(today).isEmpty();
    }

    /** Between trips, but not at home, so that it can take no goods from the depot. */
    boolean stranded() {
        return !trip.underWay() && !place().samePlaceAs(home());
    }

    @Nullable
    Location end() {
        return snapshot.setup().endOf(vehicle, trip.depot());
    }

    WorkRules rules() {
        return vehicle.rulesIn(snapshot.settings());
    }

    Logbook logbook() {
        return logbook;
    }

    @Nullable
    Stop lastStop() {
        return past.isEmpty() ? null : past.get(past.size() - 1);
    }

    String stopId(String name) {
        return vehicle.id() + ":" + name;
    }

    /** Where the head ends, as of now. */
    public static Outset afterHead(Snapshot snapshot, Route route) {
        return new Outset(snapshot, route, route.head().size(), snapshot.now());
    }
}
