package io.headway.planning.journal;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.headway.api.Json;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * What happened, and to what.
 *
 * @param type a subject and a verb, such as {@code request.created}
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Fact(
        String type,
        @Nullable String request,
        @Nullable String vehicle,
        @Nullable String depot,
        @Nullable UUID plan,
        @Nullable UUID run,
        JsonNode detail) {

    static Fact of(String type) {
        return of(type, Map.of());
    }

    static Fact of(String type, Object detail) {
        return new Fact(type, null, null, null, null, null, Json.mapper().valueToTree(detail));
    }

    Fact ofRequest(@Nullable String id) {
        return new Fact(type, id, vehicle, depot, plan, run, detail);
    }

    Fact ofVehicle(@Nullable String id) {
        return new Fact(type, request, id, depot, plan, run, detail);
    }

    Fact ofDepot(String id) {
        return new Fact(type, request, vehicle, id, plan, run, detail);
    }

    Fact ofPlan(@Nullable UUID id) {
        return new Fact(type, request, vehicle, depot, id, run, detail);
    }

    Fact ofRun(UUID id) {
        return new Fact(type, request, vehicle, depot, plan, id, detail);
    }
}
