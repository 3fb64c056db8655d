package io.headway.travel.osrm;

import static io.headway.travel.osrm.OsrmTest.assertMeasured;
import static io.headway.travel.osrm.OsrmTest.grid;
import static io.headway.travel.osrm.OsrmTest.measure;
import static org.assertj.core.api.Assertions.assertThat;

import io.headway.testing.ServiceTest;
import io.headway.travel.Location;
import io.headway.travel.Roads;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.jdbc.core.JdbcTemplate;

class CachedOsrmTest extends ServiceTest {
    private final OsrmStandIn server = new OsrmStandIn(100);

    @Autowired
    private JdbcTemplate jdbc;

    @BeforeEach
    void createFleet() {
        api.put(fleet, "{}").ok();
    }

    @AfterEach
    void stop() {
        server.close();
    }

    @Test
    void onlyNewPlacesAreAskedForAndARestartAsksForNone() {
        assertMeasured(grid(130), measure(restarted(fleet), grid(130)));
        server.legsAsked.set(0);

        assertMeasured(grid(133), measure(restarted(fleet), grid(133)));
        assertThat(server.legsAsked).hasValue(3 * 133 + 130 * 3);

        server.calls.set(0);
        assertMeasured(
                grid(133).subList(20, 133), measure(restarted(fleet), grid(133).subList(20, 133)));
        assertThat(server.calls).hasValue(0);
    }

    @Test
    void placesThatWereNeverMeasuredTogetherAreJoined() {
        measure(restarted(fleet), grid(4));
        measure(restarted(fleet), grid(9).subList(4, 9));
        server.legsAsked.set(0);

        assertMeasured(grid(9), measure(restarted(fleet), grid(9)));
        assertThat(server.legsAsked).hasValue(2 * 4 * 5);
    }

    @Test
    void whileTheServerIsDownTheCacheIsUsedAndEstimatesAreNotKept() {
        measure(restarted(fleet), grid(3));
        server.faults.add(OsrmStandIn.Fault.BUSY);

        Roads.Measured measured = measure(restarted(fleet), grid(4));

        assertThat(measured.travel().distance(0, 1)).isEqualTo(3000);
        assertThat(measured.warnings()).singleElement().asString().contains("6 of 12 legs");
        assertMeasured(grid(4), measure(restarted(fleet), grid(4)));
    }

    @Test
    void theWarningOfAFarPlaceComesFromTheCacheToo() {
        List<Location> places = List.of(new Location(52, 5), OsrmStandIn.AT_SEA);

        assertThat(measure(restarted(fleet), places).warnings())
                .hasSize(1)
                .isEqualTo(measure(restarted(fleet), places).warnings());
        assertThat(server.calls).hasValue(2);
    }

    @Test
    void oldLegsAreMeasuredAgainAndFleetsShareNone() {
        measure(restarted(fleet), grid(3));
        jdbc.update("update road_leg set measured_at = now() - interval '25 hours' where fleet_id = ?", fleet);
        api.put(fleet + "-other", "{}").ok();
        int asked = server.legsAsked.get();

        measure(restarted(fleet), grid(3));
        measure(restarted(fleet + "-other"), grid(3));

        assertThat(server.legsAsked).hasValue(3 * asked);
        assertThat(jdbc.queryForObject("select count(*) from road_leg where fleet_id = ?", Integer.class, fleet))
                .isEqualTo(3);
    }

    private Roads restarted(String fleetId) {
        Map<String, OsrmSettings.Server> servers = Map.of("truck", new OsrmSettings.Server(server.url(), null, null));
        OsrmSettings settings = new OsrmSettings(servers, Duration.ofMinutes(1), 0, null, Duration.ofDays(1));
        return Roads.of(
                OsrmTest.TRUCK,
                ZoneOffset.UTC,
                new CachedOsrm(new Osrm(settings), jdbc, settings.cacheFor()).of(fleetId));
    }
}
