/** The routes by which a fleet's files come in and go out. */
@NullMarked
package io.headway.exchange.transfer;

import org.jspecify.annotations.NullMarked;
