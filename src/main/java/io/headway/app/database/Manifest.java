package io.headway.app.database;

import java.time.Instant;
import java.util.List;

/**
 * What a backup holds. It is the last entry of the zip file; the others are tables in the text format of {@code COPY}.
 *
 * @param schema the version of the last migration that its database had
 */
record Manifest(int format, String schema, Instant madeAt, List<String> fleets, List<Part> tables) {
    static final int FORMAT = 1;
    static final String ENTRY = "manifest.json";

    record Part(String name, List<String> columns, long rows) {}

    static String entryOf(String table) {
        return table + ".tsv";
    }

    String summary() {
        return fleets.size() + (fleets.size() == 1 ? " fleet, " : " fleets, ")
                + tables.stream().mapToLong(Part::rows).sum() + " rows";
    }
}
