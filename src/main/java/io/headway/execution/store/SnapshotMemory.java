package io.headway.execution.store;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** What the database held of the fleets that are in use, each at one revision: the whole, or the vehicles seen so far. */
@Component
class SnapshotMemory {
    private static final int FLEETS_REMEMBERED = 32;

    private record Remembered(long revision, Stored stored) {}

    private final Map<String, Remembered> remembered = new LinkedHashMap<>(FLEETS_REMEMBERED, 0.75f, true);

    /** What was stored at a revision, if it is remembered. */
    synchronized Optional<Stored> recall(String fleet, long revision) {
        return Optional.ofNullable(remembered.get(fleet))
                .filter(last -> last.revision == revision)
                .map(Remembered::stored);
    }

    /** From a writer, who has committed this at that revision. */
    synchronized void written(String fleet, long revision, Stored stored) {
        remembered.put(fleet, new Remembered(revision, stored));
        if (remembered.size() > FLEETS_REMEMBERED) {
            remembered.remove(remembered.keySet().iterator().next());
        }
    }

    /** From a reader, who may have been overtaken by a writer. */
    synchronized void read(String fleet, long revision, Stored stored) {
        Remembered last = remembered.get(fleet);
        if (last == null || last.revision < revision) {
            written(fleet, revision, stored);
        } else if (last.revision == revision) {
            written(fleet, revision, last.stored.updatedBy(stored, stored));
        }
    }
}
