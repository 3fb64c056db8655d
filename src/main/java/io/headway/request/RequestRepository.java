package io.headway.request;

import io.headway.fleet.store.RowKey;
import java.util.Collection;
import java.util.List;
import org.springframework.data.domain.Limit;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;

interface RequestRepository extends JpaRepository<RequestRow, RowKey> {

    @Query("from RequestRow r left join fetch r.tasks where r.key.fleetId = :fleet and r.key.id in :ids")
    List<RequestRow> withIds(String fleet, Collection<String> ids);

    @Query("""
            select key.id from RequestRow
            where key.fleetId = :fleet and status in :statuses and key.id > :after order by key.id""")
    List<String> idsAfter(String fleet, Collection<RequestStatus> statuses, String after, Limit limit);

    @Query("select key.id from RequestRow where key.fleetId = :fleet and status in :statuses and pinnedTo = :vehicle")
    List<String> pinnedTo(String fleet, Collection<RequestStatus> statuses, String vehicle, Limit limit);

    @Modifying
    @Query("update RequestRow set status = :status where key.fleetId = :fleet and key.id in :ids")
    void setStatus(String fleet, Collection<String> ids, RequestStatus status);
}
