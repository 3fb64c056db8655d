/** The restricted master, the column pool, and plans put together from columns. */
@NullMarked
package io.headway.engine.master;

import org.jspecify.annotations.NullMarked;
