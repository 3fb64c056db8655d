package io.headway.execution.live;

import static java.util.Objects.requireNonNull;

import io.headway.api.Refusal;
import io.headway.execution.Stop;
import io.headway.execution.TaskRef;
import io.headway.execution.Trip;
import io.headway.fleet.Amounts;
import io.headway.request.RequestStatus;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** What a failed pickup or delivery does to its request and to the load. */
final class Failures {
    private Failures() {}

    /** The next stop has failed. */
    static void ahead(Journey journey, Stop stop, boolean reopen) {
        TaskRef task = requireNonNull(stop.task());
        journey.setNext(stop);
        Trip trip = journey.route().trip();
        if (task.delivery() == null || reopen) {
            journey.pass(stop, trip);
            withdraw(journey, task.request(), reopen);
            return;
        }
        Trip.Cargo cargo = trip.cargo().getOrDefault(task.request(), new Trip.Cargo(stop.end(), 0, false));
        journey.set(journey.route()
                .withTrip(trip.with(task.request(), new Trip.Cargo(cargo.since(), cargo.delivered(), true))
                        .withLeftover(task.in(journey.snapshot().request(task.request()))
                                .load())));
        journey.finish(stop);
    }

    /** A stop that was presumed to be done has failed after all. */
    static void behind(Journey journey, int index, boolean reopen) {
        List<Stop> done = journey.route().done();
        TaskRef task = requireNonNull(done.get(index).task());
        Trip trip = journey.route().trip();
        Trip.Cargo cargo = trip.cargo().get(task.request());
        Integer delivery = task.delivery();
        if (delivery != null && !reopen) {
            boolean sameTrip =
                    index > 0 && trip.underWay() && !done.get(index - 1).end().isBefore(trip.startedAt());
            Trip loaded = sameTrip ? trip.withLeftover(unloaded(done.get(index - 1), done.get(index))) : trip;
            if (cargo == null) {
                journey.endings().put(task.request(), RequestStatus.FAILED);
            } else {
                loaded = loaded.with(task.request(), new Trip.Cargo(cargo.since(), cargo.delivered(), true));
            }
            journey.set(journey.route().withTrip(loaded));
            return;
        }
        if (cargo == null || cargo.delivered() != (delivery == null ? 0 : delivery + 1)) {
            throw Refusal.conflict(
                    "Request '" + task.request() + "' has gone on since that stop, which can no longer be"
                            + " undone. Report its last delivery as failed, without reopen, and send what is left as a new request.");
        }
        Trip.Cargo before = delivery == null ? null : new Trip.Cargo(cargo.since(), delivery, cargo.spoiled());
        journey.set(journey.route().withTrip(trip.with(task.request(), before)));
        withdraw(journey, task.request(), reopen);
    }

    private static Amounts unloaded(Stop before, Stop after) {
        return new Amounts(before.load().names().stream().collect(Collectors.toMap(name -> name, name -> before.load()
                .get(name)
                .subtract(after.load().get(name))
                .max(BigDecimal.ZERO))));
    }

    private static void withdraw(Journey journey, String request, boolean reopen) {
        journey.remove(stop -> request.equals(stop.request()));
        if (reopen) {
            journey.countFailure(request);
        } else {
            journey.endings().put(request, RequestStatus.FAILED);
        }
    }

    /** The deliveries of what is on board that the route has no stop for. */
    static List<TaskRef> missingDeliveries(Journey journey) {
        Set<TaskRef> planned = Set.copyOf(Stop.tasks(journey.route().ahead()));
        return journey.route().trip().cargo().entrySet().stream()
                .flatMap(cargo ->
                        TaskRef.deliveries(
                                journey.snapshot().request(cargo.getKey()),
                                cargo.getValue().delivered())
                                .stream())
                .filter(task -> !planned.contains(task))
                .toList();
    }
}
