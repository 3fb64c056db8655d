package io.headway.exchange.export;

import static org.springframework.web.util.HtmlUtils.htmlEscape;

import io.headway.execution.Stop;
import io.headway.execution.TaskRef;
import io.headway.fleet.Amounts;
import io.headway.planning.Plan;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** A page to print, with a sheet of paper for each driver. It has no script and loads nothing. */
public final class DriverSheets {
    public static final String CONTENT_POLICY =
            "default-src 'none'; style-src 'unsafe-inline'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("EEEE d MMMM yyyy", Locale.ENGLISH);
    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("HH:mm", Locale.ENGLISH);
    private static final List<String> COLUMNS =
            List.of("Stop", "Leave", "km", "Arrive", "Finish", "What", "Where", "On board after", "Signature");

    private static final String PAGE = """
            <!doctype html>
            <html lang="en">
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>Driver sheets</title>
            <style>
              @page { size: landscape; margin: 12mm; }
              body { font: 11pt/1.35 system-ui, sans-serif; color: #000; background: #fff; }
              @media screen { body { max-width: 70rem; margin: auto; padding: 1rem; } section { margin-bottom: 3rem; } }
              section + section { break-before: page; }
              h1 { margin: 0; font-size: 18pt; }
              table { width: 100%%; border-collapse: collapse; font-variant-numeric: tabular-nums; }
              th, td { padding: .45em .6em; border-bottom: 1px solid #999; text-align: left; }
              td:last-child { width: 16%%; border-left: 1px solid #999; }
              tr { break-inside: avoid; }
              .day { background: #eee; break-after: avoid; }
              .head { font-weight: 700; }
            </style>
            <main>
            %s</main>
            </html>
            """;

    private DriverSheets() {}

    public static String of(Plan plan, ZoneId zone) {
        String sheets = plan.routes().stream()
                .filter(route -> !route.ahead().isEmpty())
                .map(route -> sheet(plan, route, zone))
                .collect(Collectors.joining());
        return PAGE.formatted(sheets.isEmpty() ? "<h1>No stops are planned</h1>\n" : sheets);
    }

    private static String sheet(Plan plan, Plan.PlannedRoute route, ZoneId zone) {
        StringBuilder html = new StringBuilder("<section>\n<h1>" + escape(route.vehicle()) + "</h1>\n<p>");
        html.append(
                plan.source() == Plan.Source.LIVE
                        ? "Route"
                        : "Plan, " + plan.status().name().toLowerCase(Locale.ROOT) + ",");
        html.append(" as of %s, %s (%s). Stops in bold are promised; the others may still change.</p>\n"
                .formatted(DAY.format(plan.asOf().atZone(zone)), clock(plan.asOf(), zone), escape(zone.getId())));
        html.append("<table>\n<thead><tr>");
        COLUMNS.forEach(
                column -> html.append("<th scope=\"col\">").append(column).append("</th>"));
        html.append("</tr></thead>\n");
        LocalDate shown = LocalDate.MIN;
        int position = 0;
        for (Stop stop : route.ahead()) {
            LocalDate day = LocalDate.ofInstant(stop.leaveAt(), zone);
            if (!day.equals(shown)) {
                html.append("<tr class=\"day\"><th colspan=\"%s\">%s</th></tr>\n"
                        .formatted(COLUMNS.size(), DAY.format(day)));
                shown = day;
            }
            html.append(position++ < route.head().size() ? "<tr class=\"head\">" : "<tr>");
            cells(position, stop, day, zone)
                    .forEach(cell -> html.append("<td>").append(escape(cell)).append("</td>"));
            html.append("</tr>\n");
        }
        return html.append("</table>\n</section>\n").toString();
    }

    private static List<String> cells(int position, Stop stop, LocalDate day, ZoneId zone) {
        return List.of(
                String.valueOf(position),
                clock(stop.leaveAt(), zone),
                String.format(Locale.ROOT, "%.1f", stop.km()),
                clockOn(day, stop.arrival(), zone),
                clockOn(day, stop.end(), zone),
                what(stop),
                String.format(
                        Locale.ROOT,
                        "%.5f, %.5f",
                        stop.location().lat(),
                        stop.location().lon()),
                load(stop.load()),
                "");
    }

    private static String what(Stop stop) {
        TaskRef task = stop.task();
        String what =
                switch (stop.kind()) {
                    case PICKUP -> "Pick up";
                    case DELIVERY -> "Deliver";
                    case LUNCH -> "Lunch";
                    case NIGHT -> "Rest";
                    case BREAK -> "Break";
                    case RETURN -> "End of route";
                };
        if (task != null) {
            Integer delivery = task.delivery();
            what += " " + task.request() + (delivery == null || delivery == 0 ? "" : ", drop " + (delivery + 1));
        }
        return stop.lateBy().isZero()
                ? what
                : what + " (" + stop.lateBy().plusSeconds(59).toMinutes() + " min late)";
    }

    private static String load(Amounts load) {
        String amounts = load.names().stream()
                .filter(name -> load.get(name).signum() > 0)
                .map(name -> load.get(name).toPlainString() + " " + name)
                .collect(Collectors.joining(", "));
        return amounts.isEmpty() ? "empty" : amounts;
    }

    private static String clockOn(LocalDate day, Instant time, ZoneId zone) {
        LocalDate date = LocalDate.ofInstant(time, zone);
        return (date.equals(day) ? "" : DAY.format(date).substring(0, 3) + " ") + clock(time, zone);
    }

    private static String clock(Instant time, ZoneId zone) {
        return CLOCK.format(time.atZone(zone));
    }

    private static String escape(String text) {
        return htmlEscape(text, "UTF-8");
    }
}
