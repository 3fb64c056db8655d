package io.headway.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.headway.fleet.Depot;
import io.headway.fleet.FleetSettings;
import io.headway.fleet.Vehicle;
import io.headway.request.Request;
import io.headway.travel.Location;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsonTest {
    private static final String DEPOT = "{\"id\": \"Liège\",\r\n \"location\": {\"lat\": 50.6, \"lon\": 5}}";

    private static List<FieldError> faults(String json, Class<?> type) {
        return catchThrowableOfType(Refusal.class, () -> Json.read(json.replace('\'', '"'), type))
                .errors();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void readsEveryUnicodeFormWithAndWithoutAMark(String form) {
        Depot expected = new Depot("Liège", new Location(50.6, 5), false, null);
        Charset charset = Charset.forName(form);

        assertThat(Json.read(DEPOT.getBytes(charset), Depot.class)).isEqualTo(expected);
        assertThat(Json.read((Character.toString(0xFEFF) + DEPOT).getBytes(charset), Depot.class))
                .isEqualTo(expected);
    }

    @Test
    void readsWindows1252() {
        assertThat(Json.read(DEPOT.getBytes(StandardCharsets.ISO_8859_1), Depot.class)
                        .id())
                .isEqualTo("Liège");
    }

    @Test
    void listsEveryFaultByItsPath() {
        List<FieldError> faults = faults("""
                {'id': 'r', 'priority': 101, 'requirs': [],
                 'pickup': {'serviceTime': 20, 'location': {'lat': 1, 'lon': 2}},
                 'deliveries': [{'location': {'lat': 1, 'lon': 2}, 'load': {'kg': 0.0001}},
                                {'windows': [{'from': '2027-03-04T08:00'}], 'location': {'lat': 1, 'lon': 2}}, null]}""", Request.class);

        assertThat(faults)
                .extracting(FieldError::field)
                .containsExactlyInAnyOrder(
                        "priority",
                        "requirs",
                        "pickup.serviceTime",
                        "deliveries[0].load.kg",
                        "deliveries[1].windows[0].from",
                        "deliveries[2]");
        assertThat(faults)
                .contains(
                        new FieldError("requirs", "[]", "is not a known field", "Did you mean 'requires'?"),
                        new FieldError("priority", 101, "is out of range", "Give a number from 0 to 100."));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'id': 7, 'depot': 'd'}                                          | id                   | text in quotes
            {'id': 'a\\u0000', 'depot': 'd'}                                 | id                   | Remove
            {'id': ' a', 'depot': 'd'}                                       | id                   | no space
            {'id': 'a', 'depot': 'd', 'speedFactor': '1'}                    | speedFactor          | without quotes
            {'id': 'a', 'depot': 'd', 'speedFactor': 1e999999999}            | speedFactor          | exponent
            {'id': 'a', 'depot': 'd', 'speedFactor': 'NaN'}                  | speedFactor          | number
            {'id': 'a', 'depot': 'd', 'openEnd': 1}                          | openEnd              | true or false
            {'id': 'a', 'depot': 'd', 'hiring': 1}                           | hiring               | "permanent", "daily"
            {'id': 'a', 'depot': 'd', 'features': 'x'}                       | features             | a list
            {'id': 'a', 'depot': 'd', 'capacity': 26}                        | capacity             | an object
            {'id': 'a', 'depot': 'd', 'capacity': {'kg': 'many'}}            | capacity.kg          | a number
            {'id': 'a', 'depot': 'd', 'capacity': {'kg': -1}}                | capacity.kg          | from 0
            {'id': 'a', 'depot': 'd', 'workRules': {'lunhc': 'none'}}        | workRules.lunhc      | 'lunch'
            {'id': 'a', 'depot': 'd', 'workRules': {'daysOff': ['Sundy']}}   | workRules.daysOff[0] | SUNDAY
            {'id': 'a', 'depot': 'd', 'workRules': {'holidays': 'x'}}        | workRules.holidays   | a list
            {'id': 'a'}                                                      | depot                | exactly one
            """)
    void namesTheFieldAndTheMend(String json, String field, String mend) {
        assertThat(faults(json, Vehicle.class)).singleElement().satisfies(fault -> {
            assertThat(fault.field()).isEqualTo(field);
            assertThat(fault.mend()).contains(mend);
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "null", "{", "{} {}", "{'id': 1, 'id': 2}", "[]", "{'a': NaN}", "1e99999999999"})
    void refusesWhatIsNotOneDocument(String json) {
        assertThat(faults(json, Depot.class)).singleElement().satisfies(fault -> {
            assertThat(fault.field()).isEmpty();
            assertThat(fault.toString()).doesNotContain("Feature", "jackson", "java.");
        });
    }

    @Test
    void refusesDeepNesting() {
        assertThatThrownBy(() -> Json.tree("[".repeat(100_000))).hasMessageContaining("nesting of 32 levels");
    }

    @Test
    void nullMeansTheDefault() {
        assertThat(Json.read("{\"planning\": {\"horizon\": null}, \"clock\": null}", FleetSettings.class))
                .isEqualTo(FleetSettings.DEFAULTS);
    }

    @Test
    void patchesOneSetting() {
        FleetSettings patched = Json.patch(FleetSettings.DEFAULTS, "{\"planning\": {\"changePenalty\": 5}}");

        assertThat(patched.planning().changePenalty()).isEqualTo(5);
        assertThat(patched.planning().horizon()).isEqualTo(Duration.ofHours(19));
    }
}
