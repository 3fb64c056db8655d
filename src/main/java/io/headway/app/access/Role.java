package io.headway.app.access;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Locale;

/** What a caller may do within its fleets. */
enum Role {
    /** Reads and reports on one vehicle. */
    @JsonProperty("driver")
    DRIVER,
    /** Reads. */
    @JsonProperty("viewer")
    VIEWER,
    /** Also changes work, vehicles and plans. */
    @JsonProperty("planner")
    PLANNER,
    /** Also changes the fleet itself, its webhooks and its keys. */
    @JsonProperty("admin")
    ADMIN;

    boolean atLeast(Role other) {
        return compareTo(other) >= 0;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
