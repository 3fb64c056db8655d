package io.headway.fleet.event;

/** A fleet was deleted, with every row that refers to it. */
public record FleetDeleted(String fleet) {}
