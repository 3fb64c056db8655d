/** VROOM's input and output formats, over the same engine. */
@NullMarked
package io.headway.exchange.vroom;

import org.jspecify.annotations.NullMarked;
