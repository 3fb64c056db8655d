/** The command that solves a file, with no Spring context and no database. */
@NullMarked
package io.headway.exchange.solve;

import org.jspecify.annotations.NullMarked;
