package io.headway.app.web;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import tools.jackson.databind.JsonNode;

/** Reads the schemas of an OpenAPI document. */
record Schemas(JsonNode document) {

    JsonNode resolve(JsonNode schema) {
        return schema.has("$ref")
                ? resolve(document.at(schema.get("$ref").stringValue().substring(1)))
                : schema;
    }

    /** The schema's type, or an empty string if it takes anything. */
    String typeOf(JsonNode schema) {
        JsonNode resolved = resolve(schema);
        JsonNode type = resolved.path("type");
        String name = type.isArray() ? type.get(0).stringValue() : type.asString("");
        return name.isEmpty() && resolved.has("properties") ? "object" : name;
    }

    /** Each operation by its method and path. */
    Map<String, JsonNode> operations() {
        Map<String, JsonNode> operations = new TreeMap<>();
        document.get("paths").properties().forEach(path -> path.getValue()
                .properties()
                .forEach(method -> operations.put(
                        method.getKey().toUpperCase(Locale.ROOT) + " " + path.getKey(), method.getValue())));
        return operations;
    }

    /** Where a value is not what its schema describes. */
    List<String> mismatches(JsonNode value, JsonNode declared, String path) {
        JsonNode schema = resolve(declared);
        boolean fits =
                switch (typeOf(schema)) {
                    case "object" -> value.isObject();
                    case "array" -> value.isArray();
                    case "string" ->
                        value.isString()
                                && (!schema.has("enum")
                                        || schema.get("enum").valueStream().anyMatch(value::equals));
                    case "integer" -> value.isIntegralNumber();
                    case "number" -> value.isNumber();
                    case "boolean" -> value.isBoolean();
                    default -> true;
                };
        if (!fits && !value.isNull()) {
            return List.of(path + " is " + value + ", not " + schema);
        }
        List<String> found = new ArrayList<>();
        if (value.isArray()) {
            value.forEach(item -> found.addAll(mismatches(item, schema.path("items"), path + "[]")));
        }
        for (Map.Entry<String, JsonNode> member : value.properties()) {
            String at = path + "." + member.getKey();
            JsonNode property = schema.path("properties").path(member.getKey());
            if (property.isMissingNode() && schema.has("properties")) {
                found.add(at + " is not documented");
            } else {
                found.addAll(mismatches(
                        member.getValue(),
                        property.isMissingNode() ? schema.path("additionalProperties") : property,
                        at));
            }
        }
        return found;
    }
}
