package io.headway.app.board;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.SelectOption;
import java.time.OffsetDateTime;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class FormsTest extends BoardTest {
    @Test
    void buildsAFleetByHandAndBooksAQuote() {
        open("board");
        tab.button("Add a depot").click();
        tab.field("Name").fill("yard");
        tab.field("Place").fill("Utrecht");
        save();

        tab.button("Add a vehicle").click();
        tab.field("Name").fill("truck");
        tab.field("Capacity").fill("26 pallets, 1200.5 kg");
        choose("Depot", "yard");
        choose("Lunch", "None");
        tab.checkAccessibility();
        save();
        JsonNode vehicle = api.get(fleet + "/vehicles/truck").ok();
        assertThat(vehicle.at("/capacity/kg").asDouble()).isEqualTo(1200.5);
        assertThat(vehicle.at("/workRules/lunch").asString()).isEqualTo("none");

        tab.button("New request").click();
        tab.field("Name").fill("order-1");
        tab.field("Pickup place").fill("52.37403, 4.88969");
        tab.button("Add a window").first().click();
        tab.field("From").fill("2027-03-04T13:00");
        tab.field("Until").fill("2027-03-04T15:00");
        tab.field("Delivery 1 place").fill("Breda");
        tab.field("Load").fill("30 pallets");
        tab.button("Get a quote").click();
        assertThat(tab.dialog()).containsText("No vehicle can take it.");
        tab.field("Load").fill("8 pallets");
        tab.button("Get a quote").click();
        assertThat(tab.dialog()).containsText("13:00 Pickup · Amsterdam");
        tab.button("Book on truck").click();

        assertThat(tab.stop("truck", "Pickup of order-1")).isVisible();
        String opens = api.get(fleet + "/requests/order-1")
                .ok()
                .at("/pickup/windows/0/from")
                .asString();
        assertThat(OffsetDateTime.parse(opens)).isEqualTo(at("13:00"));
    }

    @Test
    void showsRefusalsAndOverwritesNothingUnseen() {
        tab.expectError("status of 400");
        tab.expectError("status of 412");
        addVehicle("truck", UTRECHT, 26);
        open("vehicles");

        tab.button("Settings").click();
        tab.field("Weight of guarantees").fill("7");
        tab.button("Save").click();
        assertThat(tab.field("Weight of guarantees")).hasAttribute("aria-invalid", "true");
        tab.field("Weight of guarantees").fill("0.25");
        choose("Lunch", "Applies");
        tab.field("Starts from").fill("11:00");
        tab.field("Starts by").fill("13:15");
        tab.field("Lasts (min)").fill("45");
        save();
        JsonNode settings = api.get(fleet).ok();
        assertThat(settings.at("/planning/guaranteeWeight").asDouble()).isEqualTo(0.25);
        assertThat(settings.at("/planning/timeLimit").asString()).isEqualTo("PT0.5S");
        assertThat(settings.at("/workRules/lunch/duration").asString()).isEqualTo("PT45M");

        tab.button("Add a vehicle").click();
        tab.field("Name").fill("truck");
        tab.field("Home place").fill("Breda");
        tab.button("Save").click();
        assertThat(tab.dialog()).containsText("That name is taken.");
        tab.button("Discard").click();

        tab.button("truck").click();
        tab.field("Features").fill("cooled");
        addVehicle("truck", UTRECHT, 14);
        tab.button("Save").click();
        tab.button("Load their version").click();
        assertThat(tab.field("Capacity")).hasValue("14 pallets");

        tab.button("Delete…").click();
        tab.button("Delete").click();
        assertThat(tab.page.getByRole(AriaRole.MAIN)).containsText("No vehicles yet");
    }

    private void choose(String label, String option) {
        tab.field(label).selectOption(new SelectOption().setLabel(option));
    }

    private void save() {
        tab.button("Save").click();
        assertThat(tab.dialog()).isHidden();
    }
}
