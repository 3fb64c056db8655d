package io.headway.fleet.web;

import io.headway.api.ETags;
import io.headway.api.Page;
import io.headway.api.web.Exchanges;
import io.headway.fleet.Fleets;
import io.headway.fleet.SaveCounts;
import io.headway.fleet.Vehicle;
import io.headway.fleet.Vehicles;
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
@RequestMapping(Exchanges.FLEET + "/vehicles")
@Tag(name = "Vehicles")
class VehicleController {
    private final Vehicles vehicles;
    private final Fleets fleets;

    VehicleController(Vehicles vehicles, Fleets fleets) {
        this.vehicles = vehicles;
        this.fleets = fleets;
    }

    @GetMapping
    @Operation(summary = "List vehicles")
    Page<Vehicle> listVehicles(
            @PathVariable String fleet,
            @RequestParam(defaultValue = "") String after,
            @RequestParam(defaultValue = Page.DEFAULT_LIMIT) int limit) {
        return vehicles.page(fleet, after, limit);
    }

    @PostMapping
    @Operation(summary = "Create or replace vehicles, all or none")
    SaveCounts saveVehicles(@PathVariable String fleet, @RequestBody List<Vehicle> batch) {
        return vehicles.saveAll(fleet, batch);
    }

    @GetMapping("/{id}")
    @Operation(summary = "Read a vehicle")
    ResponseEntity<Vehicle> getVehicle(@PathVariable String fleet, @PathVariable String id) {
        return Exchanges.tagged(vehicles.get(fleet, id));
    }

    @PutMapping("/{id}")
    @Operation(summary = "Create or replace a vehicle")
    @Transactional
    ResponseEntity<Vehicle> putVehicle(
            @PathVariable String fleet,
            @PathVariable String id,
            @RequestHeader(name = HttpHeaders.IF_MATCH, required = false) @Nullable String ifMatch,
            @RequestHeader(name = HttpHeaders.IF_NONE_MATCH, required = false) @Nullable String ifNoneMatch,
            @RequestBody @Schema(implementation = Vehicle.class) JsonNode body) {
        Vehicle vehicle = Exchanges.withId(body, id, Vehicle.class);
        fleets.lock(fleet);
        ETags.check(ifMatch, ifNoneMatch, vehicles.find(fleet, id).orElse(null));
        SaveCounts counts = Exchanges.asOne(() -> vehicles.saveAll(fleet, List.of(vehicle)));
        return Exchanges.saved(counts.created() > 0, vehicle);
    }

    @DeleteMapping("/{id}")
    @Operation(summary = "Delete a vehicle")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Transactional
    void deleteVehicle(
            @PathVariable String fleet,
            @PathVariable String id,
            @RequestHeader(name = HttpHeaders.IF_MATCH, required = false) @Nullable String ifMatch) {
        fleets.lock(fleet);
        ETags.check(ifMatch, vehicles.get(fleet, id));
        vehicles.delete(fleet, id);
    }
}
