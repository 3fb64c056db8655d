package io.headway.execution.timing;

import io.headway.engine.model.Costs;
import io.headway.engine.model.Limits;
import io.headway.engine.model.Load;
import io.headway.engine.model.Start;
import io.headway.engine.model.Travel;
import io.headway.engine.model.WorkCalendar;
import io.headway.execution.Instants;
import io.headway.execution.Snapshot;
import io.headway.execution.Stop;
import io.headway.fleet.VehicleCosts;
import io.headway.fleet.WorkRules;
import io.headway.request.Request;
import io.headway.travel.Location;
import io.headway.travel.Places;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** Turns outsets into the engine's vehicles. */
final class VehicleEncoder {
    /** A lunch that was missed by more than this is not made up for. */
    private static final Duration LUNCH_STILL_DUE = Duration.ofHours(2);

    private static final double METRES_PER_KM = 1000;
    private static final double SECONDS_PER_HOUR = 3600;

    /** A vehicle, and the ids that the breaks of its calendar have as stops. */
    record Encoded(io.headway.engine.model.Vehicle.Builder builder, List<String> breakIds) {}

    /** Calendars run for so many working days after {@code busyUntil}. */
    record Span(Instant busyUntil, int workingDays) {}

    private final Snapshot snapshot;
    private final Units units;
    private final Places places;
    private final List<Integer> beds;
    private final Span span;

    VehicleEncoder(Snapshot snapshot, Units units, Places places, List<Integer> beds, Span span) {
        this.snapshot = snapshot;
        this.units = units;
        this.places = places;
        this.beds = beds;
        this.span = span;
    }

    Encoded encode(Outset outset, int truck, Travel travel) {
        Agenda agenda = outset.agenda();
        Instant until = agenda.lastShiftEnd();
        List<DueBreak> due = List.of();
        WorkCalendar calendar = WorkCalendar.NONE;
        if (agenda.hasBreaks() || countsDays(outset)) {
            Instant end = agenda.end(outset.time(), span.busyUntil(), span.workingDays());
            until = Instants.earlier(until, end);
            due = stillDue(outset, agenda.breaks(outset.time(), end), travel);
            calendar = new WorkCalendar(
                    agenda.midnights(outset.time(), end).stream()
                            .map(units::seconds)
                            .toList(),
                    due.stream().map(next -> next.in(units)).toList(),
                    beds);
        }
        Location end = outset.end();
        var builder = io.headway.engine.model.Vehicle.of(truck, places.indexOf(outset.home()), travel)
                .start(start(outset, due))
                .end(end == null ? io.headway.engine.model.Vehicle.NOWHERE : places.indexOf(end))
                .until(units.seconds(until))
                .waitBeforeReturn(Units.seconds(snapshot.settings().planning().waitBeforeReturn()))
                .capacity(freeCapacity(outset))
                .features(outset.vehicle().features())
                .costs(costs(outset))
                .limits(limits(outset.rules()))
                .calendar(calendar);
        return new Encoded(
                builder, due.stream().map(next -> outset.stopId(next.name())).toList());
    }

    private static boolean countsDays(Outset outset) {
        VehicleCosts costs = outset.vehicle().costs();
        WorkRules rules = outset.rules();
        return costs.minKmPerDay() > 0
                || costs.perHour() > 0
                || rules.maxDutyPerDay() != null
                || rules.maxDrivingPerDay() != null;
    }

    /** A break that a delay has put out of reach falls due as soon as it can be had, so that work can go on. */
    private List<DueBreak> stillDue(Outset outset, List<DueBreak> breaks, Travel travel) {
        List<DueBreak> due = new ArrayList<>();
        for (DueBreak next : breaks) {
            boolean mayBePast = next.latestStart().isBefore(outset.time().plus(Duration.ofDays(1)));
            if (!mayBePast) {
                due.add(next);
            } else if (!outset.logbook().hasTaken(next, outset.stopId(next.name())) && !lapsed(next, outset)) {
                due.add(next.startingBy(soonestStart(next, outset, travel)));
            }
        }
        return due;
    }

