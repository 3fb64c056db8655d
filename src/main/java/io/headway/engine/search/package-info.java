/** Construction, ruin and recreate, and fleet reduction. */
@NullMarked
package io.headway.engine.search;

import org.jspecify.annotations.NullMarked;
