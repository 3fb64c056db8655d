/** Plans and what belongs to them, as values that need no database. */
@NullMarked
package io.headway.planning;

import org.jspecify.annotations.NullMarked;
