package io.headway.execution;

import io.headway.travel.Location;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What a driver has reported of the vehicle itself. Each report keeps its time, so that an older one cannot undo it.
 *
 * @param brokenAt when it broke down; absent if it can drive
 * @param availableAt when it was last said to be available
 */
public record Condition(
        @Nullable Instant brokenAt,
        @Nullable Instant availableAt,
        @Nullable Delay delay,
        @Nullable Position position) {

    public static final Condition FINE = new Condition(null, null, null, null);

    /** As of {@code at}, the vehicle cannot move before {@code until}. */
    public record Delay(Instant at, Instant until) {}

    /** Where a vehicle was at one moment. */
    public record Position(Location location, Instant at) {}

    public boolean brokenDown() {
        return brokenAt != null;
    }

    public @Nullable Instant heldUntil() {
        return delay == null ? null : delay.until();
    }

    public Condition withDelay(Delay other) {
        return new Condition(brokenAt, availableAt, other, position);
    }

    public Condition withPosition(Position other) {
        return new Condition(brokenAt, availableAt, delay, other);
    }
}
