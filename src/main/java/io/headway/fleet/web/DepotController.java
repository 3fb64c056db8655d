package io.headway.fleet.web;

import io.headway.api.ETags;
import io.headway.api.Page;
import io.headway.api.web.Exchanges;
import io.headway.fleet.Depot;
import io.headway.fleet.Depots;
import io.headway.fleet.Fleets;
import io.headway.fleet.SaveCounts;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;

@RestController
@RequestMapping(Exchanges.FLEET + "/depots")
@Tag(name = "Depots")
class DepotController {
    private final Depots depots;
    private final Fleets fleets;

    DepotController(Depots depots, Fleets fleets) {
        this.depots = depots;
        this.fleets = fleets;
    }

    @GetMapping
    @Operation(summary = "List depots")
    Page<Depot> listDepots(
            @PathVariable String fleet,
            @RequestParam(defaultValue = "") String after,
            @RequestParam(defaultValue = Page.DEFAULT_LIMIT) int limit) {
        return depots.page(fleet, after, limit);
    }

    @PostMapping
    @Operation(summary = "Create or replace depots, all or none")
    SaveCounts saveDepots(@PathVariable String fleet, @RequestBody List<Depot> batch) {
        return depots.saveAll(fleet, batch);
    }

    @GetMapping("/{id}")
    @Operation(summary = "Read a depot")
    ResponseEntity<Depot> getDepot(@PathVariable String fleet, @PathVariable String id) {
        return Exchanges.tagged(depots.get(fleet, id));
    }

    @PutMapping("/{id}")
    @Operation(summary = "Create or replace a depot")
    @Transactional
    ResponseEntity<Depot> putDepot(
            @PathVariable String fleet,
            @PathVariable String id,
            @RequestHeader(name = HttpHeaders.IF_MATCH, required = false) @Nullable String ifMatch,
            @RequestHeader(name = HttpHeaders.IF_NONE_MATCH, required = false) @Nullable String ifNoneMatch,
            @RequestBody @Schema(implementation = Depot.class) JsonNode body) {
        Depot depot = Exchanges.withId(body, id, Depot.class);
        fleets.lock(fleet);
        ETags.check(ifMatch, ifNoneMatch, depots.find(fleet, id).orElse(null));
        SaveCounts counts = Exchanges.asOne(() -> depots.saveAll(fleet, List.of(depot)));
        return Exchanges.saved(counts.created() > 0, depot);
    }

    @DeleteMapping("/{id}")
    @Operation(summary = "Delete a depot")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Transactional
    void deleteDepot(
            @PathVariable String fleet,
            @PathVariable String id,
            @RequestHeader(name = HttpHeaders.IF_MATCH, required = false) @Nullable String ifMatch) {
        fleets.lock(fleet);
        ETags.check(ifMatch, depots.get(fleet, id));
        depots.delete(fleet, id);
    }
}
