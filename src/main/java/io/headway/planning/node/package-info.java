/** What lets several services share one database: who is alive, and how they wake each other. */
@NullMarked
package io.headway.planning.node;

import org.jspecify.annotations.NullMarked;
