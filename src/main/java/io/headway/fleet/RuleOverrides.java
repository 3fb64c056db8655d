package io.headway.fleet;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import io.headway.api.Json;
import java.lang.reflect.RecordComponent;
import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import tools.jackson.databind.node.ObjectNode;

/**
 * One vehicle's exceptions to the work rules of its fleet. In JSON they look like {@link WorkRules}, and the word
 * {@code "none"} lifts a rule.
 *
 * @param names the rules that are overridden; those among them that {@code values} lacks are lifted
 */
public record RuleOverrides(WorkRules values, Set<String> names) {
    public static final RuleOverrides NONE = new RuleOverrides(WorkRules.NONE, Set.of());

    private static final String LIFTED = "none";

    public RuleOverrides {
        names = Collections.unmodifiableSet(new TreeSet<>(names));
    }

    /** Overrides the rules that {@code rules} has, and leaves the others to the fleet. */
    public static RuleOverrides of(WorkRules rules) {
        return fromJson(Json.mapper().valueToTree(rules));
    }

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static RuleOverrides fromJson(ObjectNode json) {
        ObjectNode stated = json.deepCopy();
        for (RecordComponent rule : WorkRules.class.getRecordComponents()) {
            if (stated.path(rule.getName()).asString("").equals(LIFTED)) {
                stated.remove(rule.getName());
            }
        }
        return new RuleOverrides(Json.bind(stated, WorkRules.class), Set.copyOf(json.propertyNames()));
    }

    @JsonValue
    public ObjectNode toJson() {
        ObjectNode json = Json.mapper().valueToTree(values);
        names.stream().filter(name -> !json.has(name)).forEach(name -> json.put(name, LIFTED));
        return json;
    }

    /** The rules that hold for the vehicle. Throws a {@link Refusal} if they contradict each other. */
    public WorkRules applyTo(WorkRules fleet) {
        if (names.isEmpty()) {
            return fleet;
        }
        Function<String, WorkRules> source = name -> names.contains(name) ? values : fleet;
        return new WorkRules(
                source.apply("lunch").lunch(),
                source.apply("night").night(),
                source.apply("daysOff").daysOff(),
                source.apply("holidays").holidays(),
                source.apply("maxDutyPerDay").maxDutyPerDay(),
                source.apply("maxDrivingPerDay").maxDrivingPerDay(),
                source.apply("drivingBreak").drivingBreak(),
                source.apply("maxRouteDuration").maxRouteDuration());
    }
}
