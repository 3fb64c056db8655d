package io.headway.planning.store;

import io.headway.planning.Plan;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.data.domain.Limit;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;

/** The table {@code plan}. */
interface PlanRepository extends JpaRepository<PlanRow, UUID> {
    Optional<PlanRow> findByFleetIdAndId(String fleet, UUID id);

    @Query(value = "select id from plan where fleet_id = :fleet and status = 'ACCEPTED'", nativeQuery = true)
    Optional<UUID> currentId(String fleet);

    @Query("select coalesce(max(number), 0) from PlanRow where fleetId = :fleet")
    long lastNumber(String fleet);

    @Query("from PlanRow where fleetId = :fleet and status in :statuses and number < :before order by number desc")
    List<PlanRow> newestFirst(String fleet, Collection<Plan.Status> statuses, long before, Limit limit);

    @Modifying
    @Query(
            value =
                    "update plan set status = 'SUPERSEDED' where fleet_id = :fleet and (status = 'PROPOSED' or status = 'ACCEPTED') and id <> :accepted",
            nativeQuery = true)
    void supersedeAllBut(String fleet, UUID accepted);

    @Modifying
    @Query(
            value = "update plan set status = 'SUPERSEDED' where fleet_id = :fleet and status = 'ACCEPTED'",
            nativeQuery = true)
    void supersedeCurrent(String fleet);

    @Modifying
    @Query(value = "update plan set status = 'REJECTED' where id = :id", nativeQuery = true)
    void reject(UUID id);

    @Modifying
    @Query(
            value = "delete from plan where fleet_id = :fleet and created_at < :cutoff and status <> 'ACCEPTED'",
            nativeQuery = true)
    void deleteOlder(String fleet, Instant cutoff);
}
