package io.headway.request;

import java.util.Map;

/** Requests moved on in their life, as their routes were planned or driven. */
public record RequestStatusesSet(String fleet, Map<String, RequestStatus> statuses) {}
