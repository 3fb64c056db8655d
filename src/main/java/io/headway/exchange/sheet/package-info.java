/** Depots, vehicles and requests as spreadsheets: their columns, the reading and the writing. */
@NullMarked
package io.headway.exchange.sheet;

import org.jspecify.annotations.NullMarked;
