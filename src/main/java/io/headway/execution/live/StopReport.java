package io.headway.execution.live;

import io.headway.api.Checks;
import io.headway.api.Refusal;
import io.headway.execution.Condition;
import io.headway.execution.DriverEvent;
import io.headway.execution.Instants;
import io.headway.execution.Route;
import io.headway.execution.Stop;
import io.headway.fleet.FleetSettings;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** An event about one stop, which may be ahead of the vehicle or, if the event comes late, behind it. */
final class StopReport {
    private final Journey journey;
    private final DriverEvent event;
    private final Instant reportedAt;

    StopReport(Journey journey, DriverEvent event, Instant at) {
        this.journey = journey;
        this.event = event;
        this.reportedAt = at;
    }

    void apply() {
        int ahead = indexIn(journey.route().ahead());
        int done = indexIn(journey.route().done());
        if (ahead < 0 && done < 0) {
            throw Refusal.conflict("Stop '" + event.stop() + "' is not on the route of vehicle '"
                    + journey.route().vehicle() + "', or no longer. Read the route again.");
        }
        Stop stop = ahead >= 0
                ? journey.route().ahead().get(ahead)
                : journey.route().done().get(done);
        if (event.type() == DriverEvent.Type.FAILED && !stop.serves()) {
            throw Refusal.invalid("stop", stop.id(), "is no pickup or delivery", "Report a delay or a breakdown.");
        }
        if (ahead >= 0) {
            reportAhead(ahead);
        } else {
            correct(done);
        }
        keepDoneInOrder();
        journey.retime(Failures.missingDeliveries(journey));
    }

    private int indexIn(List<Stop> stops) {
        return stops.stream().map(Stop::id).toList().lastIndexOf(event.stop());
    }

    private void reportAhead(int index) {
        if (journey.route().condition().brokenDown() && !endsStop()) {
            return;
        }
        for (int i = 0; i < index; i++) {
            journey.finish(journey.next().withProgress(Stop.Progress.PRESUMED));
        }
        Instant floor = lastReportedEnd(journey.route().done().size());
        Instant at = Instants.later(reportedAt, floor);
        Stop stop = journey.next();
        boolean departed = stop.progress() != Stop.Progress.PLANNED;
        Instant leaveAt = Instants.later(
                floor, departed ? stop.leaveAt() : Instants.earlier(stop.leaveAt(), departureFor(stop, at)));
        switch (event.type()) {
            case DEPARTED -> departed(stop, at);
            case ARRIVED ->
                journey.setNext(
                        journey.arriving(stop.withProgress(Stop.Progress.ARRIVED), Instants.earlier(leaveAt, at), at));
            default -> ended(stop, leaveAt, at);
        }
        liftDelay(at);
    }

    private boolean endsStop() {
        return event.type() == DriverEvent.Type.COMPLETED || event.type() == DriverEvent.Type.FAILED;
    }

    private Instant departureFor(Stop stop, Instant at) {
        return at.minus(stop.times().driving()).minus(endsStop() ? stop.times().stay() : Duration.ZERO);
    }

    private void departed(Stop stop, Instant at) {
        if (stop.progress() == Stop.Progress.ARRIVED && !at.isAfter(stop.arrival())) {
            journey.setNext(stop.withTimes(new Stop.Times(at, stop.arrival(), stop.start(), stop.end())));
            return;
        }
        Stop driving = stop.withProgress(Stop.Progress.DEPARTED);
        Condition.Delay delay = journey.route().condition().delay();
        Duration halt = delay != null && delay.at().isAfter(at) && stop.progress() == Stop.Progress.PLANNED
                ? Duration.between(delay.at(), delay.until())
                : Duration.ZERO;
        journey.setNext(
                journey.arriving(driving, at, at.plus(stop.times().driving()).plus(halt)));
    }

    private void ended(Stop stop, Instant leaveAt, Instant at) {
        boolean arrived = stop.progress() == Stop.Progress.ARRIVED;
        Instant start = arrived ? stop.start() : at.minus(stop.times().stay());
        Stop.Times times = new Stop.Times(leaveAt, Instants.earlier(stop.arrival(), start), start, at).noLaterThan(at);
        if (event.type() == DriverEvent.Type.COMPLETED) {
            journey.finish(journey.timed(stop, times).withProgress(Stop.Progress.COMPLETED));
        } else {
            Failures.ahead(journey, journey.timed(stop, times).withProgress(Stop.Progress.FAILED), reopens());
        }
    }

