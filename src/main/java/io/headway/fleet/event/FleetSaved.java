package io.headway.fleet.event;

import io.headway.fleet.FleetSettings;
import org.jspecify.annotations.Nullable;

/** A fleet was created, in which case {@code before} is absent, or its settings changed. */
public record FleetSaved(String fleet, @Nullable FleetSettings before, FleetSettings after) {}
