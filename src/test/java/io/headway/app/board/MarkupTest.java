package io.headway.app.board;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.AriaRole;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class MarkupTest extends BoardTest {
    private static final String VEHICLE = "<blink>A&amp;B</blink> #1?";
    private static final String REQUEST = "\"><blink>50%</blink>";

    @Test
    void idsThatContainMarkupStayText() {
        addVehicle(VEHICLE, UTRECHT, 26);
        addRequest(REQUEST, 10, "08:00", "09:00");
        addRequest(REQUEST + " too large", 30, "08:00", "09:00");
        plan(true);
        String policy = tab.page.navigate("/#/" + fleet + "/board").headerValue("Content-Security-Policy");
        assertThat(policy).contains("default-src 'self'").doesNotContain("unsafe");
        assertThat(tab.page.locator(".lane-name")).hasText(VEHICLE);
        assertThat(tab.page.locator(".concern strong")).hasText(REQUEST + " too large");
        assertNoElementWasMade();

        tab.stop(VEHICLE, "Pickup of " + REQUEST).click();
        assertThat(tab.page.getByRole(AriaRole.TOOLTIP)).containsText(REQUEST);
        assertThat(tab.role(AriaRole.REGION, "Request")).containsText(REQUEST);
        assertNoElementWasMade();

        tab.role(AriaRole.LINK, "Vehicles").click();
        tab.button(VEHICLE).click();
        assertThat(tab.field("Name")).hasValue(VEHICLE);
        assertNoElementWasMade();

        tab.page.navigate(
                "/driver.html?fleet=" + fleet + "&vehicle=" + URLEncoder.encode(VEHICLE, StandardCharsets.UTF_8));
        assertThat(tab.role(AriaRole.REGION, "Next stop")).containsText(REQUEST);
        assertNoElementWasMade();
    }

    private void assertNoElementWasMade() {
        assertThat(tab.page.locator("blink")).hasCount(0);
    }
}
