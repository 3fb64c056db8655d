package io.headway.api;

import org.jspecify.annotations.Nullable;

/**
 * Who is behind the work on this thread, for the history.
 *
 * @param call the method and path of the REST call; absent for the service's own work
 */
public record Actor(String name, @Nullable String call) {
    public static final Actor SERVICE = new Actor("headway", null);

    private static final ThreadLocal<Actor> CURRENT = ThreadLocal.withInitial(() -> SERVICE);

    /** Lasts until it is closed. */
    public interface Scope extends AutoCloseable {
        @Override
        void close();
    }

    public static Actor current() {
        return CURRENT.get();
    }

    public static void as(Actor actor, Runnable work) {
        try (Scope ignored = actor.enter()) {
            work.run();
        }
    }

    /** Makes this the current actor. */
    public Scope enter() {
        Actor previous = CURRENT.get();
        CURRENT.set(this);
        return () -> CURRENT.set(previous);
    }
}
