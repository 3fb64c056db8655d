/** Legs and road shapes from OSRM's HTTP API, with a cache in PostgreSQL. */
@NullMarked
package io.headway.travel.osrm;

import org.jspecify.annotations.NullMarked;
