package io.headway.fleet;

/** Records what has happened to a fleet merely because time has passed. */
public interface CatchUp {
    /** Called in a transaction: under the fleet's lock before a write, and without it before requests are read. */
    void bringUpToNow(String fleet);
}
