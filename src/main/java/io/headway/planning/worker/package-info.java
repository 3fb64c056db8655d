/** The solving side of a node: it takes runs from the queue, and those of nodes that died. */
@NullMarked
package io.headway.planning.worker;

import org.jspecify.annotations.NullMarked;
