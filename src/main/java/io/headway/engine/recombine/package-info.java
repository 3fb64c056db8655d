/** Better plans from the master: column generation and a dive, on one part of the best plan at a time. */
@NullMarked
package io.headway.engine.recombine;

import org.jspecify.annotations.NullMarked;
