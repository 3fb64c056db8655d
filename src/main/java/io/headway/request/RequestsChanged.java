package io.headway.request;

import io.headway.fleet.event.Change;
import java.util.List;

/** Requests were created or changed. It is published inside the transaction, so a listener vetoes it by throwing. */
public record RequestsChanged(String fleet, List<Change<StoredRequest>> changes) {}
