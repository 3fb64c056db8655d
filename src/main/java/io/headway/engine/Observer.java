package io.headway.engine;

import java.time.Duration;
import java.util.OptionalDouble;

/** Watches a run, and can end it. Unless a method says otherwise, it is called on the thread that asked for the solution. */
public interface Observer {
    Observer NONE = new Observer() {};

    /** The best plan and bound at one moment. */
    record Progress(Duration elapsed, double objective, OptionalDouble lowerBound, int routes, int unassigned) {}

    /** Called for the first plan, and then when plan or bound has improved, at most ten times a second. */
    default void progressed(Progress progress) {}

    /** Asked some twenty times a second. The run then ends with its best plan. */
    default boolean stopRequested() {
        return false;
    }

    /** Called on each thread of the search as it begins. These end with the run. */
    default void threadBegins() {}
}
