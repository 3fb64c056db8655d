package io.headway.app.web;

import io.headway.api.Refusal;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;

/** Holds each caller to so many calls a second, and lets it spend one second's worth at once. */
public final class CallRate {
    private static final long SECOND = TimeUnit.SECONDS.toNanos(1);
    private static final int CALLERS_KEPT = 100_000;

    private final int perSecond;
    private final LongSupplier nanoTime;

    /** For each caller, when its calls so far would have ended, had they come at exactly the limit. */
    private final Map<String, Long> busyUntil = new ConcurrentHashMap<>();

    public CallRate(int perSecond, LongSupplier nanoTime) {
        this.perSecond = perSecond;
        this.nanoTime = nanoTime;
    }

    /** Counts a call, or refuses it. */
    public void admit(String caller) {
        long now = nanoTime.getAsLong();
        if (busyUntil.size() > CALLERS_KEPT) {
            busyUntil.values().removeIf(until -> until - now < 0);
        }
        busyUntil.compute(caller, (name, until) -> {
            long backlog = (until == null ? 0 : Math.max(0, until - now)) + SECOND / perSecond;
            if (backlog > SECOND) {
                throw Refusal.tooMany(
                        "Past the limit of " + perSecond + " calls a second (headway.limits.calls-per-second).");
            }
            return now + backlog;
        });
    }
}
