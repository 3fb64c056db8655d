/** A plan as a table, as GeoJSON, and as a sheet for each driver. */
@NullMarked
package io.headway.exchange.export;

import org.jspecify.annotations.NullMarked;
