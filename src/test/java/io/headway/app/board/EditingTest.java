package io.headway.app.board;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class EditingTest extends BoardTest {
    private static final String PICKUP = "Pickup of order-1";

    @BeforeEach
    void planOneRequestOnTheNearTruck() {
        addVehicle("near", UTRECHT, 26);
        addVehicle("far", BREDA, 26);
        addVehicle("van", UTRECHT, 4);
        addRequest("order-1", 10, "12:00", "14:00");
        plan(true);
        open("board");
        assertThat(tab.stop("near", PICKUP)).isVisible();
    }

    @Test
    void refusesOneDragAndKeepsAnother() {
        Locator card = tab.page.locator(".drag-card");
        tab.dragOver(tab.stop("near", PICKUP), "van");
        assertThat(card).containsText("It does not fit.");
        assertThat(card).containsText("over capacity");
        tab.page.mouse().up();
        assertThat(tab.dialog()).containsText("order-1 was not moved");
        assertThat(tab.button("Move it anyway")).isVisible();
        tab.checkAccessibility();
        tab.button("Leave it").click();
        assertThat(requestsOn("near", "tail")).containsExactly("order-1");

        tab.dragOver(tab.stop("near", PICKUP), "far");
        assertThat(card).containsText(Pattern.compile("Cost \\+[1-9].*It fits"));
        assertThat(requestsOn("far", "tail")).isEmpty();
        tab.page.mouse().up();
        assertThat(tab.stop("far", PICKUP)).isVisible();
        assertThat(requestsOn("far", "tail")).containsExactly("order-1");

        tab.button("Undo").click();
        assertThat(tab.stop("near", PICKUP)).isVisible();
        assertThat(requestsOn("far", "tail")).isEmpty();
    }

    @Test
    void movesPinsLocksAndUndoesFromTheKeyboard() {
        tab.press("g", "ArrowDown", "ArrowRight", "m");
        tab.field("To vehicle").press("f");
        assertThat(tab.dialog()).containsText("It fits.");
        tab.button("Move").press("Enter");
        assertThat(tab.stop("far", PICKUP)).containsClass("active");
        assertThat(tab.page.getByRole(AriaRole.GRID)).isFocused();

        tab.press("p");
        assertThat(tab.toast()).containsText("Pinned order-1 to far");
        assertThat(api.get(fleet + "/requests/order-1").ok().path("pinnedTo").asString())
                .isEqualTo("far");
        tab.press("l");
        assertThat(tab.toast()).containsText("Locked far");
        assertThat(route("far").path("locked").asBoolean()).isTrue();

        // Pressed in a burst, undos take their turns.
        tab.press("Control+z", "Control+z", "Control+z");
        assertThat(tab.toast()).containsText("Undone: Moved order-1 to far");
        assertThat(requestsOn("near", "tail")).containsExactly("order-1");
        assertThat(route("far").path("locked").asBoolean()).isFalse();
        assertThat(api.get(fleet + "/requests/order-1").ok().has("pinnedTo")).isFalse();

        tab.press("Delete");
        assertThat(tab.figure("Unassigned")).hasText("1");
        assertThat(requestsOn("near", "tail")).isEmpty();
    }

    @Test
    void showsAWindowOnHoverAndSelectsOnTheMap() {
        tab.stop("near", PICKUP).hover();
        assertThat(tab.page.getByRole(AriaRole.TOOLTIP)).containsText("12:00 – 14:00");
        assertThat(tab.page.getByRole(AriaRole.TOOLTIP)).containsText("10 of 26 pallets");
        assertThat(tab.page.locator(".window-band")).isVisible();

        // With one vehicle left by the search, fitting the map puts it in the middle.
        tab.field("Search vehicle, request, town").fill("far");
        assertThat(tab.page.locator(".lane")).hasCount(1);
        tab.page.evaluate("() => new Promise(done => requestAnimationFrame(() => setTimeout(done)))");
        tab.button("Fit the selection or the fleet").click();
        tab.page.getByRole(AriaRole.APPLICATION).click();
        assertThat(tab.lane("far")).hasAttribute("aria-selected", "true");

        tab.button("Dark").click();
        tab.checkAccessibility();
    }
}
