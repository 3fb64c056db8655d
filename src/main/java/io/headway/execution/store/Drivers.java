package io.headway.execution.store;

import static java.util.Objects.requireNonNullElse;

import io.headway.execution.DriverEvent;
import io.headway.execution.Instants;
import io.headway.execution.Route;
import io.headway.execution.RouteEvents;
import io.headway.execution.Snapshot;
import io.headway.execution.Stop;
import io.headway.execution.live.Amendments;
import io.headway.execution.live.Reports;
import io.headway.fleet.Retention;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Stores what is reported of one vehicle, and what the office does about it. Each answers with the route. */
@Service
@Transactional
public class Drivers implements Retention {
    private final Operations operations;
    private final JdbcTemplate jdbc;
    private final Clock realClock;
    private final ApplicationEventPublisher events;

    Drivers(Operations operations, JdbcTemplate jdbc, Clock realClock, ApplicationEventPublisher events) {
        this.operations = operations;
        this.jdbc = jdbc;
        this.realClock = realClock;
        this.events = events;
    }

    public RouteView report(String fleet, String vehicle, DriverEvent event) {
        return change(fleet, vehicle, present -> {
            int isNew = jdbc.update(
                    "insert into driver_event (fleet_id, vehicle_id, id, received_at) values (?, ?, ?, ?) on conflict do nothing",
                    fleet,
                    vehicle,
                    event.id(),
                    realClock.instant().atOffset(ZoneOffset.UTC));
            if (isNew == 0) {
                return present;
            }
            Snapshot after = Reports.apply(present, vehicle, event);
            Route route = present.route(vehicle);
            String request = Stream.concat(route.ahead().stream(), route.done().stream())
                    .filter(stop -> stop.id().equals(event.stop()))
                    .findFirst()
                    .map(Stop::request)
                    .orElse(null);
            events.publishEvent(new RouteEvents.DriverReported(fleet, vehicle, event, request));
            return after;
        });
    }

    public RouteView transfer(String fleet, String vehicle) {
        return change(fleet, vehicle, present -> Amendments.transfer(present, vehicle));
    }

    /** With no time, from now. */
    public RouteView hire(String fleet, String vehicle, @Nullable Instant from) {
        return change(
                fleet,
                vehicle,
                present -> Amendments.hire(present, List.of(vehicle), requireNonNullElse(from, present.now())));
    }

    public RouteView release(String fleet, String vehicle) {
        return change(fleet, vehicle, present -> Amendments.sendHome(present, vehicle));
    }

    private RouteView change(String fleet, String vehicle, UnaryOperator<Snapshot> change) {
        Operations.Session session = operations.open(fleet, vehicle);
        Snapshot after = change.apply(session.snapshot());
        session.store(after);
        Route route = after.route(vehicle);
        return RouteView.of(
                after,
                route,
                route.doneSince(Instants.startOfDay(after.now(), after.setup().zone())));
    }

    @Override
    public void forgetBefore(String fleet, Instant cutoff) {
        jdbc.update(
                "delete from driver_event where fleet_id = ? and received_at < ?",
                fleet,
                cutoff.atOffset(ZoneOffset.UTC));
    }
}
