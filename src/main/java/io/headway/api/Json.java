package io.headway.api;

import com.fasterxml.jackson.annotation.Nulls;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import tools.jackson.core.JacksonException;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.cfg.CoercionAction;
import tools.jackson.databind.cfg.CoercionInputShape;
import tools.jackson.databind.cfg.EnumFeature;
import tools.jackson.databind.cfg.JsonNodeFeature;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.databind.type.LogicalType;

/**
 * The one strict JSON mapper. Reading throws a {@link Refusal} that lists every fault by its path. A member that is
 * null counts as absent.
 */
public final class Json {
    public static final int DEEPEST_NESTING = 32;

    /** A tree takes up to some 50 bytes a token, so no document can fill more than a quarter of the heap. */
    private static final long MOST_TOKENS = Runtime.getRuntime().maxMemory() / 200;

    private static final int LONGEST_NUMBER = 100;
    private static final int LARGEST_EXPONENT = 400;
    private static final JsonMapper MAPPER = newMapper();

    private Json() {}

    public static JsonMapper mapper() {
        return MAPPER;
    }

    public static <T> T read(byte[] document, Class<T> type) {
        return bind(tree(document), type);
    }

    public static <T> T read(String document, Class<T> type) {
        return bind(tree(document), type);
    }

    public static JsonNode tree(byte[] document) {
        return tree(DecodedText.of(document).text());
    }

    public static JsonNode tree(String document) {
        JsonNode tree;
        try {
            tree = MAPPER.readTree(document);
        } catch (StreamConstraintsException e) {
            throw Refusal.tooLarge("The document is past a limit: nesting of " + DEEPEST_NESTING
                    + " levels, numbers of " + LONGEST_NUMBER + " digits, " + MOST_TOKENS + " tokens with this heap. "
                    + withoutJavaNames(e));
        } catch (JacksonException e) {
            TokenStreamLocation at = e.getLocation();
            String where = at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
            throw Refusal.invalid("", null, "is not valid JSON" + where, withoutJavaNames(e));
        } catch (NumberFormatException e) {
            throw Refusal.invalid("", null, "holds a number out of all range", "Give it a smaller exponent.");
        }
        if (tree.isMissingNode() || tree.isNull()) {
            throw Refusal.invalid("", null, "is empty", "Give a JSON document.");
        }
        return tree;
    }

    public static <T> T bind(JsonNode tree, Class<T> type) {
        return type.cast(bind(tree, MAPPER.constructType(type)));
    }

    /** Removes the null members from {@code tree} as it goes. */
    public static Object bind(JsonNode tree, JavaType type) {
        Checks checks = new Checks();
        checks.that(!tree.isNull() && !tree.isMissingNode(), "", null, "is empty", "Give a value.");
        tidy(tree, new ArrayDeque<>(), checks);
        checks.done();
        try {
            return MAPPER.treeToValue(tree, type);
        } catch (JacksonException | Refusal failure) {
            throw Diagnosis.of(tree, type, failure);
        }
    }

    @SuppressWarnings("unchecked")
    public static <T> List<T> bindList(JsonNode tree, Class<T> element) {
        return (List<T>) bind(tree, MAPPER.getTypeFactory().constructCollectionType(List.class, element));
    }

    /** A copy of {@code value} with a JSON merge patch (RFC 7396) applied, checked like any input. */
    @SuppressWarnings("unchecked")
    public static <T> T patch(T value, String patch) {
        return (T) bind(merge(MAPPER.valueToTree(value), tree(patch)), value.getClass());
    }

    public static String write(Object value) {
        return MAPPER.writeValueAsString(value);
    }

    public static String pretty(Object value) {
        return MAPPER.writerWithDefaultPrettyPrinter().writeValueAsString(value);
    }

    private static JsonNode merge(JsonNode target, JsonNode patch) {
        if (!(target instanceof ObjectNode object && patch.isObject())) {
            return patch;
        }
        patch.properties().forEach(e -> object.set(e.getKey(), merge(object.path(e.getKey()), e.getValue())));
        return object;
    }

    /** Refuses what no column can hold, and exponents that would take minutes to expand. */
    private static void tidy(JsonNode node, Deque<Object> path, Checks checks) {
        if (node instanceof ObjectNode object) {
            object.removeIf(JsonNode::isNull);
            for (Map.Entry<String, JsonNode> member : object.properties()) {
                if (!isStorable(member.getKey())) {
                    checks.fail(render(path), null, "has a name with a character that is not text", "Remove it.");
                }
                path.addLast(member.getKey());
                tidy(member.getValue(), path, checks);
                path.removeLast();
            }
        } else if (node.isArray()) {
            for (int i = 0; i < node.size(); i++) {
                path.addLast(i);
                tidy(node.get(i), path, checks);
                path.removeLast();
            }
        } else if (node.isString() && !isStorable(node.stringValue())) {
            checks.fail(render(path), null, "holds a zero or half a surrogate pair", "Remove that character.");
        } else if (node.isBigDecimal() && !isModest(node.decimalValue())) {
            checks.fail(render(path), node.decimalValue().toString(), "is out of range", "Give a smaller exponent.");
        }
    }

    private static boolean isModest(BigDecimal number) {
        return Math.abs((long) number.scale()) <= LARGEST_EXPONENT && Double.isFinite(number.doubleValue());
    }

    private static boolean isStorable(String text) {
        return text.codePoints().noneMatch(c -> c == 0 || Character.getType(c) == Character.SURROGATE);
    }

    private static String render(Deque<Object> path) {
        return path.stream()
                .map(step -> step instanceof Integer ? "[" + step + "]" : step.toString())
                .reduce("", FieldError::join);
    }

    private static String withoutJavaNames(JacksonException failure) {
        String message = String.valueOf(failure.getOriginalMessage());
        return FieldError.shorten(
                        message.replaceAll("(?s)(, from| \\(start marker| \\(for | \\(bound as|: enable| for `).*", ""))
                + ".";
    }

    private static JsonMapper newMapper() {
        JsonFactory factory = JsonFactory.builder()
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(DEEPEST_NESTING)
                        .maxNumberLength(LONGEST_NUMBER)
                        .maxTokenCount(MOST_TOKENS)
                        .build())
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .build();
        return JsonMapper.builder(factory)
                .addModule(TimeFormats.module())
                .enable(
                        DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES,
                        DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                .disable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES, DeserializationFeature.ACCEPT_FLOAT_AS_INT)
                .disable(MapperFeature.ALLOW_COERCION_OF_SCALARS, MapperFeature.SORT_PROPERTIES_ALPHABETICALLY)
                .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)
                .enable(EnumFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
                .enable(JsonNodeFeature.USE_BIG_DECIMAL_FOR_FLOATS)
                .changeDefaultNullHandling(nulls -> nulls.withContentNulls(Nulls.FAIL))
                .withCoercionConfig(
                        LogicalType.Textual, text -> text.setCoercion(CoercionInputShape.Integer, CoercionAction.Fail)
                                .setCoercion(CoercionInputShape.Float, CoercionAction.Fail)
                                .setCoercion(CoercionInputShape.Boolean, CoercionAction.Fail))
                .withCoercionConfig(
                        LogicalType.Float,
                        number -> number.setCoercion(CoercionInputShape.Integer, CoercionAction.TryConvert))
                .build();
    }
}
