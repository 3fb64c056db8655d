/** Bidirectional labelling, and the arc fixing and route enumeration that are built on it. */
@NullMarked
package io.headway.engine.pricing.labelling;

import org.jspecify.annotations.NullMarked;
