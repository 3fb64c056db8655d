package io.headway.planning.run;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.data.domain.Limit;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Query;

interface RunRepository extends JpaRepository<RunEntity, UUID> {
    Optional<RunEntity> findByFleetIdAndId(String fleet, UUID id);

    List<RunEntity> findByFleetIdAndNumberLessThanOrderByNumberDesc(String fleet, long before, Limit limit);

    @Query(
            nativeQuery = true,
            value = "select * from run where fleet_id = ?1 and status in ('QUEUED', 'RUNNING') order by number")
    List<RunEntity> unfinished(String fleet);

    @Query(nativeQuery = true, value = "select coalesce(max(number), 0) from run where fleet_id = ?1")
    long lastNumber(String fleet);

    @Query(nativeQuery = true, value = "select fleet_id from run where id = ?1")
    Optional<String> fleetOf(UUID id);
}
