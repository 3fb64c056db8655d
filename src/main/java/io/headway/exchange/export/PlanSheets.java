package io.headway.exchange.export;

import io.headway.exchange.table.Cell;
import io.headway.exchange.table.Grid;
import io.headway.execution.Stop;
import io.headway.execution.TaskRef;
import io.headway.planning.Cost;
import io.headway.planning.Plan;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** A plan as the sheets of a workbook. */
public final class PlanSheets {
    private static final List<String> STOP_HEADERS = List.of(
            "vehicle",
            "position",
            "part",
            "stop id",
            "kind",
            "request id",
            "delivery",
            "lat",
            "lon",
            "leave at",
            "arrival",
            "start",
            "end",
            "km",
            "late minutes");

    private PlanSheets() {}

    public static List<Grid> all(Plan plan, ZoneId zone) {
        return List.of(stops(plan, zone), leftOut(plan), pay(plan), summary(plan, zone));
    }

    /** A row for each stop, with what is on board after it. */
    public static Grid stops(Plan plan, ZoneId zone) {
        List<String> dimensions = plan.routes().stream()
                .flatMap(route -> route.ahead().stream())
                .flatMap(stop -> stop.load().names().stream())
                .distinct()
                .sorted()
                .toList();
        List<List<Cell>> rows = new ArrayList<>();
        for (Plan.PlannedRoute route : plan.routes()) {
            int position = 0;
            for (Stop stop : route.ahead()) {
                String part = position++ < route.head().size() ? "head" : "tail";
                List<Cell> row =
                        new ArrayList<>(List.of(Cell.text(route.vehicle()), Cell.number(position), Cell.text(part)));
                row.addAll(cells(stop, zone));
                dimensions.forEach(name -> row.add(Cell.number(stop.load().get(name))));
                rows.add(row);
            }
        }
        Stream<String> loads = dimensions.stream().map(name -> "on board " + name);
        return Grid.of("stops", Stream.concat(STOP_HEADERS.stream(), loads).toList(), rows);
    }

    private static String kind(Stop stop) {
        return stop.kind().name().toLowerCase(Locale.ROOT);
    }

    private static List<Cell> cells(Stop stop, ZoneId zone) {
        TaskRef task = stop.task();
        return List.of(
                Cell.text(stop.id()),
                Cell.text(kind(stop)),
                task == null ? Cell.EMPTY : Cell.text(task.request()),
                task == null || task.delivery() == null ? Cell.EMPTY : Cell.number(task.delivery()),
                Cell.number(stop.location().lat()),
                Cell.number(stop.location().lon()),
                Cell.moment(stop.leaveAt(), zone),
                Cell.moment(stop.arrival(), zone),
                Cell.moment(stop.start(), zone),
                Cell.moment(stop.end(), zone),
                Cell.number(stop.km()),
                minutes(stop.lateBy()));
    }

    private static Grid leftOut(Plan plan) {
        Stream<List<Cell>> unassigned =
                plan.unassigned().stream().map(out -> texts(out.request(), out.reason(), out.detail(), out.mend()));
        Stream<List<Cell>> deferred = plan.deferred().stream().map(id -> texts(id, "deferred"));
        return Grid.of(
                "left out",
                List.of("request id", "reason", "detail", "mend"),
                Stream.concat(unassigned, deferred).toList());
    }

    private static Grid pay(Plan plan) {
        List<List<Cell>> rows = new ArrayList<>();
        for (Cost.VehiclePay vehicle : plan.cost().vehicles()) {
            if (vehicle.fixed() > 0) {
                List<Cell> row = new ArrayList<>(texts(vehicle.vehicle(), "fixed", "", "", "", "", "", ""));
                row.add(Cell.number(vehicle.fixed()));
                rows.add(row);
            }
            for (Cost.DayPay day : vehicle.days()) {
                List<Cell> row =
                        new ArrayList<>(texts(vehicle.vehicle(), day.date().toString()));
                row.addAll(List.of(Cell.number(day.km()), minutes(day.duty())));
                Stream.of(day.distancePay(), day.guaranteePay(), day.dutyPay(), day.nightPay(), day.total())
                        .forEach(money -> row.add(Cell.number(money)));
                rows.add(row);
            }
        }
        List<String> headers = List.of(
                "vehicle",
                "day",
                "km",
                "duty minutes",
                "distance pay",
                "guarantee pay",
                "duty pay",
                "night pay",
                "total");
        return Grid.of("pay", headers, rows);
    }

    private static Grid summary(Plan plan, ZoneId zone) {
        List<List<Cell>> rows = new ArrayList<>(List.of(
                texts("plan", plan.id().toString()),
                texts("status", plan.status().name().toLowerCase(Locale.ROOT)),
                List.of(Cell.text("as of"), Cell.moment(plan.asOf(), zone)),
                texts("time zone", zone.getId()),
                List.of(
                        Cell.text("cost of the whole plan"),
                        Cell.number(plan.cost().total()))));
        plan.warnings().forEach(warning -> rows.add(texts("warning", warning)));
        return Grid.of("about", List.of("item", "value"), rows);
    }

    private static Cell minutes(Duration duration) {
        return Cell.number(BigDecimal.valueOf(duration.toSeconds()).divide(BigDecimal.valueOf(60), 2, RoundingMode.UP));
    }

    private static List<Cell> texts(String... texts) {
        return Stream.of(texts).map(Cell::text).toList();
    }
}
