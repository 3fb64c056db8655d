/** What planners do with plans: accept, edit and compare them, and ask for quotes and what-ifs. All of it is pure. */
@NullMarked
package io.headway.planning.edit;

import org.jspecify.annotations.NullMarked;
