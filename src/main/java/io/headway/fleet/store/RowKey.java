package io.headway.fleet.store;

import jakarta.persistence.Embeddable;

/** The key of a thing whose id is unique within its fleet. */
@Embeddable
public record RowKey(String fleetId, String id) {}
