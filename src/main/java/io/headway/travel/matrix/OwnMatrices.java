package io.headway.travel.matrix;

import io.headway.travel.LegSource;
import io.headway.travel.LegTable;
import io.headway.travel.Location;
import io.headway.travel.TravelSettings;
import java.sql.Array;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Transactional;

/** The stored matrices of all fleets. Rows of arrays are read and written in bulk, which is no work for JPA. */
@Repository
public class OwnMatrices implements LegSource.Provider {
    private static final int[] NOT_READ = {};

    private final JdbcTemplate jdbc;

    OwnMatrices(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    /** Returns whether it is new. The caller holds the fleet's lock. */
    @Transactional
    public boolean save(String fleetId, String profile, OwnMatrix matrix) {
        boolean existed = delete(fleetId, profile);
        List<Object[]> rows = new ArrayList<>();
        for (Location at : matrix.locations()) {
            int i = rows.size();
            int[] seconds = matrix.seconds().get(i).legs();
            int[] metres = matrix.metres().get(i).legs();
            rows.add(new Object[] {fleetId, profile, i, at.placeKey(), at.lat(), at.lon(), seconds, metres});
        }
        jdbc.batchUpdate("""
                insert into own_matrix_row (fleet_id, profile, position, place, lat, lon, seconds, metres)
                values (?, ?, ?, ?, ?, ?, ?, ?)""", rows);
        return !existed;
    }

    public boolean delete(String fleetId, String profile) {
        return jdbc.update("delete from own_matrix_row where fleet_id = ? and profile = ?", fleetId, profile) > 0;
    }

    public List<String> profiles(String fleetId) {
        return jdbc.query(
                "select profile from own_matrix_row where fleet_id = ? and position = 0 order by profile",
                (row, number) -> row.getString(1),
                fleetId);
    }

    public Optional<OwnMatrix> find(String fleetId, String profile) {
        List<Location> locations = new ArrayList<>();
        List<MatrixRow> seconds = new ArrayList<>();
        List<MatrixRow> metres = new ArrayList<>();
        jdbc.query(
                "select lat, lon, seconds, metres from own_matrix_row where fleet_id = ? and profile = ? order by position",
                row -> {
                    locations.add(new Location(row.getDouble("lat"), row.getDouble("lon")));
                    seconds.add(legs(row, "seconds"));
                    metres.add(legs(row, "metres"));
                },
                fleetId,
                profile);
        return locations.isEmpty() ? Optional.empty() : Optional.of(new OwnMatrix(locations, seconds, metres));
    }

    @Override
    public TravelSettings.Source source() {
        return TravelSettings.Source.MATRIX;
    }

    @Override
    public LegSource of(String fleetId) {
        return (table, profile) -> fill(fleetId, profile, table);
    }

    /** One statement, so that a matrix that is being replaced is seen whole; only the rows that are needed carry legs. */
    private void fill(String fleetId, String profile, LegTable table) {
        long[] wanted = table.places().stream().mapToLong(Location::placeKey).toArray();
        List<Long> keys = new ArrayList<>();
        List<MatrixRow> seconds = new ArrayList<>();
        List<MatrixRow> metres = new ArrayList<>();
        jdbc.query(
                """
                select place, case when wanted is not null then seconds end as seconds,
                       case when wanted is not null then metres end as metres
                from own_matrix_row left join (select distinct unnest(?::bigint[]) as wanted) w on place = wanted
                where fleet_id = ? and profile = ? order by position""",
                row -> {
                    keys.add(row.getLong("place"));
                    seconds.add(legs(row, "seconds"));
                    metres.add(legs(row, "metres"));
                },
                wanted,
                fleetId,
                profile);
        if (keys.isEmpty()) {
            throw OwnMatrix.missing(profile);
        }
        int[] positions = OwnMatrix.positions(table, keys);
        OwnMatrix.copy(table, positions, seconds::get, metres::get);
        OwnMatrix.requireAll(table, positions, profile);
    }

    private static MatrixRow legs(ResultSet row, String column) throws SQLException {
        Array legs = row.getArray(column);
        return new MatrixRow(
                legs == null
                        ? NOT_READ
                        : Arrays.stream((Integer[]) legs.getArray())
                                .mapToInt(Integer::intValue)
                                .toArray());
    }
}
