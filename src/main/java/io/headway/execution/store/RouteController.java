package io.headway.execution.store;

import io.headway.api.Checks;
import io.headway.api.Page;
import io.headway.api.web.Exchanges;
import io.headway.execution.DriverEvent;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(Exchanges.FLEET)
@Tag(name = "Routes")
class RouteController {
    /** From when a daily vehicle is in use; now if absent. */
    record Hire(@Nullable Instant from) {
        Hire {
            Checks checks = new Checks();
            checks.instant("from", from);
            checks.done();
        }
    }

    private final Operations operations;
    private final Drivers drivers;
    private final Turnstile reports = new Turnstile();

    RouteController(Operations operations, Drivers drivers) {
        this.operations = operations;
        this.drivers = drivers;
    }

    @GetMapping("/routes")
    @Operation(summary = "List the routes of all vehicles")
    Page<RouteView> listRoutes(
            @PathVariable String fleet,
            @RequestParam(required = false) @Nullable Instant since,
            @RequestParam(defaultValue = "") String after,
            @RequestParam(defaultValue = Page.DEFAULT_LIMIT) int limit) {
        List<RouteView> views =
                operations.views(fleet, null, id -> id.compareTo(after) > 0, Page.rowsFor(limit), checked(since));
        return Page.of(views, limit, RouteView::vehicle);
    }

    @GetMapping("/vehicles/{id}/route")
    @Operation(summary = "Read a vehicle's done stops, head and tail")
    RouteView getRoute(
            @PathVariable String fleet,
            @PathVariable String id,
            @RequestParam(required = false) @Nullable Instant since) {
        return operations.views(fleet, id, id::equals, 1, checked(since)).get(0);
    }

    @GetMapping("/vehicles/{id}/next")
    @Operation(summary = "Read a vehicle's next stop; 204 if it has none")
    ResponseEntity<RouteView.UpcomingStop> getNextStop(@PathVariable String fleet, @PathVariable String id) {
        RouteView route = getRoute(fleet, id, null);
        return Stream.concat(route.head().stream(), route.tail().stream())
                .findFirst()
                .map(ResponseEntity::ok)
                .orElseGet(() -> ResponseEntity.noContent().build());
    }

    @PostMapping("/vehicles/{id}/events")
    @Operation(summary = "Report an event, and get the route as it then is")
    RouteView reportEvent(@PathVariable String fleet, @PathVariable String id, @RequestBody DriverEvent event) {
        return reports.inTurn(fleet, () -> drivers.report(fleet, id, event));
    }

    @PostMapping("/vehicles/{id}/transfer")
    @Operation(summary = "Turn the load of a broken-down vehicle into pickups where it stands")
    RouteView transferLoad(@PathVariable String fleet, @PathVariable String id) {
        return drivers.transfer(fleet, id);
    }

    @PutMapping("/vehicles/{id}/hire")
    @Operation(summary = "Take a daily vehicle into use without a plan")
    RouteView hireVehicle(
            @PathVariable String fleet, @PathVariable String id, @RequestBody(required = false) @Nullable Hire hire) {
        return drivers.hire(fleet, id, hire == null ? null : hire.from());
    }

    @DeleteMapping("/vehicles/{id}/hire")
    @Operation(summary = "Release a daily vehicle that is empty and at home")
    RouteView releaseVehicle(@PathVariable String fleet, @PathVariable String id) {
        return drivers.release(fleet, id);
    }

    private static @Nullable Instant checked(@Nullable Instant since) {
        Checks checks = new Checks();
        checks.instant("since", since);
        checks.done();
        return since;
    }
}
