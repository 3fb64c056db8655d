package io.headway.execution.timing;

import io.headway.engine.route.Schedule;
import io.headway.engine.route.Visit;
import io.headway.execution.Instants;
import io.headway.execution.Snapshot;
import io.headway.execution.Stop;
import io.headway.execution.TaskRef;
import io.headway.fleet.Amounts;
import io.headway.request.Task;
import io.headway.travel.Location;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns one vehicle's visits into stops. */
final class StopDecoder {
    private static final double METRES_PER_KM = 1000;

    private final Snapshot snapshot;
    private final Translation translation;
    private final Outset outset;
    private final List<String> breakIds;

    StopDecoder(Snapshot snapshot, Translation translation, Outset outset, List<String> breakIds) {
        this.snapshot = snapshot;
        this.translation = translation;
        this.outset = outset;
        this.breakIds = breakIds;
    }

    List<Stop> decode(Schedule schedule, List<Flaw> flaws) {
        if (schedule.tour().size() == 0 && !outset.trip().underWay()) {
            return List.of();
        }
        List<Visit> visits = schedule.visits().stream()
                .filter(visit -> visit.kind() != Visit.Kind.RETURN || outset.end() != null)
                .toList();
        List<Stop> stops = new ArrayList<>();
        Location here = outset.place();
        Stop previous = outset.lastStop();
        for (int i = 0; i < visits.size(); i++) {
            Stop stop = stop(visits, i, here, previous);
            stops.add(stop);
            here = stop.location();
            previous = stop;
        }
        return marked(Loads.along(snapshot, outset.vehicle(), outset.trip(), stops), flaws);
    }

    private Stop stop(List<Visit> visits, int position, Location from, @Nullable Stop previous) {
        Visit visit = visits.get(position);
        Units units = translation.units();
        Stop.Times times = new Stop.Times(
                Instants.later(units.instant(visit.leaveAt()), previous == null ? null : previous.end()),
                units.instant(visit.arrival()),
                units.instant(visit.start()),
                units.instant(visit.end()));
        double km = visit.distance() / METRES_PER_KM;
        if (visit.kind() != Visit.Kind.STOP) {
            Location place = locate(visits, position, from);
            return new Stop(id(visit, previous), kind(visit), null, place, times, km, Amounts.NONE, Stop.State.PLANNED);
        }
        TaskRef ref = translation.task(visit.index());
        Task task = ref.in(snapshot.request(ref.request()));
        Stop.Kind kind = ref.delivery() == null ? Stop.Kind.PICKUP : Stop.Kind.DELIVERY;
        Stop.State state = new Stop.State(Stop.Progress.PLANNED, Windows.lateBy(task, times.start()), false, null);
        return new Stop(snapshot.stopId(ref), kind, ref, task.location(), times, km, Amounts.NONE, state);
    }

    private static Stop.Kind kind(Visit visit) {
        return switch (visit.kind()) {
            case LUNCH -> Stop.Kind.LUNCH;
            case NIGHT -> Stop.Kind.NIGHT;
            case BREAK -> Stop.Kind.BREAK;
            case STOP, RETURN -> Stop.Kind.RETURN;
        };
    }

    /** A driving break has no date of its own, and is named after the stop that it follows. */
    private String id(Visit visit, @Nullable Stop previous) {
        if (visit.kind() == Visit.Kind.RETURN) {
            return outset.stopId("return:" + (outset.trip().number() + 1));
        }
        if (visit.index() >= 0) {
            return breakIds.get(visit.index());
        }
        return (previous == null ? outset.vehicle().id() : previous.id()) + ":break";
    }

    private Location locate(List<Visit> visits, int position, Location from) {
        double whole = 0;
        for (Visit visit : visits.subList(position, visits.size())) {
            whole += visit.distance();
            if (visit.place() >= 0) {
                double part = visits.get(position).distance();
                Location to = translation.location(visit.place());
                return part == whole ? to : from.towards(to, part / whole);
            }
        }
        return from;
    }

    /** A flaw of the whole route is shown on its last stop. */
    private static List<Stop> marked(List<Stop> stops, List<Flaw> flaws) {
        List<Stop> marked = new ArrayList<>();
        for (Stop stop : stops) {
            boolean last = marked.size() == stops.size() - 1;
            String risk = flaws.stream()
                    .filter(flaw -> flaw.stop() == null ? last : flaw.stop().equals(stop.id()))
                    .map(Flaw::ruleName)
                    .findFirst()
                    .orElse(stop.lateBy().isZero() ? null : Stop.State.LATE);
            marked.add(stop.withRisk(risk));
        }
        return marked;
    }
}
