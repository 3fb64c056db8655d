package io.headway.exchange.transfer;

import static org.assertj.core.api.Assertions.assertThat;

import io.headway.api.Json;
import io.headway.engine.Observer;
import io.headway.engine.Settings;
import io.headway.engine.Strategy;
import io.headway.exchange.export.PlanGeoJson;
import io.headway.exchange.table.Cell;
import io.headway.exchange.table.Conventions;
import io.headway.exchange.table.Csv;
import io.headway.exchange.table.Grid;
import io.headway.exchange.table.Times;
import io.headway.exchange.table.WorkbookReader;
import io.headway.execution.Setup;
import io.headway.execution.Snapshot;
import io.headway.execution.Stop;
import io.headway.planning.Plan;
import io.headway.planning.RunOptions;
import io.headway.planning.solve.Planner;
import io.headway.planning.store.Plans;
import io.headway.testing.Api;
import io.headway.testing.Reply;
import io.headway.testing.ServiceTest;
import io.headway.travel.Roads;
import io.headway.travel.osrm.Osrm;
import io.headway.travel.osrm.OsrmSettings;
import io.headway.travel.osrm.OsrmStandIn;
import java.time.Duration;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import tools.jackson.databind.JsonNode;

class PlanExportApiTest extends ServiceTest {
    private static final ZoneId ZONE = ZoneId.of("Europe/Amsterdam");
    private static final String REQUEST = "=<b>1";
    private static final String MATRIX = Api.json("""
            {'locations': [{'lat': 52, 'lon': 5}, {'lat': 52.1, 'lon': 5.1}, {'lat': 52.2, 'lon': 5.3}],
             'seconds': [[0, 600, 900], [700, 0, 800], [1000, null, 0]], 'metres': [[0, 6000, 9000], [7000, 0, 8125], [10000, null, 0]]}""");

    @Autowired
    private Plans plans;

    @BeforeEach
    void createFleet() {
        api.put(fleet, Api.json("{'timeZone': 'Europe/Amsterdam', 'clock': 'manual', 'travel': {'source': 'matrix'}}"))
                .ok();
        api.put(fleet + "/clock", Api.json("{'now': '2027-03-24T05:00:00Z'}")).ok();
        api.post(
                        fleet + "/vehicles",
                        Api.json(
                                "[{'id': '@truck', 'home': {'lat': 52, 'lon': 5}, 'capacity': {'kg': 9}, 'profile': 'van'}]"))
                .ok();
        api.post(fleet + "/requests", Api.json("""
                [{'id': '%s', 'pickup': {'location': {'lat': 52.1, 'lon': 5.1}},
                  'deliveries': [{'location': {'lat': 52.2, 'lon': 5.3}, 'load': {'kg': 2.5}}]}]""".formatted(REQUEST))).ok();
        api.put(fleet + "/matrices/van", MATRIX).expect(201);
    }

    @Test
    void aPlanFollowsTheOwnMatrixOfTheVehiclesProfile() {
        assertThat(plan().totals().km()).isEqualTo(24.125);
        assertThat(api.get(fleet + "/matrices/van").ok().get("seconds"))
                .isEqualTo(Json.tree(MATRIX).get("seconds"));
        assertThat(api.get(fleet + "/matrices").ok().get("profiles").toString()).isEqualTo("[\"van\"]");

        api.put(fleet + "/matrices/van", MATRIX.replace("6000", "5000")).expect(200);
        api.put(fleet + "/matrices/van", MATRIX.replace("6000", "-1")).expect(400);
        assertThat(plan().totals().km()).isEqualTo(23.125);

        assertThat(api.delete(fleet + "/matrices/van").status()).isEqualTo(204);
        assertThat(plan().warnings()).anyMatch(warning -> warning.contains("no matrix for the profile 'van'"));
        api.get(fleet + "/matrices/van").expect(404);
        api.put("no-such-fleet/matrices/van", MATRIX).expect(404);
    }

