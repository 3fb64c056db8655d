package io.headway.fleet.event;

import org.jspecify.annotations.Nullable;

/**
 * One thing created, changed or deleted.
 *
 * @param before absent if it was created
 * @param after absent if it was deleted
 */
public record Change<T>(
        String id, @Nullable T before, @Nullable T after) {}
