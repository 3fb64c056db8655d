package io.headway.request;

/** A request was cancelled. It is published inside the transaction, so a listener vetoes it by throwing. */
public record RequestCancelled(String fleet, StoredRequest before) {}
