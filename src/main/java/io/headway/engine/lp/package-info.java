/** HiGHS behind one small class. */
@NullMarked
package io.headway.engine.lp;

import org.jspecify.annotations.NullMarked;
