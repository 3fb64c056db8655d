package io.headway.travel.osrm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.headway.engine.model.Travel;
import io.headway.travel.Location;
import io.headway.travel.Roads;
import io.headway.travel.Roads.Measured;
import io.headway.travel.TravelSettings;
import io.headway.travel.osrm.OsrmStandIn.Fault;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OsrmTest {
    static final TravelSettings TRUCK = new TravelSettings(TravelSettings.Source.OSRM, null, null, "truck", null);

    private static final Location UTRECHT = new Location(52.09, 5.12);
    private static final Location BREDA = new Location(51.59, 4.78);

    private final OsrmStandIn server = new OsrmStandIn(10);

    @AfterEach
    void stop() {
        server.close();
    }

    @Test
    void aTableLargerThanTheLimitComesInBlocks() {
        assertMeasured(grid(23), measure(roads(10, Duration.ofSeconds(60), 0), grid(23)));
        assertThat(server.legsAsked).hasValueBetween(23 * 22, 23 * 23);
    }

    @Test
    void aLimitThatIsSetTooHighIsLoweredUntilTheServerAgrees() {
        assertMeasured(grid(30), measure(roads(100, Duration.ofSeconds(60), 0), grid(30)));
    }

    @Test
    void nullIsNoRoadAndNegativeIsZero() {
        Travel travel = measure(roads(), List.of(UTRECHT, OsrmStandIn.ISLAND, new Location(52.09002, 5.12)))
                .travel();

        assertThat(travel.time(0, 1)).isEqualTo(Travel.NO_ROAD);
        assertThat(travel.time(0, 2)).isZero();
    }

    @Test
    void placesFarFromARoadAreNamedAndDoNotSpoilTheOthers() {
        Measured measured = measure(roads(), List.of(UTRECHT, OsrmStandIn.OFF_THE_MAP, BREDA, OsrmStandIn.AT_SEA));

        assertThat(measured.travel().time(1, 0)).isEqualTo(Travel.NO_ROAD);
        assertThat(measured.travel().distance(0, 2)).isEqualTo(84_000);
        assertThat(measured.warnings())
                .satisfiesExactly(
                        first -> assertThat(first).contains("latitude 10.0", "near no road"),
                        second -> assertThat(second).contains("latitude 52.5", "4000 m"));
    }

    @Test
    void aBusyServerIsAskedAgain() {
        server.faults.addAll(List.of(Fault.BUSY, Fault.BUSY));

        assertMeasured(grid(3), measure(roads(10, Duration.ofSeconds(60), 2), grid(3)));
    }

    @ParameterizedTest
    @CsvSource({
        "BUSY, status 503, 60000",
        "HANGS, did not answer, 200",
        "STALLS_IN_THE_BODY, did not answer, 200",
        "HTML, not OSRM's, 60000",
        "NO_DISTANCES, lacks durations or distances, 60000",
        "INVALID_OPTIONS, answered InvalidOptions, 60000"
    })
    void aFailingServerGivesEstimatesAndAWarning(Fault fault, String cause, int timeoutMillis) {
        server.faults.add(fault);

        Measured measured = measure(roads(10, Duration.ofMillis(timeoutMillis), 0), List.of(UTRECHT, BREDA));

        assertThat(measured.travel().distance(0, 1)).isEqualTo(Math.round(1.3 * UTRECHT.metresTo(BREDA)));
        assertThat(measured.warnings())
                .singleElement()
                .asString()
                .contains(cause, "2 of 2 legs")
                .doesNotContain("127.0");
    }

    @Test
    void aServerThatHasFailedIsLeftAloneForAWhile() {
        Roads roads = roads();
        server.faults.add(Fault.BUSY);
        measure(roads, grid(3));

        assertThat(measure(roads, grid(3)).warnings()).hasSize(1);
        assertThat(server.calls).hasValue(1);
    }

    @Test
    void aVehicleCanOnlyPickAmongTheOperatorsServers() {
        Measured measured = roads().measure(grid(2), "bike", Instant.EPOCH, Instant.EPOCH);

        assertThat(measured.warnings()).singleElement().asString().contains("'bike'", "there are truck");
        assertThat(server.calls).hasValue(0);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new OsrmSettings.Server(URI.create("osrm:5000"), null, null));
    }

    @Test
    void aLongRouteIsShapedInPieces() {
        List<Location> waypoints = grid(25);

        assertThat(roads().shape(waypoints, null).orElseThrow()).containsSubsequence(waypoints);
        assertThat(roads().shape(List.of(UTRECHT, OsrmStandIn.ISLAND), null)).isEmpty();
    }

    static List<Location> grid(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> new Location((5100 + i % 30 * 3) / 100.0, (450 + Math.floorDiv(i, 30) * 4) / 100.0))
                .toList();
    }

    static Measured measure(Roads roads, List<Location> places) {
        return roads.measure(places, null, Instant.EPOCH, Instant.EPOCH);
    }

    static void assertMeasured(List<Location> places, Measured measured) {
        assertThat(measured.warnings()).isEmpty();
        for (int from = 0; from < places.size(); from++) {
            Location origin = places.get(from);
            int[] seconds = places.stream()
                    .mapToInt(to -> (int) Math.ceil(OsrmStandIn.seconds(origin, to)))
                    .toArray();
            int[] metres = places.stream()
                    .mapToInt(to -> (int) Math.ceil(OsrmStandIn.metres(origin, to)))
                    .toArray();
            assertThat(measured.travel().times().from(from)).startsWith(seconds);
            assertThat(measured.travel().distances().from(from)).startsWith(metres);
        }
    }

    private Roads roads() {
        return roads(10, Duration.ofSeconds(60), 0);
    }

    private Roads roads(int maxTableSize, Duration timeout, int retries) {
        Map<String, OsrmSettings.Server> servers =
                Map.of("truck", new OsrmSettings.Server(server.url(), null, maxTableSize));
        return Roads.of(
                TRUCK,
                ZoneOffset.UTC,
                new Osrm(new OsrmSettings(servers, timeout, retries, Duration.ofHours(1), null)));
    }
}
