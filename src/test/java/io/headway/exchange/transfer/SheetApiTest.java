package io.headway.exchange.transfer;

import static io.headway.exchange.sheet.SheetSamples.DEPOTS;
import static io.headway.exchange.sheet.SheetSamples.REQUESTS;
import static io.headway.exchange.sheet.SheetSamples.VEHICLES;
import static org.assertj.core.api.Assertions.assertThat;

import io.headway.testing.Api;
import io.headway.testing.Reply;
import io.headway.testing.ServiceTest;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class SheetApiTest extends ServiceTest {
    @BeforeEach
    void createFleet() {
        api.put(fleet, Api.json("{'timeZone': 'Europe/Amsterdam', 'clock': 'manual'}"))
                .ok();
        api.put(fleet + "/clock", Api.json("{'now': '2027-03-24T05:00:00Z'}")).ok();
    }

    @Test
    void aDryRunShowsWhatWouldBeStoredAndStoresNothing() {
        JsonNode report = send("?dryRun=true", REQUESTS).ok();

        assertThat(report.get("stored").asBoolean()).isFalse();
        assertThat(report.at("/counts/requests/created").asInt()).isEqualTo(2);
        assertThat(report.at("/requests/0/deliveries")).hasSize(2);
        api.get(fleet + "/requests/00118").expect(404);
    }

    @Test
    void importingTwiceAndImportingAnExportChangeNothing() {
        List.of(DEPOTS, VEHICLES, REQUESTS).forEach(file -> send("", file).ok());

        assertThat(send("", REQUESTS).ok().at("/counts/requests/unchanged").asInt())
                .isEqualTo(2);
        JsonNode counts =
                send("", api.get(fleet + "/exports/fleet.xlsx").bytes()).ok().get("counts");
        assertThat(counts).hasSize(3).allMatch(count -> count.get("unchanged").asInt() == 2);
        assertThat(send("", api.get(fleet + "/exports/vehicles.csv").bytes())
                        .ok()
                        .at("/counts/vehicles/unchanged")
                        .asInt())
                .isEqualTo(2);
    }

    @Test
    void oneFaultKeepsTheWholeFileOut() {
        String file = REQUESTS + "late,,,,,52,5,20,x,\n";

        assertThat(send("", file).expect(400).at("/errors/0/field").asString())
                .isEqualTo("row 5, column 'load pallets'");
        assertThat(send("?dryRun=true", file).ok().at("/faults/0/row").asInt()).isEqualTo(5);
        api.get(fleet + "/requests/00118").expect(404);
    }

    @Test
    void whatTheFleetsStateForbidsIsAFaultOfTheDryRunAndUndoesTheRest() {
        send("", REQUESTS).ok();
        api.delete(fleet + "/requests/00118");
        String changed = REQUESTS.replace("8.25", "9") + "new,,,,,52,5,20,1,\n";

        assertThat(send("?dryRun=true", changed).ok().at("/faults/0/message").asString())
                .contains("00118");
        send("", changed).expect(409);
        api.get(fleet + "/requests/new").expect(404);
    }

    @Test
    void eachOptionSettlesItsAmbiguity() {
        String file =
                "id;lat;lon;from;until;kg;colour\né;52;5;03/04/2027 08:00;2027-10-31 02:30;1.250;red\nb;52;5;9:00;;;\n";

        assertThat(send("?dryRun=true&kind=requests", file).ok().get("faults").findValuesAsString("option"))
                .containsExactlyInAnyOrder("ignore", "dateOrder", "repeatedHour", "decimal", "date");
        String options =
                "?kind=requests&encoding=utf-8&ignore=colour&dateOrder=dmy&repeatedHour=second&decimal=comma&date=2027-05-01";
        JsonNode requests = send(options + "&dryRun=true", file).ok().get("requests");
        assertThat(requests.toString())
                .contains("2027-04-03T06:00:00Z", "2027-10-31T01:30:00Z", "\"kg\":1250", "2027-05-01T07:00:00Z");
        send("?dateOrder=ymd", file).expect(400);
        send("?encoding=none", file).expect(400);
        send("?date=tomorrow", file).expect(400);
    }

    @Test
    void theTemplatesImportAsTheyAre() {
        JsonNode report =
                send("", api.get("/api/v1/templates/fleet.xlsx").bytes()).ok();

        assertThat(report.at("/counts/requests/created").asInt()).isEqualTo(3);
        assertThat(report.get("warnings")).isEmpty();
        assertThat(send("", api.get("/api/v1/templates/requests.csv").bytes())
                        .ok()
                        .at("/counts/requests/unchanged")
                        .asInt())
                .isEqualTo(3);
        api.get("/api/v1/templates/other.csv").expect(404);
    }

    private Reply send(String query, Object file) {
        return api.withHeader("Content-Type", "application/octet-stream").post(fleet + "/imports" + query, file);
    }
}
