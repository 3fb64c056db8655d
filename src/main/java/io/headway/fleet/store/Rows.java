package io.headway.fleet.store;

import jakarta.persistence.EntityManager;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.springframework.stereotype.Component;

/**
 * Keeps entities out of the persistence context between calls. A transaction may read a fleet, wait for its lock and
 * read again; a cached entity would then hide what the last holder of the lock wrote.
 */
@Component
public class Rows {
    private final EntityManager entities;

    Rows(EntityManager entities) {
        this.entities = entities;
    }

    public <R, T> T read(R row, Function<R, T> toValue) {
        T value = toValue.apply(row);
        entities.detach(row);
        return value;
    }

    public <R, T> List<T> readAll(List<R> rows, Function<R, T> toValue) {
        return rows.stream().map(row -> read(row, toValue)).toList();
    }

    /** Unlike a repository's save, this does not first look for a row with the same key. */
    public <R> R insert(R row) {
        entities.persist(row);
        return row;
    }

    /** Sends what was inserted or changed to the database, in batches. */
    public void write(Collection<?> rows) {
        entities.flush();
        rows.forEach(entities::detach);
    }
}
