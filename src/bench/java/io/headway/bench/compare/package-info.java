/** Runs Headway and other solvers on the same files, and audits and reports their answers. */
@NullMarked
package io.headway.bench.compare;

import org.jspecify.annotations.NullMarked;
