package io.headway.fleet.event;

import java.time.Instant;

/** A manual clock was set. */
public record ClockSet(String fleet, Instant now) {}
