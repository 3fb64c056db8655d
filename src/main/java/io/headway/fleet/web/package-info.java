/** The REST routes of fleets, clocks, depots and vehicles. */
@NullMarked
package io.headway.fleet.web;

import org.jspecify.annotations.NullMarked;
