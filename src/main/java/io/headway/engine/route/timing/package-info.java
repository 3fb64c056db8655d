/** Turns a sequence of stops into times and breaks, under every rule about time. */
@NullMarked
package io.headway.engine.route.timing;

import org.jspecify.annotations.NullMarked;
