package io.headway.fleet.web;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.headway.api.Checks;
import io.headway.api.ETags;
import io.headway.api.Json;
import io.headway.api.Page;
import io.headway.api.web.Exchanges;
import io.headway.api.web.FleetScope;
import io.headway.fleet.Fleet;
import io.headway.fleet.FleetSettings;
import io.headway.fleet.Fleets;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.media.Schema.AccessMode;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;

@RestController
@Tag(name = "Fleets")
class FleetController {
    private final Fleets fleets;

    /** A fleet's settings, with its id and the time on its clock. */
    @Schema(name = "Fleet")
    record FleetView(
            @Schema(accessMode = AccessMode.READ_ONLY) String id,
            @Schema(accessMode = AccessMode.READ_ONLY) Instant now,
            @JsonUnwrapped FleetSettings settings) {
        static FleetView of(Fleet fleet) {
            return new FleetView(fleet.id(), fleet.now(), fleet.settings());
        }
    }

    record ClockTime(Instant now) {
        ClockTime {
            Checks checks = new Checks();
            checks.required("now", now);
            checks.done();
        }
    }

    FleetController(Fleets fleets) {
        this.fleets = fleets;
    }

    @GetMapping("/api/v1/fleets")
    @Operation(summary = "List the fleets that the caller may see")
    Page<FleetView> listFleets(
            @RequestParam(defaultValue = "") String after,
            @RequestParam(defaultValue = Page.DEFAULT_LIMIT) int limit,
            HttpServletRequest request) {
        Predicate<String> visible = FleetScope.of(request)::covers;
        List<FleetView> found = fleets.all().stream()
                .filter(fleet -> fleet.id().compareTo(after) > 0 && visible.test(fleet.id()))
                .sorted(Comparator.comparing(Fleet::id))
                .limit(Page.rowsFor(limit))
                .map(FleetView::of)
                .toList();
        return Page.of(found, limit, FleetView::id);
    }

    @GetMapping(Exchanges.FLEET)
    @Operation(summary = "Read a fleet's settings")
    ResponseEntity<FleetView> getFleet(@PathVariable String fleet) {
        return answer(HttpStatus.OK, fleets.get(fleet));
    }

    @PutMapping(Exchanges.FLEET)
    @Operation(summary = "Create a fleet or replace its settings")
    @Transactional
    ResponseEntity<FleetView> putFleet(
            @PathVariable String fleet,
            @RequestHeader(name = HttpHeaders.IF_MATCH, required = false) @Nullable String ifMatch,
            @RequestHeader(name = HttpHeaders.IF_NONE_MATCH, required = false) @Nullable String ifNoneMatch,
            @RequestBody @Schema(implementation = FleetSettings.class) JsonNode body) {
        Exchanges.checkId(body, fleet);
        FleetSettings settings = Json.bind(Exchanges.without(body, "id", "now"), FleetSettings.class);
        Optional<Fleet> stored = fleets.lockIfPresent(fleet);
        ETags.check(ifMatch, ifNoneMatch, stored.map(FleetController::version).orElse(null));
        return answer(stored.isEmpty() ? HttpStatus.CREATED : HttpStatus.OK, fleets.save(fleet, settings));
    }

    @DeleteMapping(Exchanges.FLEET)
    @Operation(summary = "Delete a fleet with everything in it")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Transactional
    void deleteFleet(
            @PathVariable String fleet,
            @RequestHeader(name = HttpHeaders.IF_MATCH, required = false) @Nullable String ifMatch) {
        ETags.check(ifMatch, version(fleets.lock(fleet)));
        fleets.delete(fleet);
    }

    @GetMapping(Exchanges.FLEET + "/clock")
    @Operation(summary = "Read a fleet's clock")
    ClockTime getClock(@PathVariable String fleet) {
        return new ClockTime(fleets.get(fleet).now());
    }

    @PutMapping(Exchanges.FLEET + "/clock")
    @Operation(summary = "Set a manual clock")
    ClockTime setClock(@PathVariable String fleet, @RequestBody ClockTime time) {
        return new ClockTime(fleets.setClock(fleet, time.now()).now());
    }

    /** The tag leaves out the time, or no update on a real clock could match it. */
    private static FleetSettings version(Fleet fleet) {
        return fleet.settings();
    }

    private static ResponseEntity<FleetView> answer(HttpStatus status, Fleet fleet) {
        return ResponseEntity.status(status)
                .eTag(ETags.of(version(fleet)))
                .header(HttpHeaders.CACHE_CONTROL, "no-store")
                .body(FleetView.of(fleet));
    }
}
