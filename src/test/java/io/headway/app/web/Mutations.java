package io.headway.app.web;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Makes seeded values from the schemas of an OpenAPI document: plausible ones, extreme ones and wrong ones. */
final class Mutations {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
    private static final List<String> NUMBERS = List.of(
            "0",
            "1",
            "2",
            "7",
            "-1",
            "0.5",
            "0.001",
            "-0.0",
            "90",
            "100",
            "180",
            "1e-300",
            "1000000",
            "1000000000",
            "2147483647",
            "2147483648",
            "-2147483648",
            "9223372036854775807",
            "1e30",
            "1e308",
            "1e400");
    private static final List<String> TEXTS = List.of(
            "",
            " ",
            "x",
            "none",
            "off",
            "0",
            "-1",
            "<b>'\"",
            "a/b",
            "%",
            "=1+1",
            "貨物🚚",
            "a\nb",
            "a\0b",
            "x".repeat(128),
            "x".repeat(3_000),
            "00000000-0000-0000-0000-000000000000");
    private static final Map<String, List<String>> FORMATS = Map.of(
            "date-time",
                    List.of(
                            "2027-03-04T09:00:00Z",
                            "2027-03-04T06:00:00.123456789Z",
                            "2027-03-28T02:30:00+01:00",
                            "2027-03-03T00:00:00Z",
                            "1970-01-01T00:00:00Z",
                            "2100-01-01T00:00:00Z",
                            "+999999999-12-31T23:59:59Z",
                            "2027-02-30T00:00:00Z"),
            "duration",
                    List.of(
                            "PT0S",
                            "PT0.000000001S",
                            "PT0.05S",
                            "PT1M",
                            "PT24H",
                            "P14D",
                            "-PT1S",
                            "PT9223372036854775807S",
                            "-PT9223372036854775807S"),
            "time-local", List.of("00:00", "02:30", "12:00", "23:59:59.999999999", "24:00"),
            "date", List.of("2027-03-04", "0000-01-01", "+999999999-12-31"),
            "time-zone", List.of("UTC", "Pacific/Kiritimati", "-18:00", "Mars/Olympus"));

    private final Schemas schemas;
    private final Random random;
    private final List<String> ids;

    /** The ids are those of things that exist, so that calls get past "not found". */
    Mutations(Schemas schemas, long seed, List<String> ids) {
        this.schemas = schemas;
        this.random = new Random(seed);
        this.ids = ids;
    }

    /** The valid example with one part replaced, added or removed. */
    JsonNode mutate(JsonNode example, JsonNode declared) {
        JsonNode schema = schemas.resolve(declared);
        JsonNode copy = example.deepCopy();
        if (copy instanceof ArrayNode array && !array.isEmpty() && random.nextInt(8) > 0) {
            int index = random.nextInt(array.size());
            array.set(index, mutate(array.get(index), schema.path("items")));
            return array;
        }
        if (copy instanceof ObjectNode object && random.nextInt(12) > 0) {
            Set<String> names = new TreeSet<>(object.propertyNames());
            names.addAll(schema.path("properties").propertyNames());
            String name = names.isEmpty() ? "x" : pick(List.copyOf(names));
            JsonNode property = schema.has("properties")
                    ? schema.get("properties").path(name)
                    : schema.path("additionalProperties");
            if (random.nextInt(8) == 0) {
                object.remove(name);
            } else {
                object.set(name, object.has(name) ? mutate(object.get(name), property) : generate(property, 0));
            }
            return object;
        }
        return generate(schema, 0);
    }

    JsonNode generate(JsonNode declared, int depth) {
        JsonNode schema = schemas.resolve(declared);
        String type = schemas.typeOf(schema);
        if (type.isEmpty() || random.nextInt(12) == 0) {
            type = pick(List.of("string", "number", "number", "boolean", "array", "object", "null"));
        }
        return switch (depth > 4 ? "null" : type) {
            case "string" -> text(schema);
            case "number", "integer" -> NODES.numberNode(new BigDecimal(pick(NUMBERS)));
            case "boolean" -> NODES.booleanNode(random.nextBoolean());
            case "array" ->
                NODES.arrayNode()
                        .addAll(Stream.generate(() -> generate(schema.path("items"), depth + 1))
                                .limit(random.nextInt(3))
                                .toList());
            case "object" -> object(schema, depth);
            default -> NODES.nullNode();
        };
    }

    boolean oneIn(int chances) {
        return random.nextInt(chances) == 0;
    }

    private JsonNode object(JsonNode schema, int depth) {
        ObjectNode object = NODES.objectNode();
        for (Map.Entry<String, JsonNode> property : schema.path("properties").properties()) {
            if (random.nextInt(4) > 0) {
                object.set(property.getKey(), generate(property.getValue(), depth + 1));
            }
        }
        if (!schema.has("properties")) {
            object.set(oneIn(2) ? "pallets" : pick(TEXTS), generate(schema.path("additionalProperties"), depth + 1));
        }
        return object;
    }

    private JsonNode text(JsonNode schema) {
        if (schema.has("enum") && !oneIn(6)) {
            return pick(schema.get("enum").valueStream().toList());
        }
        List<String> fitting = FORMATS.getOrDefault(schema.path("format").asString(""), oneIn(2) ? ids : TEXTS);
        return NODES.stringNode(pick(oneIn(8) ? TEXTS : fitting));
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
