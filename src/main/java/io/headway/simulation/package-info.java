/** Replays scenarios through the service's own planning code, with no database. */
@NullMarked
package io.headway.simulation;

import org.jspecify.annotations.NullMarked;
