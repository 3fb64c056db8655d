/** A plan that one thread changes, and can change back. */
@NullMarked
package io.headway.engine.search.draft;

import org.jspecify.annotations.NullMarked;
