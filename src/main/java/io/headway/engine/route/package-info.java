/** The rules: timing, breaks, cost and insertion, and the verifier that checks them independently. */
@NullMarked
package io.headway.engine.route;

import org.jspecify.annotations.NullMarked;
