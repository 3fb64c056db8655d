package io.headway.exchange.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import io.headway.api.Json;
import io.headway.exchange.table.Csv;
import io.headway.exchange.table.Grid;
import io.headway.exchange.table.WorkbookWriter;
import io.headway.fleet.Depot;
import io.headway.fleet.Vehicle;
import io.headway.fleet.VehicleCosts;
import io.headway.request.Request;
import io.headway.request.Task;
import io.headway.testing.Api;
import java.lang.reflect.RecordComponent;
import java.nio.charset.StandardCharsets;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SheetExportTest {
    private static final ZoneId ZONE = SheetSamples.AMSTERDAM.timeZone();

    /** Every field, with the values that are most easily lost. */
    private static final Contents EVERYTHING = Json.read(Api.json("""
            {'depots': [{'id': '=SUM(A1)', 'location': {'lat': -33.123456789012344, 'lon': -70.125}, 'sleeping': true, 'maxRoutes': 0},
                        {'id': '007', 'location': {'lat': 52, 'lon': 5}},
                        {'id': '15E10', 'location': {'lat': 52, 'lon': 5}},
                        {'id': 'Lie\\u0300ge <b> & \\u0022x\\u0022, _x0041_', 'location': {'lat': 52, 'lon': 5}},
                        {'id': '\\u0027-x', 'location': {'lat': 52, 'lon': 5}}],
             'vehicles': [{'id': '@a', 'depot': '007', 'end': {'depot': '=SUM(A1)'}, 'capacity': {'kg': 1.125, 'loadMetres': 13.6, 'Kg': 0},
                           'features': ['a, b', 'c'], 'speedFactor': 1.125, 'profile': 'truck', 'hiring': 'daily',
                           'shifts': [{'until': '2027-10-31T00:30:00Z'}, {'from': '2027-10-31T01:30:00Z', 'until': '2027-11-01T10:00:00.5Z'}],
                           'costs': {'fixed': 1000, 'perKm': 1.111, 'minKmPerDay': 300, 'nightAway': 40, 'perHour': 0.1},
                           'workRules': {'lunch': 'none', 'maxDutyPerDay': 'PT9H'}},
                          {'id': '+31', 'home': {'lat': 51, 'lon': 4}, 'openEnd': true, 'features': ['-x']},
                          {'id': 'c', 'depots': ['007', '=SUM(A1)'], 'end': {'location': {'lat': 50, 'lon': 3}}}],
             'requests': [{'id': '-1', 'requires': ['c'], 'priority': 7, 'penalty': 250.125, 'pinnedTo': '@a', 'maxRide': 'PT3H',
                           'pickup': {'location': {'lat': 51, 'lon': 4}, 'serviceTime': 'PT90S', 'setupTime': 'PT5M',
                                      'windows': [{'from': '2027-04-03T08:00:17Z', 'until': '2027-04-03T09:00:00Z'}, {'from': '2027-04-04T08:00:00Z'}],
                                      'preferred': {'from': '2027-04-03T08:30:00Z', 'until': '2027-04-03T08:45:00Z', 'earlyPerHour': 1, 'latePerHour': 2}},
                           'deliveries': [{'location': {'lat': 52, 'lon': 4}, 'load': {'kg': 1}},
                                          {'location': {'lat': 53, 'lon': 4}, 'load': {'loadMetres': 2}, 'preferred': {'until': '2027-04-03T18:45:00Z', 'latePerHour': 9}}]},
                          {'id': 'only pickup', 'pickup': {'location': {'lat': 51, 'lon': 4}, 'load': {'kg': 3}}},
                          {'id': 'only delivery', 'deliveries': [{'location': {'lat': 51, 'lon': 4}}]}]}"""), Contents.class);

    private static final List<Grid> GRIDS = Arrays.stream(Kind.values())
            .map(kind -> SheetExport.of(kind, EVERYTHING, ZONE))
            .toList();

    @Test
    void csvReadsBackAsItWasWritten() {
        assertThat(SheetSamples.contents(GRIDS.stream().map(Csv::write).toArray(byte[][]::new)))
                .isEqualTo(EVERYTHING);
    }

    @Test
    void aWorkbookReadsBackAsItWasWritten() {
        assertThat(SheetSamples.contents(WorkbookWriter.write(GRIDS, ZONE))).isEqualTo(EVERYTHING);
    }

    @Test
    void textThatLooksLikeAFormulaIsMarkedAsTextAndNegativeNumbersAreNot() {
        String csv = new String(Csv.write(GRIDS.get(0)), StandardCharsets.UTF_8)
                + new String(Csv.write(GRIDS.get(1)), StandardCharsets.UTF_8);

        assertThat(csv).contains("\n'=SUM(A1),-33.12", "\n'@a,", "\n'+31,", ",'-x,");
    }

    @Test
    void everyFieldOfTheApiHasAColumn() {
        assertColumns(Kind.DEPOTS, "", Depot.class);
        assertColumns(Kind.VEHICLES, "", Vehicle.class);
        assertColumns(Kind.VEHICLES, "costs.", VehicleCosts.class);
        assertColumns(Kind.REQUESTS, "", Request.class);
        assertColumns(Kind.REQUESTS, "deliveries.*.", Task.class);
    }

    private static void assertColumns(Kind kind, String prefix, Class<?> type) {
        assertThat(Stream.of(type.getRecordComponents()).map(RecordComponent::getName))
                .allMatch(field -> Columns.of(kind).stream()
                        .anyMatch(column -> (column.path() + ".").startsWith(prefix + field + ".")));
    }
}
