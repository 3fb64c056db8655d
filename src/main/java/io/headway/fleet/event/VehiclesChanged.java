package io.headway.fleet.event;

import io.headway.fleet.Vehicle;
import java.util.List;

/** Vehicles were created, changed or deleted. */
public record VehiclesChanged(String fleet, List<Change<Vehicle>> changes) {}
