/** The command line and the start of the service. */
@NullMarked
package io.headway.app;

import org.jspecify.annotations.NullMarked;
