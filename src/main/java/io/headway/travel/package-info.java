/** Times and distances between places: by great circle, from a fleet's own matrix, or from OSRM. */
@NullMarked
package io.headway.travel;

import org.jspecify.annotations.NullMarked;
