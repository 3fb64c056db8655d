package io.headway.app.board;

import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.deque.html.axecore.results.AxeResults;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.BoundingBox;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** One user's browser tab. Closing it fails the test if the page logged an error or called another host. */
final class Tab implements AutoCloseable {
    private static final double PATIENCE_MS = 120_000;

    final Page page;
    private final BrowserContext context;
    private final List<String> origins = new ArrayList<>();
    private final List<String> expectedErrors = new ArrayList<>();
    private final List<String> faults = new ArrayList<>();

    Tab(String origin, int width, int height) {
        PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MS);
        origins.add(origin);
        // The browser is far from the fleets' zone, so a time shown in the wrong one fails a test.
        context = Chromium.browser()
                .newContext(new Browser.NewContextOptions()
                        .setBaseURL(origin)
                        .setViewportSize(width, height)
                        .setTimezoneId("Pacific/Honolulu"));
        context.setDefaultTimeout(PATIENCE_MS);
        page = context.newPage();
        page.onPageError(faults::add);
        page.onConsoleMessage(message -> {
            if (message.type().equals("error") && expectedErrors.stream().noneMatch(message.text()::contains)) {
                faults.add(message.text() + " at " + message.location());
            }
        });
        page.onRequest(request -> {
            if (origins.stream()
                    .noneMatch(
                            allowed -> request.url().replaceFirst("^blob:", "").startsWith(allowed + "/"))) {
                faults.add("A request to " + request.url());
            }
        });
    }

    static Tab desktop(String origin) {
        return new Tab(origin, 1366, 768);
    }

    static Tab phone(String origin) {
        return new Tab(origin, 390, 844);
    }

    /** Chromium logs every refused or failed call, also those that a test brings about. */
    void expectError(String text) {
        expectedErrors.add(text);
    }

    void allowOrigin(String origin) {
        origins.add(origin);
    }

    Locator role(AriaRole role, String name) {
        return page.getByRole(role, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    Locator button(String name) {
        return role(AriaRole.BUTTON, name);
    }

    Locator field(String label) {
        return page.getByLabel(label, new Page.GetByLabelOptions().setExact(true));
    }

    Locator dialog() {
        return page.getByRole(AriaRole.DIALOG);
    }

    Locator toast() {
        return page.locator(".toast");
    }

    /** A figure of the top bar. */
    Locator figure(String name) {
        return page.locator(".top-figures > div", new Page.LocatorOptions().setHasText(name))
                .locator("dd");
    }

    Locator lane(String vehicle) {
        return page.locator(
                ".lane",
                new Page.LocatorOptions()
                        .setHas(page.getByTitle(vehicle, new Page.GetByTitleOptions().setExact(true))));
    }

    /** A stop on the timeline, by the start of what a screen reader says of it. */
    Locator stop(String vehicle, String title) {
        return lane(vehicle).getByLabel(title + ",");
    }

    /** Takes hold of something and moves it over a vehicle's row, without letting go. */
    void dragOver(Locator thing, String vehicle) {
        thing.hover();
        page.mouse().down();
        BoundingBox label = lane(vehicle).getByRole(AriaRole.ROWHEADER).boundingBox();
        page.mouse().move(label.x + label.width + 100, label.y + label.height / 2);
    }

    void press(String... keys) {
        for (String key : keys) {
            page.keyboard().press(key);
        }
    }

    /** Fails on any serious or critical finding of axe. */
    void checkAccessibility() {
        AxeResults results = new AxeBuilder(page).analyze();
        assertThat(results.getPasses()).as("rules that axe could check").isNotEmpty();
        assertThat(results.getViolations().stream()
                        .filter(rule -> Set.of("serious", "critical").contains(rule.getImpact()))
                        .flatMap(rule -> rule.getNodes().stream()
                                .map(node -> rule.getId() + ": " + node.getHtml() + " " + node.getFailureSummary())))
                .isEmpty();
    }

    @Override
    public void close() {
        context.close();
        assertThat(faults).as("console errors and requests to other hosts").isEmpty();
    }
}
