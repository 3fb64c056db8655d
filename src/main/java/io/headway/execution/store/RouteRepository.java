package io.headway.execution.store;

import java.time.Instant;
import java.util.Collection;
import java.util.List;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Query;

/** The table {@code route}. */
interface RouteRepository extends JpaRepository<RouteRow, RouteRow.Key> {
    @Query("from RouteRow where key.fleetId = :fleet and key.vehicleId in :vehicles")
    List<RouteRow> of(String fleet, Collection<String> vehicles);

    boolean existsByKeyFleetId(String fleet);

    boolean existsByKeyFleetIdAndNextChangeAtLessThanEqual(String fleet, Instant now);
}
