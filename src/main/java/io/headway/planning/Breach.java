package io.headway.planning;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;

/**
 * A rule that a plan breaks.
 *
 * @param unavoidable it follows from work that was promised already, so accepting the plan takes no force
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Breach(
        String rule, @Nullable String vehicle, @Nullable String stop, String message, boolean unavoidable) {}
