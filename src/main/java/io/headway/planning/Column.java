package io.headway.planning;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A good tail that one run leaves to the next, as the ids of its pickups and deliveries. */
public record Column(String vehicle, @Nullable String depot, List<String> stops) {}
