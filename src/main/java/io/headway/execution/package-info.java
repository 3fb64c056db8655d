/** What each vehicle has done, has been promised and may do next, as values that need no database. */
@NullMarked
package io.headway.execution;

import org.jspecify.annotations.NullMarked;
