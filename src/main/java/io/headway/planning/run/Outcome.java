package io.headway.planning.run;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What a run has stored.
 *
 * @param note why a plan that was to be accepted was not
 */
public record Outcome(
        UUID plan,
        double objective,
        @Nullable Double lowerBound,
        boolean accepted,
        @Nullable String note) {}
