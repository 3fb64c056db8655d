package io.headway.fleet.store;

import java.util.List;
import java.util.Optional;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Query;

/** The table {@code fleet}. */
public interface FleetRepository extends JpaRepository<FleetRow, String> {

    List<FleetRow> findAllByOrderById();

    /** Takes the row's lock until the transaction ends, and leaves its revision alone. */
    @Query(value = "select id from fleet where id = :id for no key update", nativeQuery = true)
    Optional<String> hold(String id);

    /** Makes the creators of one fleet take turns, while there is no row to lock. */
    @Query(value = "select 1 from pg_advisory_xact_lock(hashtextextended('fleet ' || :id, 0))", nativeQuery = true)
    int lockName(String id);
}
