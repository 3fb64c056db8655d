/** Fleets, their clocks, depots and vehicles, as values that need no database. */
@NullMarked
package io.headway.fleet;

import org.jspecify.annotations.NullMarked;
