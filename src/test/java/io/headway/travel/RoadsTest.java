package io.headway.travel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.headway.api.Json;
import io.headway.engine.model.RushHours;
import io.headway.engine.model.RushHours.Period;
import io.headway.engine.model.Travel;
import io.headway.travel.matrix.OwnMatrix;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RoadsTest {
    private static final ZoneId ZONE = ZoneId.of("Europe/Amsterdam");
    private static final int HOUR = 3600;
    private static final List<Location> TWO = List.of(new Location(52, 5), new Location(53, 5));
    private static final String MATRIX = """
            {"locations": [{"lat": 53, "lon": 5}, {"lat": 52.000001, "lon": 5}],
             "seconds": [[0, 99.2], [null, 0]], "metres": [[0, 1500], [null, 0]]}""";

    @Test
    void detourAndSpeedSetTheLeg() {
        Travel travel =
                measure(TravelSettings.greatCircle(1.5, 72), TWO, Instant.EPOCH).travel();

        // A degree of latitude is 111,194.9 m, and 72 km/h is 20 m/s.
        assertThat(travel.distance(0, 1)).isEqualTo(166_792);
        assertThat(travel.time(1, 0)).isEqualTo(8340);
    }

    @Test
    void theFastFormulaAgreesWithTheHaversineAtEveryDistance() {
        Random random = new Random(1);
        List<Location> places = Stream.generate(() -> {
                    double spread = Math.pow(10, -4 * random.nextDouble());
                    return new Location(spread * random.nextDouble(-90, 90), spread * random.nextDouble(-180, 180));
                })
                .limit(150)
                .toList();

        Travel travel = measure(TravelSettings.greatCircle(1, 60), places, Instant.EPOCH)
                .travel();

        for (int from = 0; from < places.size(); from++) {
            for (int to = 0; to < places.size(); to++) {
                assertThat(places.get(from).metresTo(places.get(to)))
                        .isCloseTo(travel.distance(from, to), within(0.51));
            }
        }
    }

    @Test
    void coordinatesEqualToFiveDecimalsAreOnePlace() {
        Places places = new Places();

        assertThat(Stream.of(new Location(52, 5), new Location(52.000004, 5), new Location(52, 5.00001))
                        .map(places::indexOf))
                .containsExactly(0, 0, 1);
    }

    @Test
    void rushHoursFollowTheLocalClockAndTheSlowestHolds() {
        TravelSettings settings = Json.read("""
                {"rushHours": [{"from": "07:00", "until": "09:00", "speedFactor": 0.8},
                               {"from": "08:00", "until": "10:00", "speedFactor": 0.5, "days": ["SATURDAY"]},
                               {"from": "23:00", "until": "01:00", "speedFactor": 0.9, "days": ["FRIDAY"]}]}""", TravelSettings.class);

        // Saturday's midnight. The clocks go forward on Sunday, whose 07:00 is 30 hours on.
        RushHours rush = measure(settings, TWO, Instant.parse("2027-03-26T23:00:00Z"))
                .travel()
                .rushHours();

        assertThat(rush.periods())
                .containsExactly(
                        new Period(-HOUR, HOUR, 0.9),
                        new Period(7 * HOUR, 8 * HOUR, 0.8),
                        new Period(8 * HOUR, 9 * HOUR, 0.5),
                        new Period(9 * HOUR, 10 * HOUR, 0.5),
                        new Period(30 * HOUR, 32 * HOUR, 0.8));
        for (int departure = 0; departure < 33 * HOUR; departure += 7) {
            assertThat(rush.arrival(departure, 5000)).isBetween(departure + 5000L, rush.arrival(departure + 7, 5000));
        }
    }

    @Test
    void anOwnMatrixIsLookedUpByPlaceAndItsGapsAreEstimated() {
        TravelSettings settings = Json.read("{\"source\": \"matrix\"}", TravelSettings.class);
        OwnMatrix matrix = Json.read(MATRIX, OwnMatrix.class);
        Roads roads = Roads.of(settings, ZONE, OwnMatrix.source(Map.of("default", matrix)));
        List<Location> three = List.of(TWO.get(0), TWO.get(1), new Location(51, 5));

        Roads.Measured measured = roads.measure(three, null, Instant.EPOCH, Instant.EPOCH);

        assertThat(measured.travel().time(1, 0)).isEqualTo(100);
        assertThat(measured.travel().time(0, 1)).isEqualTo(Travel.NO_ROAD);
        assertThat(measured.travel().distance(0, 2)).isEqualTo(144_553);
        assertThat(measured.warnings()).singleElement().asString().contains("51.0, 5.0", "4 of 6 legs");
        assertThat(roads.measure(TWO, "van", Instant.EPOCH, Instant.EPOCH)
                        .warnings()
                        .get(0))
                .contains("no matrix", "'van'");
        assertThat(Json.write(matrix)).contains("\"seconds\":[[0,100],[null,0]]");
    }

    @Test
    void badValuesAreRefusedByField() {
        assertRefused("{\"lat\": 91, \"lon\": 5}", Location.class, "lat (91.0) is out of range");
        assertRefused("{\"lat\": 51}", Location.class, "lon is required");
        assertRefused("{\"speedKmh\": 0}", TravelSettings.class, "speedKmh");
        assertRefused(
                "{\"rushHours\": [{\"from\": \"07:00\", \"until\": \"09:00\", \"speedFactor\": 1.2}]}",
                TravelSettings.class,
                "rushHours[0].speedFactor");
        assertRefused(MATRIX.replace("99.2", "-1"), OwnMatrix.class, "seconds[0][1]");
        assertRefused(MATRIX.replace("[0, 1500]", "[0]"), OwnMatrix.class, "metres[0] has 1 legs");
        assertRefused(MATRIX.replace("53", "52"), OwnMatrix.class, "locations[1] is the place of entry 0");
    }

    private static void assertRefused(String json, Class<?> type, String message) {
        assertThatThrownBy(() -> Json.read(json, type)).hasMessageContaining(message);
    }

    private static Roads.Measured measure(TravelSettings settings, List<Location> places, Instant origin) {
        return Roads.offline(settings, ZONE).measure(places, null, origin, origin.plus(Duration.ofHours(40)));
    }
}
