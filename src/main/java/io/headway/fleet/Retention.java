package io.headway.fleet;

import java.time.Instant;

/** Deletes one kind of old record. The service calls each of these for each fleet, once an hour. */
public interface Retention {
    /** Called under the fleet's lock, with a cutoff in real time. */
    void forgetBefore(String fleet, Instant cutoff);
}
