package io.headway.api.web;

import io.headway.api.ETags;
import io.headway.api.FieldError;
import io.headway.api.Json;
import io.headway.api.Refusal;
import java.net.URI;
import java.util.List;
import java.util.function.Supplier;
import org.springframework.http.ResponseEntity;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The REST conventions for one thing that is read and replaced whole. */
public final class Exchanges {
    /** The path under which everything of a fleet lies. */
    public static final String FLEET = "/api/v1/fleets/{fleet}";

    private Exchanges() {}

    public static <T> ResponseEntity<T> tagged(T body) {
        return ResponseEntity.ok().eTag(ETags.of(body)).body(body);
    }

    /** The answer to a PUT. */
    public static <T> ResponseEntity<T> saved(boolean created, T body) {
        if (!created) {
            return tagged(body);
        }
        URI location = URI.create(
                ServletUriComponentsBuilder.fromCurrentRequestUri().build().toUriString());
        return ResponseEntity.created(location).eTag(ETags.of(body)).body(body);
    }

    /** Reads the body of a PUT, which may leave the id to the path. */
    public static <T> T withId(JsonNode body, String id, Class<T> type) {
        if (body instanceof ObjectNode object) {
            checkId(object, id);
            object.put("id", id);
        }
        return Json.bind(body, type);
    }

    public static void checkId(JsonNode body, String id) {
        JsonNode given = body.path("id");
        if (body.hasNonNull("id") && !(given.isString() && given.stringValue().equals(id))) {
            throw Refusal.invalid("id", given, "differs from the id in the path", "Make them equal, or leave it out.");
        }
    }

    /** Runs a batch of one, whose faults then need no index in their paths. */
    public static <T> T asOne(Supplier<T> batch) {
        try {
            return batch.get();
        } catch (Refusal refusal) {
            if (refusal.status() != 400 || refusal.errors().isEmpty()) {
                throw refusal;
            }
            throw Refusal.invalid(refusal.errors().stream()
                    .map(e ->
                            new FieldError(e.field().replaceFirst("^\\[0]\\.?", ""), e.value(), e.message(), e.mend()))
                    .toList());
        }
    }

    /** Drops fields that only the service sets, so that what was read can be sent back. */
    public static JsonNode without(JsonNode body, String... readOnly) {
        if (body instanceof ObjectNode object) {
            object.remove(List.of(readOnly));
        } else if (body.isArray()) {
            body.valueStream().filter(JsonNode::isObject).forEach(item -> without(item, readOnly));
        }
        return body;
    }
}