    private static boolean lapsed(DueBreak due, Outset outset) {
        if (!outset.logbook().idleSince().isAfter(due.latestStart())) {
            return false;
        }
        Instant over = due.isLunch() ? due.latestStart().plus(LUNCH_STILL_DUE) : due.earliestEnd();
        return over.isBefore(outset.time());
    }

    private Instant soonestStart(DueBreak due, Outset outset, Travel travel) {
        if (due.isLunch() || !outset.trip().underWay()) {
            return outset.logbook().idleSince();
        }
        int here = places.indexOf(outset.place());
        int drive = travel.time(here, places.indexOf(outset.home()));
        if (due.kind() == WorkCalendar.Kind.NIGHT) {
            for (int bed : beds) {
                drive = Math.min(drive, travel.time(here, bed));
            }
        }
        return drive == 0 || drive == Travel.NO_ROAD
                ? outset.logbook().idleSince()
                : units.origin().plusSeconds(travel.rushHours().arrival(units.seconds(outset.time()), drive));
    }

    private Start start(Outset outset, List<DueBreak> due) {
        Logbook log = outset.logbook();
        int place = places.indexOf(outset.place());
        int time = units.seconds(outset.time());
        boolean out = outset.trip().underWay() || outset.stranded();
        Start.Worked worked = worked(outset);
        // Vehicles that are rested and at home are made alike, so that the engine can treat them as one class.
        boolean rested = due.stream()
                .allMatch(next -> !log.idleSince().plus(next.duration()).isAfter(outset.time()));
        if (!out && rested && worked.equals(Start.Worked.NOTHING)) {
            return Start.fresh(place, time);
        }
        return new Start(place, time, Math.min(time, units.seconds(log.idleSince())), out, log.docked(), worked);
    }

    private Start.Worked worked(Outset outset) {
        Logbook log = outset.logbook();
        List<Stop> today = log.workSince(
                Instants.startOfDay(outset.time(), snapshot.setup().zone()));
        WorkRules.DrivingBreak rule = outset.rules().drivingBreak();
        Instant tripStart = outset.trip().startedAt();
        return new Start.Worked(
                Math.round(today.stream().mapToDouble(Stop::km).sum() * METRES_PER_KM),
                Units.seconds(Logbook.driving(today)),
                today.isEmpty() ? Start.NOT_YET : units.seconds(today.get(0).leaveAt()),
                rule == null ? 0 : Units.seconds(log.drivingSincePauseOf(rule.duration())),
                tripStart == null ? Start.NOT_YET : units.seconds(tripStart));
    }

    /** Goods with no delivery ahead ride to the end of the trip, and the engine knows them only as lost room. */
    private Load freeCapacity(Outset outset) {
        Load free = units.load(outset.vehicle().capacity())
                .minus(units.load(outset.trip().leftover()));
        for (String id : outset.trip().cargo().keySet()) {
            Request request = snapshot.request(id);
            if (request.deliveries().isEmpty()) {
                free = free.minus(units.load(request.totalLoad()));
            }
        }
        return free.max(Load.NONE);
    }

    private static Costs costs(Outset outset) {
        VehicleCosts pay = outset.vehicle().costs();
        return new Costs(
                outset.paidFor() ? 0 : pay.fixed(),
                pay.perKm() / METRES_PER_KM,
                Math.round(pay.minKmPerDay() * METRES_PER_KM),
                pay.nightAway(),
                pay.perHour() / SECONDS_PER_HOUR);
    }

    private static Limits limits(WorkRules rules) {
        Limits limits = Limits.NONE
                .withDaily(Units.limit(rules.maxDutyPerDay()), Units.limit(rules.maxDrivingPerDay()))
                .withRouteDuration(Units.limit(rules.maxRouteDuration()));
        WorkRules.DrivingBreak pause = rules.drivingBreak();
        return pause == null
                ? limits
                : limits.withDrivingBreak(Units.limit(pause.after()), Units.seconds(pause.duration()));
    }
}
