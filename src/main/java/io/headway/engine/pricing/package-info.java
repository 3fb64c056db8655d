/** Routes of negative reduced cost, and the terms in which the master asks for them. */
@NullMarked
package io.headway.engine.pricing;

import org.jspecify.annotations.NullMarked;
