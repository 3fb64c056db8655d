/** What happened to a fleet. Each event is published inside the transaction, so a listener vetoes it by throwing. */
@NullMarked
package io.headway.fleet.event;

import org.jspecify.annotations.NullMarked;
