/** First plans and finishing moves, and what the threads of a run share. */
@NullMarked
package io.headway.engine.search;

import org.jspecify.annotations.NullMarked;
