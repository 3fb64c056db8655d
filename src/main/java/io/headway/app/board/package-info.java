/** What the planner's board needs of the service besides the public API. Its files are under {@code static}. */
@NullMarked
package io.headway.app.board;

import org.jspecify.annotations.NullMarked;
