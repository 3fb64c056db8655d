package io.headway.request;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;

/**
 * A request with what the service knows of it.
 *
 * @param createdAt by its fleet's clock
 */
public record StoredRequest(@JsonUnwrapped Request request, RequestStatus status, Instant createdAt) {
    public String id() {
        return request.id();
    }
}
