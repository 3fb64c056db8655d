/** Puts vehicles and requests into the engine's terms, and its schedules back into stops. */
@NullMarked
package io.headway.execution.timing;

import org.jspecify.annotations.NullMarked;
