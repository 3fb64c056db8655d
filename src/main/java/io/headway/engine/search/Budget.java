package io.headway.engine.search;

/** The time that a piece of work may take. */
public interface Budget {
    /**
     * Whether to stop for good. Ask at least once a millisecond or so: work that shares a core is held inside this call
     * while it is another's turn.
     */
    boolean expired();

    /** The time left, for a call that cannot ask as it goes. */
    double secondsLeft();
}
