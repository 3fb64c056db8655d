/** Upkeep of a running service. */
@NullMarked
package io.headway.app.operations;

import org.jspecify.annotations.NullMarked;
