package io.headway.api;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.exc.UnrecognizedPropertyException;
import tools.jackson.databind.node.ObjectNode;

/**
 * Finds every fault of a document that did not bind. Jackson stops at the first, so each part is bound again on its
 * own. Only bad input pays for that.
 */
final class Diagnosis {
    private final List<FieldError> errors = new ArrayList<>();

    private Diagnosis() {}

    static Refusal of(JsonNode document, JavaType type, RuntimeException failure) {
        Diagnosis diagnosis = new Diagnosis();
        diagnosis.explain(document, type, "", failure);
        return Refusal.invalid(diagnosis.errors);
    }

    private void explain(JsonNode node, JavaType type, String path, RuntimeException failure) {
        int before = errors.size();
        if (node.isArray() && (type.isCollectionLikeType() || type.isArrayType())) {
            for (int i = 0; i < node.size(); i++) {
                binds(node.get(i), type.getContentType(), path + "[" + i + "]");
            }
        } else if (node.isObject() && type.isMapLikeType()) {
            node.properties()
                    .forEach(e -> binds(e.getValue(), type.getContentType(), FieldError.join(path, e.getKey())));
        } else if (node instanceof ObjectNode object && isPlainRecord(type.getRawClass())) {
            explainRecord(object, type, path);
        }
        if (errors.size() == before) {
            faults(node, type, failure).forEach(fault -> errors.add(fault.under(path)));
        }
    }

    private void explainRecord(ObjectNode node, JavaType type, String path) {
        Map<String, JavaType> fields = new LinkedHashMap<>();
        for (RecordComponent component : type.getRawClass().getRecordComponents()) {
            JsonProperty property = component.getAccessor().getAnnotation(JsonProperty.class);
            String name = property == null || property.value().isEmpty() ? component.getName() : property.value();
            fields.put(
                    name,
                    Json.mapper().getTypeFactory().resolveMemberType(component.getGenericType(), type.getBindings()));
            if (property != null && property.required() && !node.has(name)) {
                errors.add(new FieldError(name, null, "is required", "Add it.").under(path));
            }
        }
        ObjectNode sound = node.objectNode();
        for (Map.Entry<String, JsonNode> member : node.properties()) {
            JavaType fieldType = fields.get(member.getKey());
            if (fieldType == null) {
                if (errors.size() <= Refusal.MOST_ERRORS) {
                    errors.add(unknown(member.getKey(), member.getValue(), fields.keySet())
                            .under(path));
                }
            } else if (binds(member.getValue(), fieldType, FieldError.join(path, member.getKey()))) {
                sound.set(member.getKey(), member.getValue());
            }
        }
        if (sound.size() < node.size()) {
            addFaultsOfSoundPart(sound, type, path);
        }
    }

    /** The constructor may object to the other fields too. What it says of those left out here would mislead. */
    private void addFaultsOfSoundPart(ObjectNode sound, JavaType type, String path) {
        try {
            Json.mapper().treeToValue(sound, type);
        } catch (JacksonException | Refusal failure) {
            refusalIn(failure).stream()
                    .flatMap(refusal -> refusal.errors().stream())
                    .filter(error -> sound.has(error.field()))
                    .forEach(error -> errors.add(error.under(path)));
        }
    }

    private boolean binds(JsonNode node, JavaType type, String path) {
        if (errors.size() > Refusal.MOST_ERRORS) {
            return false;
        }
        if (node.isNull()) {
            errors.add(new FieldError(path, null, "is null", Expectations.mend(type.getRawClass())));
            return false;
        }
        try {
            Json.mapper().treeToValue(node, type);
            return true;
        } catch (JacksonException | Refusal failure) {
            explain(node, type, path, failure);
            return false;
        }
    }

    private static List<FieldError> faults(JsonNode node, JavaType type, RuntimeException failure) {
        String where = failure instanceof JacksonException e ? pathOf(e) : "";
        Optional<Refusal> refusal = refusalIn(failure);
        if (refusal.isPresent()) {
            if (refusal.get().errors().isEmpty()) {
                throw refusal.get();
            }
            return refusal.get().errors().stream().map(e -> e.under(where)).toList();
        }
        if (failure instanceof UnrecognizedPropertyException e) {
            List<String> known =
                    e.getKnownPropertyIds().stream().map(String::valueOf).toList();
            return List.of(new FieldError(where, null, "is not a known field", suggest(e.getPropertyName(), known)));
        }
        if (failure.getCause() instanceof IllegalArgumentException e && !(e instanceof NumberFormatException)) {
            return List.of(new FieldError(where, valueOf(node), "is not allowed", String.valueOf(e.getMessage())));
        }
        Class<?> wanted = failure instanceof MismatchedInputException e && !where.isEmpty() && e.getTargetType() != null
                ? e.getTargetType()
                : type.getRawClass();
        Object value = where.isEmpty() ? valueOf(node) : null;
        return List.of(new FieldError(where, value, "cannot be read", Expectations.mend(wanted)));
    }

    private static FieldError unknown(String name, JsonNode value, Collection<String> known) {
        return new FieldError(name, valueOf(value), "is not a known field", suggest(name, known));
    }

    private static String suggest(String name, Collection<String> known) {
        return Suggestions.nearest(name, known)
                .map(nearest -> "Did you mean '" + nearest + "'?")
                .orElse("Remove it. The fields here are " + String.join(", ", known) + ".");
    }

    /** Whether its JSON fields are its components, as they are unless it is made from one other value. */
    private static boolean isPlainRecord(Class<?> type) {
        return type.isRecord()
                && Stream.concat(
                                Arrays.stream(type.getDeclaredMethods()), Arrays.stream(type.getDeclaredConstructors()))
                        .map(member -> member.getAnnotation(JsonCreator.class))
                        .noneMatch(creator -> creator != null && creator.mode() == JsonCreator.Mode.DELEGATING);
    }

    private static Optional<Refusal> refusalIn(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof Refusal refusal) {
                return Optional.of(refusal);
            }
        }
        return Optional.empty();
    }

    private static String pathOf(JacksonException failure) {
        return failure.getPath().stream()
                .map(step -> step.getPropertyName() == null ? "[" + step.getIndex() + "]" : step.getPropertyName())
                .reduce("", FieldError::join);
    }

    private static Object valueOf(JsonNode node) {
        if (node.isNumber()) {
            return node.numberValue();
        }
        if (node.isBoolean()) {
            return node.booleanValue();
        }
        return node.isString() ? node.stringValue() : node.toString();
    }
}
