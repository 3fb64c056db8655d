/** The solver's front door: recipes, threads, deadline and progress. */
@NullMarked
package io.headway.engine;

import org.jspecify.annotations.NullMarked;
