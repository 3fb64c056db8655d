/** Scenarios, and the seeded generators of synthetic ones. */
@NullMarked
package io.headway.simulation.scenario;

import org.jspecify.annotations.NullMarked;
