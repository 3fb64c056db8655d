package io.headway.fleet;

import java.time.Instant;

/**
 * A stored fleet, at the moment at which it was read.
 *
 * @param now by its own clock
 * @param revision grows whenever a writer locks the fleet, so what was read at one revision holds until the next
 */
public record Fleet(String id, FleetSettings settings, Instant now, long revision) {}
