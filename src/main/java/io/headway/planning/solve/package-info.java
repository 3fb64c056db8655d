/** From a snapshot to a proposal: the reoptimization problem, hiring, pay and reasons. All of it is pure. */
@NullMarked
package io.headway.planning.solve;

import org.jspecify.annotations.NullMarked;
