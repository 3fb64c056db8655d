/** The rows of fleets, depots and vehicles. Other packages use the services in {@code io.headway.fleet}. */
@NullMarked
package io.headway.fleet.store;

import org.jspecify.annotations.NullMarked;
