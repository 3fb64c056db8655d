package io.headway.planning.node;

import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * Wakes listeners on every node, through PostgreSQL's {@code NOTIFY}. A signal carries no data and can be lost, so a
 * listener reads the truth from the tables, and also looks now and then unprompted.
 */
@Component
public class Signals {
    static final String CHANNEL = "headway";

    /** Ends a listener's interest. */
    public interface Subscription extends AutoCloseable {
        @Override
        void close();
    }

    private final JdbcClient jdbc;
    private final Map<String, Set<Runnable>> listeners = new ConcurrentHashMap<>();

    Signals(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Inside a transaction, the signal goes out only if that commits. */
    public void send(String topic) {
        jdbc.sql("select pg_notify(?, ?)").params(CHANNEL, topic).query().listOfRows();
    }

    /** The listener runs on the node's one receiving thread, and must not block. */
    public Subscription listen(String topic, Runnable listener) {
        listeners.compute(topic, (key, present) -> {
            Set<Runnable> all = present == null ? ConcurrentHashMap.newKeySet() : present;
            all.add(listener);
            return all;
        });
        return () -> listeners.computeIfPresent(topic, (key, all) -> {
            all.remove(listener);
            return all.isEmpty() ? null : all;
        });
    }

    /** For a thread that wants to sleep until there is news of a topic. */
    public Bell bell(String topic) {
        return new Bell(this, topic);
    }

    void received(String topic) {
        listeners.getOrDefault(topic, Set.of()).forEach(Runnable::run);
    }

    /** After a time without a connection, anything may have happened. */
    void wakeAll() {
        listeners.keySet().forEach(this::received);
    }
}
