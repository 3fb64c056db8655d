package io.headway.app.web;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** Finds what would break a client that was written against an earlier OpenAPI document. */
final class Compatibility {
    private final Schemas released;
    private final Schemas current;
    private final List<String> breaks = new ArrayList<>();
    private final Set<String> compared = new HashSet<>();

    private Compatibility(JsonNode released, JsonNode current) {
        this.released = new Schemas(released);
        this.current = new Schemas(current);
    }

    static List<String> breaks(JsonNode released, JsonNode current) {
        Compatibility check = new Compatibility(released, current);
        Map<String, JsonNode> now = check.current.operations();
        check.released.operations().forEach((route, before) -> check.compareOperation(route, before, now.get(route)));
        return check.breaks;
    }

    private void compareOperation(String route, JsonNode before, JsonNode after) {
        if (after == null) {
            breaks.add(route + " is gone");
            return;
        }
        Map<String, JsonNode> was = parameters(before);
        Map<String, JsonNode> is = parameters(after);
        was.forEach((name, old) -> compare(
                route + " " + name,
                old.path("schema"),
                is.getOrDefault(name, after.path("")).path("schema"),
                true));
        is.forEach((name, parameter) ->
                requireStillOptional(route + " " + name, was.getOrDefault(name, before.path("")), parameter));
        requireStillOptional(route + " body", before.path("requestBody"), after.path("requestBody"));
        compareContent(route + " body", before.path("requestBody"), after.path("requestBody"), true);
        for (Map.Entry<String, JsonNode> answer : before.get("responses").properties()) {
            JsonNode now = after.get("responses").path(answer.getKey());
            if (now.isMissingNode()) {
                breaks.add(route + " " + answer.getKey() + " is gone");
            }
            compareContent(
                    route + " " + answer.getKey(), released.resolve(answer.getValue()), current.resolve(now), false);
        }
    }

    private void requireStillOptional(String where, JsonNode before, JsonNode after) {
        if (after.path("required").asBoolean(false) && !before.path("required").asBoolean(false)) {
            breaks.add(where + " is now required");
        }
    }

    private void compareContent(String where, JsonNode before, JsonNode after, boolean sent) {
        before.path("content")
                .properties()
                .forEach(media -> compare(
                        where,
                        media.getValue().path("schema"),
                        after.path("content").path(media.getKey()).path("schema"),
                        sent));
    }

    private void compare(String where, JsonNode oldSchema, JsonNode newSchema, boolean sent) {
        if (oldSchema.isMissingNode() || (oldSchema.has("$ref") && !compared.add(oldSchema + " " + newSchema + sent))) {
            return;
        }
        if (newSchema.isMissingNode()) {
            breaks.add(where + " is gone");
            return;
        }
        JsonNode before = released.resolve(oldSchema);
        JsonNode after = current.resolve(newSchema);
        if (!released.typeOf(before).equals(current.typeOf(after))
                || !before.path("format").equals(after.path("format"))) {
            breaks.add(where + " has another type");
        }
        if (after.has("enum")) {
            onlyIn(before, after, "enum").forEach(value -> breaks.add(where + " lost the value " + value));
        }
        if (sent) {
            onlyIn(after, before, "required").forEach(name -> breaks.add(where + " now requires " + name));
        }
        before.path("properties")
                .properties()
                .forEach(property -> compare(
                        where + "." + property.getKey(),
                        property.getValue(),
                        after.path("properties").path(property.getKey()),
                        sent));
        compare(where + "[]", before.path("items"), after.path("items"), sent);
        compare(where + ".*", before.path("additionalProperties"), after.path("additionalProperties"), sent);
    }

    private static Stream<JsonNode> onlyIn(JsonNode schema, JsonNode other, String list) {
        return schema.path(list)
                .valueStream()
                .filter(value -> other.path(list).valueStream().noneMatch(value::equals));
    }

    private static Map<String, JsonNode> parameters(JsonNode operation) {
        return operation
                .path("parameters")
                .valueStream()
                .collect(Collectors.toMap(p -> p.get("name").stringValue(), p -> p));
    }
}
