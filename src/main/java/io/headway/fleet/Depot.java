package io.headway.fleet;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.headway.api.Checks;
import io.headway.travel.Location;
import org.jspecify.annotations.Nullable;

/**
 * A named place.
 *
 * @param sleeping whether any driver may spend the night here
 * @param maxRoutes how many routes may start here; any number if absent
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Depot(
        String id,
        @JsonProperty(required = true) Location location,
        boolean sleeping,
        @Nullable Integer maxRoutes) {

    public Depot {
        Checks checks = new Checks();
        checks.id("id", id);
        checks.required("location", location);
        checks.range("maxRoutes", maxRoutes, 0, 100_000);
        checks.done();
    }
}
