package io.headway.planning.edit;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.headway.api.Checks;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One change that a planner makes.
 *
 * @param positions for a move: the index of each of the request's stops among the pickups and deliveries of the new tail
 * @param stops for a reordering: the ids of the tail's pickups and deliveries
 * @param stop for a release: the first stop to leave the head
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Edit(
        Type type,
        @Nullable String request,
        @Nullable String vehicle,
        @Nullable List<Integer> positions,
        @Nullable List<String> stops,
        @Nullable String stop) {

    /** The kinds of edit. */
    public enum Type {
        @JsonProperty("move")
        MOVE("request vehicle", "positions"),
        @JsonProperty("takeOut")
        TAKE_OUT("request", ""),
        @JsonProperty("reorder")
        REORDER("vehicle stops", ""),
        @JsonProperty("pin")
        PIN("request", "vehicle"),
        @JsonProperty("unpin")
        UNPIN("request", ""),
        @JsonProperty("lock")
        LOCK("vehicle", ""),
        @JsonProperty("unlock")
        UNLOCK("vehicle", ""),
        @JsonProperty("release")
        RELEASE("vehicle stop", "");

        private final String required;
        private final String optional;

        Type(String required, String optional) {
            this.required = required;
            this.optional = optional;
        }

        private void check(Checks checks, String field, @Nullable Object value) {
            if (Arrays.asList(required.split(" ", -1)).contains(field)) {
                checks.required(field, value);
            } else {
                checks.that(
                        value == null || optional.equals(field),
                        field,
                        value,
                        "does not go with this type of edit",
                        "Remove it.");
            }
        }
    }

    public Edit {
        Checks checks = new Checks();
        checks.required("type", type);
        checks.done();
        type.check(checks, "request", request);
        type.check(checks, "vehicle", vehicle);
        type.check(checks, "positions", positions);
        type.check(checks, "stops", stops);
        type.check(checks, "stop", stop);
        checks.done();
    }

    /** A move to where the request costs least on that vehicle. */
    public static Edit move(String request, String vehicle) {
        return new Edit(Type.MOVE, request, vehicle, null, null, null);
    }
}