    @Test
    void theTablesReadBackAsThePlan() {
        Plan plan = plan();
        Reply csv = export(plan.id(), "plan.csv");

        assertThat(csv.text()).contains("\n'@truck,", ",'=<b>1,");
        assertStops(Csv.read("", csv.text(), grid -> grid.rows().get(0).cells().size()), plan);
        assertStops(
                WorkbookReader.read(export(plan.id(), "plan.xlsx").bytes(), warning -> {})
                        .get(0),
                plan);
    }

    @Test
    void geoJsonHasLongitudeFirstAndFollowsTheRoadsWhenItCan() {
        Plan plan = plan();
        JsonNode features = export(plan.id(), "plan.geojson?roads=true").ok().get("features");

        assertThat(features.at("/0/geometry/coordinates").toString())
                .isEqualTo("[[5.0,52.0],[5.1,52.1],[5.3,52.2],[5.0,52.0]]");
        assertThat(features.at("/0/properties/onRoads").asBoolean()).isFalse();
        assertThat(features.at("/1/properties/request").asString()).isEqualTo(REQUEST);
        try (OsrmStandIn server = new OsrmStandIn(100)) {
            Snapshot present = plans.basis(fleet).snapshot();
            Osrm osrm = new Osrm(OsrmSettings.of(Map.of("van", new OsrmSettings.Server(server.url(), null, null))));
            Setup setup = new Setup(
                    present.settings(),
                    Roads.of(present.settings().travel(), ZONE, osrm),
                    Map.of(),
                    present.setup().vehicles());

            assertThat(PlanGeoJson.of(plan, present.withSetup(setup), true).at("/features/0/geometry/coordinates"))
                    .hasSize(7);
            assertThat(PlanGeoJson.of(plan, present.withSetup(setup), false).at("/features/0/geometry/coordinates"))
                    .hasSize(4);
        }
    }

    @Test
    void theDriversSheetIsInLocalTimeAndKeepsIdsAsText() {
        api.post(fleet + "/plans/" + plan().id() + "/accept").ok();

        for (String id : List.of("current", "live")) {
            Reply page = export(id, "sheets.html?vehicle=%40truck");

            assertThat(page.text())
                    .contains("Pick up =&lt;b&gt;1", "<td>06:10</td>", "2.5 kg")
                    .doesNotContain("<b>");
            assertThat(page.header("Content-Security-Policy")).startsWith("default-src 'none'");
        }
        export("current", "sheets.html?vehicle=other").expect(404);
        export("current", "plan.pdf").expect(404);
        export("other", "plan.csv").expect(404);
    }

    private static void assertStops(Grid grid, Plan plan) {
        List<Stop> stops = plan.routes().get(0).ahead();
        List<String> headers =
                grid.rows().get(0).cells().stream().map(Cell::text).toList();
        Times times = new Times(Stream.empty(), ZONE, Conventions.NONE);
        assertThat(grid.rows()).hasSize(4);
        for (int i = 0; i < stops.size(); i++) {
            Grid.Row row = grid.rows().get(i + 1);
            Stop stop = stops.get(i);
            assertThat(row.cell(headers.indexOf("vehicle")).text()).isEqualTo("@truck");
            assertThat(row.cell(headers.indexOf("stop id")).text()).isEqualTo(stop.id());
            assertThat(times.instant(row.cell(headers.indexOf("arrival")), null, false))
                    .isEqualTo(stop.arrival());
            assertThat(Double.valueOf(row.cell(headers.indexOf("lon")).text()))
                    .isEqualTo(stop.location().lon());
            assertThat(Double.valueOf(row.cell(headers.indexOf("km")).text())).isEqualTo(stop.km());
            assertThat(row.cell(headers.indexOf("on board kg")).text())
                    .isEqualTo(stop.load().get("kg").toPlainString());
        }
    }

    private Reply export(Object plan, String file) {
        return api.get(fleet + "/plans/" + plan + "/exports/" + file);
    }

    private Plan plan() {
        Snapshot snapshot = plans.basis(fleet).snapshot();
        RunOptions options = RunOptions.of(snapshot, new Settings(Duration.ofMinutes(2), 1, 0, Strategy.SEARCH, 10));
        return plans.propose(fleet, Planner.plan(snapshot, options, Observer.NONE));
    }
}
