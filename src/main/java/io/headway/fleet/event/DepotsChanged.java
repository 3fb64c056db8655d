package io.headway.fleet.event;

import io.headway.fleet.Depot;
import java.util.List;

/** Depots were created, changed or deleted. */
public record DepotsChanged(String fleet, List<Change<Depot>> changes) {}
