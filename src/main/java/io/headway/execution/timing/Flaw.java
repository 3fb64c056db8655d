package io.headway.execution.timing;

import io.headway.engine.route.Violation;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A rule that a route breaks.
 *
 * @param stop the id of the stop at fault, if there is one
 * @param excess by how much, in seconds, metres or thousandths
 */
public record Flaw(Violation.Rule rule, @Nullable String stop, long excess) {
    /** The rule's name in camelCase. */
    public String ruleName() {
        String[] words = rule.name().toLowerCase(Locale.ROOT).split("_", -1);
        return words[0]
                + Arrays.stream(words, 1, words.length)
                        .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
                        .collect(Collectors.joining());
    }

    public boolean sameAs(Flaw other) {
        return rule == other.rule && Objects.equals(stop, other.stop);
    }
}
