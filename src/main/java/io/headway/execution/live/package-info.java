/** How the clock, drivers' events and changes to requests move a snapshot on. All of it is pure. */
@NullMarked
package io.headway.execution.live;

import org.jspecify.annotations.NullMarked;
