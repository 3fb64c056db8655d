/** Times and distances that a fleet has measured itself. */
@NullMarked
package io.headway.travel.matrix;

import org.jspecify.annotations.NullMarked;
