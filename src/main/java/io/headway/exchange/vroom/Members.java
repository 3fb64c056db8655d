package io.headway.exchange.vroom;

import io.headway.api.Refusal;
import io.headway.api.Suggestions;
import io.headway.exchange.vroom.Input.Site;
import io.headway.exchange.vroom.Input.Span;
import io.headway.travel.Location;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Reads the members of one JSON object, and remembers which, so that none is passed over. A null counts as absent. */
final class Members {
    private static final int LONGEST_NAME = 60;

    private final JsonNode object;
    private final String path;
    private final Set<String> known = new TreeSet<>();

    Members(JsonNode object, String path) {
        if (!object.isObject()) {
            throw VroomException.input((path.isEmpty() ? "The input" : path) + " must be an object.");
        }
        this.object = object;
        this.path = path;
    }

    boolean has(String name) {
        known.add(name);
        return object.hasNonNull(name);
    }

    List<String> names() {
        return List.copyOf(object.propertyNames());
    }

    /** An object with no members, if it is absent. */
    Members child(String name) {
        return new Members(has(name) ? object.get(name) : object.asObject().objectNode(), pathOf(name));
    }

    List<Members> children(String name) {
        List<Members> children = new ArrayList<>();
        for (JsonNode element : array(name)) {
            children.add(new Members(element, pathOf(name) + "[" + children.size() + "]"));
        }
        return children;
    }

    BigInteger id() {
        JsonNode id = object.path("id");
        if (!has("id")
                || !id.isIntegralNumber()
                || id.bigIntegerValue().signum() < 0
                || id.bigIntegerValue().bitLength() > Long.SIZE) {
            throw fault("id", "must be a whole number from 0 that fits in 64 bits");
        }
        return id.bigIntegerValue();
    }

    String text(String name) {
        if (has(name) && !object.get(name).isString()) {
            throw fault(name, "must be a string");
        }
        return has(name) ? object.get(name).stringValue() : "";
    }

    boolean flag(String name) {
        if (has(name) && !object.get(name).isBoolean()) {
            throw fault(name, "must be true or false");
        }
        return has(name) && object.get(name).booleanValue();
    }

    double number(String name, double absent, double least, double most) {
        if (!has(name)) {
            return absent;
        }
        double value = decimal(object.get(name));
        if (!(value >= least && value <= most)) {
            throw fault(name, "must be a number from " + least + " to " + most);
        }
        return value;
    }

    long whole(String name, long absent) {
        return whole(name, absent, Input.LARGEST);
    }

    long whole(String name, long absent, long most) {
        return has(name) ? unsigned(object.get(name), name, most) : absent;
    }

    List<Long> wholes(String name) {
        return array(name).stream()
                .map(value -> unsigned(value, name, Input.LARGEST))
                .toList();
    }

    /** Zero in each dimension, if it is absent. */
    List<Long> amount(String name, int dimensions) {
        List<Long> amount = has(name) ? wholes(name) : Collections.nCopies(dimensions, 0L);
        if (amount.size() != dimensions) {
            throw fault(name, "has " + amount.size() + " numbers, but the first vehicle's capacity has " + dimensions);
        }
        return amount;
    }

    Set<String> skills() {
        Set<String> skills = new HashSet<>();
        wholes("skills").forEach(skill -> skills.add(skill.toString()));
        return skills;
    }

    @Nullable
    Site site(String name) {
        String indexName = name + "_index";
        Integer index = has(indexName) ? Integer.valueOf((int) whole(indexName, 0, Integer.MAX_VALUE)) : null;
        if (!has(name)) {
            return index == null ? null : new Site(null, index);
        }
        List<JsonNode> pair = array(name);
        if (pair.size() == 2) {
            try {
                return new Site(new Location(decimal(pair.get(1)), decimal(pair.get(0))), index);
            } catch (Refusal outOfRange) {
                throw fault(name, "must be [longitude, latitude], within 180 and 90 degrees");
            }
        }
        throw fault(name, "must be [longitude, latitude]");
    }

    Span span(String name) {
        return has(name) ? span(object.get(name), name) : Span.ALWAYS;
    }

    /** In order, with those that overlap joined. */
    List<Span> windows() {
        String name = "time_windows";
        if (!has(name)) {
            return List.of(Span.ALWAYS);
        }
        List<Span> merged = new ArrayList<>();
        array(name).stream()
                .map(pair -> span(pair, name))
                .sorted(Comparator.comparingLong(Span::from))
                .forEach(next -> {
                    int last = merged.size() - 1;
                    if (last >= 0 && next.from() <= merged.get(last).until()) {
                        merged.set(
                                last,
                                new Span(
                                        merged.get(last).from(),
                                        Math.max(merged.get(last).until(), next.until())));
                    } else {
                        merged.add(next);
                    }
                });
        if (merged.isEmpty()) {
            throw fault(name, "is empty; leave it out to allow any time");
        }
        return merged;
    }

    @Nullable
    List<long[]> matrix(String name) {
        if (!has(name)) {
            return null;
        }
        List<JsonNode> rows = array(name);
        long[][] matrix = new long[rows.size()][];
        for (int from = 0; from < matrix.length; from++) {
            JsonNode row = rows.get(from);
            String rowName = name + "[" + from + "]";
            if (!row.isArray() || row.size() != matrix.length) {
                throw fault(rowName, "must be an array of " + matrix.length + " numbers, as the matrix is square");
            }
            matrix[from] = new long[matrix.length];
            for (int to = 0; to < matrix.length; to++) {
                matrix[from][to] = unsigned(row.get(to), rowName, Input.LARGEST);
            }
        }
        return List.of(matrix);
    }

    /** Refuses any member that has not been asked for. */
    void done() {
        for (String name : object.propertyNames()) {
            if (!known.contains(name) && object.hasNonNull(name)) {
                String mend = Suggestions.nearest(name, known)
                        .map(nearest -> "did you mean " + nearest)
                        .orElse("remove it");
                throw fault(name, "is not a known key; " + mend);
            }
        }
    }

    VroomException fault(String name, String problem) {
        return VroomException.input(pathOf(name) + " " + problem + ".");
    }

    VroomException unsupported(String name, String detail) {
        return fault(name, "is not supported by Headway: " + detail);
    }

    private List<JsonNode> array(String name) {
        if (has(name) && !object.get(name).isArray()) {
            throw fault(name, "must be an array");
        }
        return has(name) ? List.copyOf(object.get(name).values()) : List.of();
    }

    private Span span(JsonNode pair, String name) {
        if (!pair.isArray() || pair.size() != 2) {
            throw fault(name, "must give each window as [start, end]");
        }
        Span span = new Span(unsigned(pair.get(0), name, Input.LARGEST), unsigned(pair.get(1), name, Input.LARGEST));
        if (span.from() > span.until()) {
            throw fault(name, "has a window that ends before it starts: " + pair);
        }
        return span;
    }

    private long unsigned(JsonNode value, String name, long most) {
        if (!value.isIntegralNumber()
                || !value.canConvertToLong()
                || value.longValue() < 0
                || value.longValue() > most) {
            throw fault(name, "takes whole numbers from 0 to " + most + ", not " + shortened(value.toString()));
        }
        return value.longValue();
    }

    private static double decimal(JsonNode value) {
        return value.isNumber() ? value.numberValue().doubleValue() : Double.NaN;
    }

    private String pathOf(String name) {
        return (path.isEmpty() ? "" : path + ".") + shortened(name);
    }

    private static String shortened(String text) {
        return text.length() <= LONGEST_NAME ? text : text.substring(0, LONGEST_NAME) + "...";
    }
}
