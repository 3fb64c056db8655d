package io.headway.exchange.transfer;

import io.headway.api.Checks;
import io.headway.api.Refusal;
import io.headway.api.web.Exchanges;
import io.headway.fleet.Fleets;
import io.headway.travel.matrix.OwnMatrices;
import io.headway.travel.matrix.OwnMatrix;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** A fleet's own matrices, one for each profile. */
@RestController
@RequestMapping(Exchanges.FLEET + "/matrices")
@Tag(name = "Travel")
@Transactional
class MatrixController {
    private static final int MOST_PROFILES = 20;

    /** A matrix is too large to be echoed. */
    record SavedMatrix(String profile, int locations) {}

    /** The profiles that have a matrix. */
    record MatrixProfiles(List<String> profiles) {}

    private final Fleets fleets;
    private final OwnMatrices matrices;

    MatrixController(Fleets fleets, OwnMatrices matrices) {
        this.fleets = fleets;
        this.matrices = matrices;
    }

    @Operation(summary = "List the profiles that have a matrix")
    @GetMapping
    MatrixProfiles listMatrices(@PathVariable String fleet) {
        fleets.get(fleet);
        return new MatrixProfiles(matrices.profiles(fleet));
    }

    @Operation(summary = "Create or replace a profile's times and distances")
    @PutMapping("/{profile}")
    ResponseEntity<SavedMatrix> putMatrix(
            @PathVariable String fleet, @PathVariable String profile, @RequestBody OwnMatrix matrix) {
        Checks checks = new Checks();
        checks.id("profile", profile);
        checks.done();
        fleets.lockUpToNow(fleet);
        boolean created = matrices.save(fleet, profile, matrix);
        if (matrices.profiles(fleet).size() > MOST_PROFILES) {
            throw Refusal.tooLarge("A fleet is limited to " + MOST_PROFILES + " matrices. Delete one first.");
        }
        return ResponseEntity.status(created ? HttpStatus.CREATED : HttpStatus.OK)
                .body(new SavedMatrix(profile, matrix.locations().size()));
    }

    @Operation(summary = "Read a profile's times and distances")
    @GetMapping("/{profile}")
    OwnMatrix getMatrix(@PathVariable String fleet, @PathVariable String profile) {
        fleets.get(fleet);
        return matrices.find(fleet, profile).orElseThrow(() -> Refusal.notFound("matrix", profile));
    }

    @Operation(summary = "Delete a profile's times and distances")
    @DeleteMapping("/{profile}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void deleteMatrix(@PathVariable String fleet, @PathVariable String profile) {
        fleets.lockUpToNow(fleet);
        if (!matrices.delete(fleet, profile)) {
            throw Refusal.notFound("matrix", profile);
        }
    }
}
