package io.headway.app.access;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A key as it is listed.
 *
 * @param secret shown once, when the key is made
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
record ApiKey(
        UUID id,
        @JsonUnwrapped Caller caller,
        Instant createdAt,
        @Nullable Instant revokedAt,
        @Nullable String secret) {

    @Override
    public String toString() {
        return "key " + id + " of " + caller.name();
    }
}
