/** Runs as their callers see them: the queue, its timetable and triggers, and progress. */
@NullMarked
package io.headway.planning.run;

import org.jspecify.annotations.NullMarked;
