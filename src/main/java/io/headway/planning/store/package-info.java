/** Plans in PostgreSQL, the transactions that propose, accept and edit them, and their REST routes. */
@NullMarked
package io.headway.planning.store;

import org.jspecify.annotations.NullMarked;
