package io.headway.exchange.transfer;

import io.headway.api.Json;
import io.headway.api.Refusal;
import io.headway.api.web.Exchanges;
import io.headway.exchange.export.DriverSheets;
import io.headway.exchange.export.PlanGeoJson;
import io.headway.exchange.export.PlanSheets;
import io.headway.execution.Snapshot;
import io.headway.execution.store.Operations;
import io.headway.planning.Plan;
import io.headway.planning.store.PlanLookup;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.nio.charset.StandardCharsets;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Exports a plan, or one vehicle's route in it. */
@RestController
@Tag(name = "Files")
class PlanExportController {
    private static final String GEO_JSON = "plan.geojson";

    private final PlanLookup plans;
    private final Operations operations;

    PlanExportController(PlanLookup plans, Operations operations) {
        this.plans = plans;
        this.operations = operations;
    }

    @Operation(summary = "Export a plan as plan.csv, plan.xlsx, plan.geojson or the printable sheets.html")
    @GetMapping(Exchanges.FLEET + "/plans/{id}/exports/{file}")
    ResponseEntity<byte[]> exportPlan(
            @PathVariable String fleet,
            @PathVariable String id,
            @PathVariable String file,
            @RequestParam(required = false) @Nullable String vehicle,
            @RequestParam(defaultValue = "false") boolean roads) {
        if (roads && !file.equals(GEO_JSON)) {
            throw Refusal.invalid("roads", true, "has no effect on this file", "Ask for " + GEO_JSON + ".");
        }
        Snapshot present = operations.read(fleet);
        Plan plan = only(plans.named(fleet, id), vehicle, present);
        ZoneId zone = present.setup().zone();
        return switch (file) {
            case "plan.csv" -> Downloads.csv(file, PlanSheets.stops(plan, zone));
            case "plan.xlsx" -> Downloads.workbook(file, PlanSheets.all(plan, zone), zone);
            case GEO_JSON ->
                Downloads.file(
                        file,
                        "application/geo+json",
                        Json.mapper().writeValueAsBytes(PlanGeoJson.of(plan, present, roads)));
            case "sheets.html" ->
                ResponseEntity.ok()
                        .header(HttpHeaders.CONTENT_TYPE, "text/html;charset=UTF-8")
                        .header("Content-Security-Policy", DriverSheets.CONTENT_POLICY)
                        .body(DriverSheets.of(plan, zone).getBytes(StandardCharsets.UTF_8));
            default -> throw Refusal.notFound("file", file);
        };
    }

    private static Plan only(Plan plan, @Nullable String vehicle, Snapshot present) {
        if (vehicle == null) {
            return plan;
        }
        List<Plan.PlannedRoute> routes = plan.routes().stream()
                .filter(route -> route.vehicle().equals(vehicle))
                .toList();
        if (routes.isEmpty() && !present.routes().containsKey(vehicle)) {
            throw Refusal.notFound("vehicle", vehicle);
        }
        return plan.toBuilder().routes(routes).build();
    }
}
