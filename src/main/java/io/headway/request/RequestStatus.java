package io.headway.request;

import com.fasterxml.jackson.annotation.JsonProperty;

/** Where a request is in its life. */
public enum RequestStatus {
    @JsonProperty("open")
    OPEN,
    /** Its pickup is in a head. */
    @JsonProperty("committed")
    COMMITTED,
    @JsonProperty("onBoard")
    ON_BOARD,
    @JsonProperty("delivered")
    DELIVERED,
    @JsonProperty("cancelled")
    CANCELLED,
    @JsonProperty("failed")
    FAILED;

    /** Whether nothing is left to do for it. */
    public boolean closed() {
        return this == DELIVERED || this == CANCELLED || this == FAILED;
    }
}
