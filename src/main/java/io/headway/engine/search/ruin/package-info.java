/** Ruin and recreate: annealing and fleet reduction, in rounds and on every thread. */
@NullMarked
package io.headway.engine.search.ruin;

import org.jspecify.annotations.NullMarked;
