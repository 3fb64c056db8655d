package io.headway.planning.store;

import io.headway.api.Page;
import io.headway.execution.store.CurrentPlan;
import io.headway.execution.store.StopRow;
import io.headway.fleet.store.Rows;
import io.headway.planning.Column;
import io.headway.planning.Plan;
import io.headway.planning.Unassigned;
import io.headway.planning.solve.LeftOut;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Limit;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.stereotype.Repository;

/** Reads and writes plans, in the caller's transaction. Writers hold the fleet's lock. */
@Repository
class PlanTables implements CurrentPlan {
    private final PlanRepository repository;
    private final Rows rows;
    private final JdbcTemplate jdbc;
    private final Clock realClock;

    PlanTables(PlanRepository repository, Rows rows, JdbcTemplate jdbc, Clock realClock) {
        this.repository = repository;
        this.rows = rows;
        this.jdbc = jdbc;
        this.realClock = realClock;
    }

    @Override
    public Optional<UUID> idOf(String fleet) {
        return repository.currentId(fleet);
    }

    /** Whether one booking or more, and no other plan, has been accepted since this one was current. */
    boolean onlyBookedSince(String fleet, @Nullable UUID plan) {
        return jdbc.queryForList("""
                with recursive booking as (
                    select based_on from plan where fleet_id = ? and status = 'ACCEPTED' and source = 'BOOKING'
                    union all
                    select plan.based_on from plan join booking on plan.id = booking.based_on
                    where plan.source = 'BOOKING')
                select based_on from booking""", UUID.class, fleet).contains(plan);
    }

    Optional<Plan> find(String fleet, UUID id) {
        return repository.findByFleetIdAndId(fleet, id).map(row -> {
            LeftOut leftOut = leftOut(id);
            return rows.read(row, PlanRow::toBuilder)
                    .routes(routes(id))
                    .leftOut(leftOut.unassigned(), leftOut.deferred())
                    .build();
        });
    }

    private List<Plan.PlannedRoute> routes(UUID plan) {
        Map<String, List<StopRow>> stops = StopRow.query(
                jdbc,
                "select stop.* from plan_stops, lateral (select " + StopRow.fromArrays(StopRow.COLUMNS)
                        + ") stop where plan_id = ? order by stop.position",
                plan);
        List<Plan.PlannedRoute> routes = jdbc.query(
                "select vehicle_id, depot_id from plan_route where plan_id = ?",
                (row, index) -> {
                    List<StopRow> own = stops.getOrDefault(row.getString("vehicle_id"), List.of());
                    return new Plan.PlannedRoute(
                            row.getString("vehicle_id"),
                            row.getString("depot_id"),
                            StopRow.part(own, StopRow.Part.HEAD),
                            StopRow.part(own, StopRow.Part.TAIL));
                },
                plan);
        return routes.stream()
                .sorted(Comparator.comparing(Plan.PlannedRoute::vehicle))
                .toList();
    }

    LeftOut leftOut(UUID plan) {
        Map<String, Unassigned> unassigned = new TreeMap<>();
        Set<String> deferred = new TreeSet<>();
        RowCallbackHandler collect = row -> {
            String request = row.getString("request_id");
            if (row.getString("reason") == null) {
                deferred.add(request);
            } else {
                unassigned.put(
                        request,
                        new Unassigned(
                                request, row.getString("reason"), row.getString("detail"), row.getString("mend")));
            }
        };
        jdbc.query("select * from plan_left_out where plan_id = ?", collect, plan);
        return new LeftOut(List.copyOf(unassigned.values()), List.copyOf(deferred));
    }

    Page<PlanSummary> page(String fleet, Collection<Plan.Status> statuses, long before, int limit) {
        List<PlanRow> found = repository.newestFirst(fleet, statuses, before, Limit.of(Page.rowsFor(limit)));
        Page<PlanRow> page = Page.of(found, limit, row -> Long.toString(row.number()));
        return new Page<>(rows.readAll(page.items(), PlanRow::toSummary), page.next());
    }

