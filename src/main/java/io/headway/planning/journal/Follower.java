package io.headway.planning.journal;

import io.headway.planning.node.EventStreams;
import java.io.IOException;
import java.util.Map;

/** One reader's place in a fleet's journal. It sends every entry after that place, or says that it cannot. */
final class Follower implements EventStreams.Source {
    private final Journal journal;
    private final String fleet;
    private long position;
    private boolean greeted;

    Follower(Journal journal, String fleet, long position) {
        this.journal = journal;
        this.fleet = fleet;
        this.position = position;
    }

    @Override
    public boolean sendNews(EventStreams.Sink sink) throws IOException {
        if (!greeted) {
            sink.send("ready", position, Map.of("position", position));
            greeted = true;
        }
        long latest = journal.lastPosition(fleet);
        if (position > latest) {
            reset(sink, latest);
        }
        while (position < latest) {
            if (!sendBatch(sink)) {
                reset(sink, journal.lastPosition(fleet));
            }
        }
        return true;
    }

    /** False at a gap, where entries have been deleted for their age. */
    private boolean sendBatch(EventStreams.Sink sink) throws IOException {
        long before = position;
        for (Entry entry : journal.after(fleet, position)) {
            if (entry.position() != position + 1) {
                return false;
            }
            sink.send("change", ++position, entry);
        }
        return position > before;
    }

    private void reset(EventStreams.Sink sink, long latest) throws IOException {
        position = latest;
        sink.send("reset", latest, Map.of("position", latest));
    }
}
