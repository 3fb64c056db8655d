/** The public benchmark formats, read into the engine's problems. */
@NullMarked
package io.headway.exchange.benchmark;

import org.jspecify.annotations.NullMarked;
