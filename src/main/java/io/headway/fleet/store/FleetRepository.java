package io.headway.fleet.store;

import java.util.List;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;

/** The table {@code fleet}. */
public interface FleetRepository extends JpaRepository<FleetRow, String> {

    List<FleetRow> findAllByOrderById();

    /** Takes the row's lock until the transaction ends, and returns how many rows there were. */
    @Modifying
    @Query(value = "update fleet set revision = revision + 1 where id = :id", nativeQuery = true)
    int lock(String id);

    /** Makes the creators of one fleet take turns, while there is no row to lock. */
    @Query(value = "select 1 from pg_advisory_xact_lock(hashtextextended('fleet ' || :id, 0))", nativeQuery = true)
    int lockName(String id);
}
