/** Finds the cuts that a solution of the master breaks. */
@NullMarked
package io.headway.engine.master.cuts;

import org.jspecify.annotations.NullMarked;
