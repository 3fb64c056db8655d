/** Tells other software of a fleet's changes, through an outbox. */
@NullMarked
package io.headway.exchange.webhook;

import org.jspecify.annotations.NullMarked;
