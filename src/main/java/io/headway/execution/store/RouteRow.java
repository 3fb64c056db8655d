package io.headway.execution.store;

import static java.util.Objects.requireNonNull;

import io.headway.api.Json;
import io.headway.execution.Condition;
import io.headway.execution.Route;
import io.headway.execution.Trip;
import io.headway.fleet.Amounts;
import io.headway.travel.Location;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;

/** A row of {@code route}: all of a route but its stops and its cargo. */
@Entity
@Table(name = "route")
class RouteRow {
    /** A vehicle of a fleet. */
    @Embeddable
    record Key(String fleetId, String vehicleId) {}

    @EmbeddedId
    private Key key;

    private int firstRecent;

    @SuppressWarnings("UnusedVariable") // It is read only by queries.
    private @Nullable Instant nextChangeAt;

    private boolean locked;
    private @Nullable Instant hiredFrom;
    private int tripsFinished;
    private @Nullable Instant tripStartedAt;
    private @Nullable String chosenDepot;

    @JdbcTypeCode(SqlTypes.JSON)
    private String leftover = "{}";

    private @Nullable Instant brokenAt;
    private @Nullable Instant availableAt;
    private @Nullable Instant delayedAt;
    private @Nullable Instant delayedUntil;
    private @Nullable Instant positionAt;
    private @Nullable Double positionLat;
    private @Nullable Double positionLon;

    protected RouteRow() {}

    RouteRow(String fleet, String vehicle) {
        key = new Key(fleet, vehicle);
    }

    String vehicle() {
        return key.vehicleId();
    }

    int firstRecent() {
        return firstRecent;
    }

    RouteRow replace(Route route, int firstRecentStop, @Nullable Instant nextChange) {
        firstRecent = firstRecentStop;
        nextChangeAt = nextChange;
        locked = route.locked();
        hiredFrom = route.hiredFrom();
        tripsFinished = route.trip().number();
        tripStartedAt = route.trip().startedAt();
        chosenDepot = route.trip().depot();
        leftover = Json.write(route.trip().leftover());
        Condition condition = route.condition();
        Condition.Delay delay = condition.delay();
        Condition.Position position = condition.position();
        brokenAt = condition.brokenAt();
        availableAt = condition.availableAt();
        delayedAt = delay == null ? null : delay.at();
        delayedUntil = condition.heldUntil();
        positionAt = position == null ? null : position.at();
        positionLat = position == null ? null : position.location().lat();
        positionLon = position == null ? null : position.location().lon();
        return this;
    }

    Route toRoute(List<StopRow> stops, Map<String, Trip.Cargo> cargo) {
        Condition.Delay delay = delayedAt == null ? null : new Condition.Delay(delayedAt, requireNonNull(delayedUntil));
        Condition.Position position = positionAt == null
                ? null
                : new Condition.Position(
                        new Location(requireNonNull(positionLat), requireNonNull(positionLon)), positionAt);
        return new Route(
                key.vehicleId(),
                StopRow.part(stops, StopRow.Part.DONE),
                StopRow.part(stops, StopRow.Part.HEAD),
                StopRow.part(stops, StopRow.Part.TAIL),
                new Trip(tripsFinished, tripStartedAt, chosenDepot, cargo, Json.read(leftover, Amounts.class)),
                new Condition(brokenAt, availableAt, delay, position),
                hiredFrom,
                locked);
    }
}
