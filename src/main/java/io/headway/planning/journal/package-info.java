/** The record of all that happens to a fleet, read as a stream of changes or as the history of one thing. */
@NullMarked
package io.headway.planning.journal;

import org.jspecify.annotations.NullMarked;
