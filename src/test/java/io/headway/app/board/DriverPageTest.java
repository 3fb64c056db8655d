package io.headway.app.board;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class DriverPageTest extends BoardTest {
    @Test
    void aDriversReportsReachTheBoard() {
        addVehicle("truck", UTRECHT, 26);
        addRequest("order-1", 10, "08:00", "09:00");
        plan(true);
        open("board");
        Locator pickup = tab.stop("truck", "Pickup of order-1");
        assertThat(pickup).containsClass("head");

        try (Tab phone = Tab.phone(api.url())) {
            phone.page.navigate("/driver.html?fleet=" + fleet + "&vehicle=truck");
            Locator next = phone.role(AriaRole.REGION, "Next stop");
            assertThat(next).containsText("Amsterdam");
            assertThat(phone.role(AriaRole.LINK, "Navigate"))
                    .hasAttribute("href", Pattern.compile("destination=52.37403,4.88969"));
            phone.checkAccessibility();

            phone.button("Delayed").click();
            phone.button("60 minutes").click();
            assertThat(tab.page.locator(".concern")).containsText("min late");
            assertThat(tab.figure("Late")).hasText("1");

            api.put(fleet + "/clock", Map.of("now", at("09:45"))).ok();
            phone.button("Arrived").click();
            assertThat(phone.button("Arrived")).isHidden();
            phone.button("Done").click();
            assertThat(pickup).containsClass("done");

            assertThat(next).containsText("Rotterdam");
            assertThat(next).containsText("may still change");
            phone.button("Set off").click();
            assertThat(tab.stop("truck", "Delivery of order-1")).containsClass("head");
            phone.button("Failed").click();
            phone.button("Yes, it cannot be done").click();
            assertThat(tab.stop("truck", "Delivery of order-1")).containsClass("done");
            assertThat(api.get(fleet + "/requests/order-1").ok().path("status").asString())
                    .isEqualTo("failed");

            phone.button("Report a breakdown").click();
            phone.button("Yes, it cannot go on").click();
            assertThat(tab.lane("truck")).containsText("Broken down");
        }
    }
}
