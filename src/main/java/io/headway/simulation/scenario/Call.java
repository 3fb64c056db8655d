package io.headway.simulation.scenario;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import io.headway.api.Checks;
import io.headway.api.Json;
import io.headway.request.Request;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * A request and when it becomes known. In JSON it is the request with one more field.
 *
 * @param calledInAt absent if it is known from the start
 */
public record Call(Request request, @Nullable Instant calledInAt) {
    private static final String FIELD = "calledInAt";

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    static Call fromJson(ObjectNode json) {
        ObjectNode request = json.deepCopy();
        JsonNode time = request.remove(FIELD);
        Checks checks = new Checks();
        if (time != null) {
            checks.within(FIELD, () -> Json.bind(time, Instant.class));
        }
        checks.done();
        return new Call(Json.bind(request, Request.class), time == null ? null : Json.bind(time, Instant.class));
    }

    @JsonValue
    ObjectNode toJson() {
        ObjectNode json = Json.mapper().valueToTree(request);
        return calledInAt == null ? json : json.set(FIELD, Json.mapper().valueToTree(calledInAt));
    }

    public boolean isKnownAt(Instant time) {
        return calledInAt == null || !calledInAt.isAfter(time);
    }
}
