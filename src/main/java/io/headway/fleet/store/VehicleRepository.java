package io.headway.fleet.store;

import java.util.List;
import java.util.Set;
import org.springframework.data.domain.Limit;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Query;

/** The table {@code vehicle}. */
public interface VehicleRepository extends JpaRepository<VehicleRow, RowKey> {

    @Query("from VehicleRow where key.fleetId = :fleet and key.id > :after order by key.id")
    List<VehicleRow> after(String fleet, String after, Limit limit);

    @Query("select key.id from VehicleRow where key.fleetId = :fleet")
    Set<String> ids(String fleet);
}