    /** Stores a new plan, or an accepted one in place of its proposal. An accepted plan supersedes all others, but a booking leaves proposals open. */
    void save(String fleet, Plan plan) {
        if (plan.source() == Plan.Source.BOOKING) {
            repository.supersedeCurrent(fleet);
        } else if (plan.status() == Plan.Status.ACCEPTED) {
            repository.supersedeAllBut(fleet, plan.id());
        }
        PlanRow row = repository.findByFleetIdAndId(fleet, plan.id()).orElse(null);
        if (row == null) {
            row = rows.insert(new PlanRow(fleet, repository.lastNumber(fleet) + 1, realClock.instant(), plan));
        } else {
            row.replace(plan);
            jdbc.update("delete from plan_route where plan_id = ?", plan.id());
            jdbc.update("delete from plan_stops where plan_id = ?", plan.id());
            jdbc.update("delete from plan_left_out where plan_id = ?", plan.id());
        }
        rows.write(List.of(row));
        saveRoutes(fleet, plan);
        saveLeftOut(fleet, plan);
    }

    private void saveRoutes(String fleet, Plan plan) {
        jdbc.update(
                "insert into plan_route (fleet_id, plan_id, vehicle_id, depot_id) select ?, ?, * from unnest(?::text[], ?::text[])",
                fleet,
                plan.id(),
                plan.routes().stream().map(Plan.PlannedRoute::vehicle).toArray(String[]::new),
                plan.routes().stream().map(Plan.PlannedRoute::depot).toArray(String[]::new));
        List<StopRow> stops = plan.routes().stream()
                .flatMap(route -> StopRow.of(route.vehicle(), 0, List.of(), route.head(), route.tail()).stream())
                .toList();
        jdbc.update(
                "insert into plan_stops (fleet_id, plan_id, " + StopRow.COLUMNS + ") values (?, ?, " + StopRow.ARRAYS
                        + ")",
                Stream.concat(Stream.of(fleet, plan.id()), StopRow.arrays(stops).stream())
                        .toArray());
    }

    private void saveLeftOut(String fleet, Plan plan) {
        List<@Nullable Object[]> values = new ArrayList<>();
        plan.unassigned()
                .forEach(left -> values.add(
                        new Object[] {fleet, plan.id(), left.request(), left.reason(), left.detail(), left.mend()}));
        plan.deferred()
                .forEach(request -> values.add(new @Nullable Object[] {fleet, plan.id(), request, null, null, null}));
        jdbc.batchUpdate(
                "insert into plan_left_out (fleet_id, plan_id, request_id, reason, detail, mend) values (?, ?, ?, ?, ?, ?)",
                values);
    }

    void reject(UUID plan) {
        repository.reject(plan);
    }

    void deleteOlder(String fleet, Instant cutoff) {
        repository.deleteOlder(fleet, cutoff);
    }

    List<Column> columns(String fleet) {
        return jdbc.query(
                "select * from kept_column where fleet_id = ? order by position",
                (row, index) -> new Column(row.getString("vehicle_id"), row.getString("depot_id"), List.of((String[])
                        row.getArray("stop_ids").getArray())),
                fleet);
    }

    void replaceColumns(String fleet, List<Column> columns) {
        jdbc.update("delete from kept_column where fleet_id = ?", fleet);
        List<@Nullable Object[]> values = new ArrayList<>();
        columns.forEach(column -> values.add(new @Nullable Object[] {
            fleet,
            values.size(),
            column.vehicle(),
            column.depot(),
            column.stops().toArray(String[]::new)
        }));
        jdbc.batchUpdate(
                "insert into kept_column (fleet_id, position, vehicle_id, depot_id, stop_ids) values (?, ?, ?, ?, ?)",
                values);
    }
}
