package io.headway.planning.journal;

import java.util.List;

/** Published just before the transaction that wrote them commits. */
public record EntriesWritten(String fleet, List<Entry> entries) {}