    private boolean reopens() {
        return Boolean.TRUE.equals(event.reopen());
    }

    /** A vehicle that has moved since it reported a delay is held up no longer. */
    private void liftDelay(Instant at) {
        Condition condition = journey.route().condition();
        Condition.Delay known = condition.delay();
        if (!endsStop() && (known == null || !known.at().isAfter(at))) {
            journey.set(journey.route().withCondition(condition.withDelay(new Condition.Delay(at, at))));
        }
    }

    /** A late event mends the times of a done stop, and settles one that was only presumed. */
    private void correct(int index) {
        Stop stop = journey.route().done().get(index);
        boolean presumed = stop.progress() == Stop.Progress.PRESUMED;
        Stop.Progress outcome =
                event.type() == DriverEvent.Type.FAILED ? Stop.Progress.FAILED : Stop.Progress.COMPLETED;
        if (endsStop() && !presumed) {
            if (stop.progress() != outcome) {
                throw Refusal.conflict("Stop '" + stop.id() + "' was already reported as "
                        + stop.progress().name().toLowerCase(Locale.ROOT) + ".");
            }
            return;
        }
        Stop.Times times = corrected(stop, Instants.later(reportedAt, lastReportedEnd(index)));
        Stop changed = journey.timed(stop, presumed ? times : times.noLaterThan(stop.end()))
                .withRisk(null);
        List<Stop> done = new ArrayList<>(journey.route().done());
        done.set(index, endsStop() ? changed.withProgress(outcome) : changed);
        journey.set(journey.route().withDone(done));
        if (event.type() == DriverEvent.Type.FAILED) {
            Failures.behind(journey, index, reopens());
        }
        boolean assumed = journey.snapshot().settings().execution() == FleetSettings.ExecutionMode.ASSUMED;
        if (assumed
                && index == done.size() - 1
                && journey.started()
                && changed.end().isAfter(journey.next().leaveAt())) {
            journey.setNext(journey.next().withProgress(Stop.Progress.PLANNED));
        }
    }

    private Stop.Times corrected(Stop stop, Instant at) {
        Stop.Times was = stop.times();
        if (event.type() == DriverEvent.Type.DEPARTED) {
            return new Stop.Times(at, was.arrival(), was.start(), was.end());
        }
        if (event.type() == DriverEvent.Type.ARRIVED) {
            Stop.Times fresh = journey.arriving(stop, Instants.earlier(was.leaveAt(), at), at)
                    .times();
            return new Stop.Times(fresh.leaveAt(), at, fresh.start(), Instants.later(was.end(), fresh.end()));
        }
        return new Stop.Times(was.leaveAt(), was.arrival(), was.start(), at).noLaterThan(at);
    }

    /** Nothing is dated before the end of an earlier stop that the driver reported himself. */
    private Instant lastReportedEnd(int before) {
        List<Stop> done = journey.route().done();
        for (int i = before - 1; i >= 0; i--) {
            if (done.get(i).progress() != Stop.Progress.PRESUMED) {
                return done.get(i).end();
            }
        }
        return journey.snapshot().now().minus(Route.MEMORY);
    }

    /** Presumed times give way to reported ones. */
    private void keepDoneInOrder() {
        List<Stop> done = new ArrayList<>(journey.route().done());
        Instant limit = journey.started() ? journey.next().leaveAt() : Checks.LAST_INSTANT;
        for (int i = done.size() - 1; i >= 0; i--) {
            Stop stop = done.get(i);
            if (stop.end().isAfter(limit)) {
                done.set(
                        i,
                        journey.timed(stop, movedBack(stop, limit, lastReportedEnd(i)))
                                .withRisk(null));
            }
            limit = done.get(i).leaveAt();
        }
        journey.set(journey.route().withDone(done));
    }

    /** Presumed work that had not begun by then is moved as a whole; anything else is cut short. */
    private static Stop.Times movedBack(Stop stop, Instant end, Instant floor) {
        if (stop.rests()
                || stop.progress() != Stop.Progress.PRESUMED
                || stop.start().isBefore(end)) {
            return stop.times().noLaterThan(end);
        }
        Instant start = end.minus(stop.times().stay());
        Instant arrival = Instants.earlier(stop.arrival(), start);
        Instant leaveAt = stop.leaveAt().isBefore(arrival)
                ? stop.leaveAt()
                : arrival.minus(stop.times().driving());
        return new Stop.Times(Instants.later(floor, leaveAt), arrival, start, end).noLaterThan(end);
    }
}
