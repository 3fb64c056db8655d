package io.headway.travel.osrm;

import io.headway.travel.LegSource;
import io.headway.travel.LegTable;
import io.headway.travel.Location;
import io.headway.travel.TravelSettings;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** Keeps each fleet's legs in PostgreSQL, so that a server is asked for a leg only once. */
final class CachedOsrm implements LegSource.Provider {
    private final Osrm osrm;
    private final JdbcTemplate jdbc;
    private final Duration cacheFor;

    CachedOsrm(Osrm osrm, JdbcTemplate jdbc, Duration cacheFor) {
        this.osrm = osrm;
        this.jdbc = jdbc;
        this.cacheFor = cacheFor;
    }

    @Override
    public TravelSettings.Source source() {
        return TravelSettings.Source.OSRM;
    }

    @Override
    public LegSource of(String fleetId) {
        return new LegSource() {
            @Override
            public void fill(LegTable table, String profile) {
                OsrmClient client = osrm.client(profile);
                Survey survey = new Survey(client, table);
                long[] keys =
                        table.places().stream().mapToLong(Location::placeKey).toArray();
                load(fleetId, client.fingerprint(), keys, survey);
                try {
                    survey.run();
                } finally {
                    store(fleetId, client.fingerprint(), keys, survey);
                    survey.warnOfFarPlaces();
                }
            }

            @Override
            public Optional<List<Location>> shape(String profile, List<Location> waypoints) {
                return osrm.shape(profile, waypoints);
            }
        };
    }

    private void load(String fleetId, String server, long[] keys, Survey survey) {
        Map<Long, Integer> indices = new HashMap<>();
        for (int place = 0; place < keys.length; place++) {
            indices.put(keys[place], place);
        }
        jdbc.query(
                """
                select from_place, snapped_metres, to_places, seconds, metres from road_leg
                where fleet_id = ? and server = ? and from_place = any (?::bigint[])
                  and measured_at > now() - make_interval(secs => ?)
                order by id""",
                row -> {
                    int from = Objects.requireNonNull(indices.get(row.getLong("from_place")));
                    survey.snapped(from, row.getInt("snapped_metres"));
                    Long[] places = (Long[]) row.getArray("to_places").getArray();
                    Integer[] seconds = (Integer[]) row.getArray("seconds").getArray();
                    Integer[] metres = (Integer[]) row.getArray("metres").getArray();
                    for (int i = 0; i < places.length; i++) {
                        Integer to = indices.get(places[i]);
                        if (to != null) {
                            survey.table().put(from, to, seconds[i], metres[i]);
                        }
                    }
                },
                fleetId,
                server,
                keys,
                cacheFor.toSeconds());
    }

    private void store(String fleetId, String server, long[] keys, Survey survey) {
        LegTable table = survey.table();
        List<Object[]> rows = new ArrayList<>();
        for (int place = 0; place < keys.length; place++) {
            int from = place;
            int[] targets = survey.measuredFrom(from);
            if (targets.length > 0) {
                rows.add(new Object[] {
                    fleetId,
                    server,
                    keys[from],
                    survey.snappedMetres(from),
                    Arrays.stream(targets).mapToLong(to -> keys[to]).toArray(),
                    Arrays.stream(targets).map(to -> table.seconds(from, to)).toArray(),
                    Arrays.stream(targets).map(to -> table.metres(from, to)).toArray()
                });
            }
        }
        if (rows.isEmpty() || TransactionSynchronizationManager.isCurrentTransactionReadOnly()) {
            return;
        }
        // Skipping locked rows keeps a caller that holds its fleet's lock from waiting on one that does not.
        jdbc.update("""
                delete from road_leg where id in (
                  select id from road_leg where fleet_id = ? and measured_at <= now() - make_interval(secs => ?)
                  for update skip locked)""", fleetId, cacheFor.toSeconds());
        jdbc.batchUpdate("""
                insert into road_leg (fleet_id, server, from_place, snapped_metres, to_places, seconds, metres)
                values (?, ?, ?, ?, ?, ?, ?)""", rows);
    }
}
