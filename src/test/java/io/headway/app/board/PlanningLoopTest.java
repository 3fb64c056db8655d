package io.headway.app.board;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.AriaRole;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class PlanningLoopTest extends BoardTest {
    private final Random random = new Random(1);

    @Test
    void replansStopsAndAccepts() {
        // Too large and too loose to be proved optimal, so only Stop ends this run.
        configure("{'planning': {'timeLimit': 'PT30M'}}");
        IntStream.range(0, 10).forEach(i -> addVehicle("truck-" + i, somewhere(), 26));
        api.post(
                        fleet + "/requests",
                        IntStream.range(0, 80)
                                .mapToObj(i -> request("order-" + i, 2, somewhere(), somewhere(), "08:00", "20:00"))
                                .toList())
                .ok();
        open("board");
        assertThat(tab.figure("Unassigned")).hasText("80");

        tab.button("Re-plan").click();
        assertThat(tab.page.getByLabel("The objective went from")).isVisible();
        assertThat(tab.page.getByRole(AriaRole.TIMER)).containsText("min left");
        tab.checkAccessibility();
        tab.button("Stop").click();

        assertThat(tab.role(AriaRole.REGION, "Proposal")).containsText("Serves 80 more requests");
        assertThat(tab.role(AriaRole.REGION, "About to be promised")).containsText("Pickup of order-");
        assertThat(tab.page.locator(".lane .head")).hasCount(0);
        tab.checkAccessibility();
        tab.button("Accept").click();

        assertThat(tab.toast()).containsText("The plan is accepted.");
        assertThat(tab.figure("Served")).hasText("80");
        assertThat(tab.page.locator(".lane .visit.head").first()).isVisible();
        JsonNode run = api.get(fleet + "/runs").ok().path("items").path(0);
        assertThat(api.get(fleet + "/plans/current").ok().path("id")).isEqualTo(run.path("plan"));

        tab.role(AriaRole.LINK, "Runs").click();
        assertThat(tab.role(AriaRole.GROUP, "Runs")).containsText("Stopped early");
    }

    @Test
    void editsAProposalAndRejectsItFromTheKeyboard() {
        addVehicle("near", UTRECHT, 26);
        addVehicle("far", BREDA, 26);
        addRequest("order-1", 10, "12:00", "14:00");
        open("board");
        assertThat(tab.lane("near")).isVisible();

        tab.press("r");
        assertThat(tab.stop("near", "Pickup of order-1")).isVisible();
        tab.dragOver(tab.stop("near", "Pickup of order-1"), "far");
        tab.page.mouse().up();
        assertThat(tab.stop("far", "Pickup of order-1")).isVisible();
        assertThat(tab.toast()).containsText("Moved order-1 to far");
        assertThat(requestsOn("far", "tail")).isEmpty();

        tab.press("Shift+X");
        assertThat(tab.toast()).containsText("The proposal is rejected.");
        assertThat(tab.page.locator(".lane .visit")).hasCount(0);
        assertThat(tab.button("Make the first plan")).isVisible();
    }

    @Test
    void showsWhatOthersDoWithoutAReload() {
        configure("{'execution': 'assumed'}");
        addVehicle("truck", UTRECHT, 26);
        addRequest("order-1", 10, "10:00", "14:00");
        open("board");
        assertThat(tab.lane("truck")).isVisible();

        addRequest("huge", 30, "10:00", "14:00");
        String proposal = plan(false);
        tab.button("Review").click();
        assertThat(tab.button("Accept")).isVisible();
        api.post(fleet + "/plans/" + proposal + "/accept").ok();

        assertThat(tab.toast()).containsText("accepted in the meantime");
        JsonNode reason =
                api.get(fleet + "/plans/current").ok().path("unassigned").path(0);
        assertThat(tab.page.locator(".concern"))
                .containsText(reason.required("detail").asString());
        assertThat(tab.page.locator(".concern"))
                .containsText(reason.required("mend").asString());

        assertThat(tab.stop("truck", "Pickup of order-1")).containsClass("tail");
        tab.button("+1 h").click();
        assertThat(tab.page.locator(".clock time")).hasText("09:00");
        tab.button("+1 h").click();
        assertThat(tab.stop("truck", "Pickup of order-1")).containsClass("head");
    }

    private Map<String, Double> somewhere() {
        return Map.of("lat", 51.6 + 0.7 * random.nextDouble(), "lon", 4.6 + random.nextDouble());
    }
}
