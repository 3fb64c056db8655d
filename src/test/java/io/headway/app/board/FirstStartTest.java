package io.headway.app.board;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static io.headway.testing.Api.json;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import com.sun.net.httpserver.HttpServer;
import io.headway.testing.Api;
import io.headway.testing.ServiceProcess;
import io.headway.testing.TestDatabase;
import io.headway.travel.osrm.OsrmStandIn;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One installation from its first start on. It has a service of its own, to begin empty, to be killed and to get keys. */
class FirstStartTest {
    private static final String VEHICLES = """
            id,lat,lon,capacity pallets
            truck,52.09,5.12,26
            """;
    private static final String REQUESTS = """
            id,pickup lat,pickup lon,delivery lat,delivery lon,load pallets
            order-1,52.37,4.89,51.92,4.48,8
            order-2,51.92,4.48,51.59,4.78,%s
            """;

    @Test
    void leadsANewcomerToAPlanAndKeepsGoing(@TempDir Path folder) throws IOException {
        HttpServer tiles = tileServer();
        String tileOrigin = "http://127.0.0.1:" + tiles.getAddress().getPort();
        List<String> options = new ArrayList<>(TestDatabase.options(TestDatabase.create()));
        OsrmStandIn roads = new OsrmStandIn(100);
        options.add("--headway.osrm.servers.default.url=" + roads.url());
        options.add("--headway.board.tile-url=" + tileOrigin + "/{z}/{x}/{y}.svg");
        options.add("--headway.board.tile-attribution=<b>Test tiles</b>");
        try (roads;
                ServiceProcess service = ServiceProcess.start(folder, options);
                Tab tab = Tab.desktop(service.api().url())) {
            tab.allowOrigin(tileOrigin);
            createAFleet(tab);
            importSpreadsheets(tab, service.api());
            makeTheFirstPlan(tab);
            assertThat(tab.page.locator(".leaflet-tile-loaded").first()).isVisible();
            assertThat(tab.page.locator(".map-credit")).hasText("<b>Test tiles</b>");
            followTheRoads(tab);
            outliveTheService(tab, service);
            signIn(tab, service.api());
        } finally {
            tiles.stop(0);
        }
    }

    private static void createAFleet(Tab tab) {
        tab.page.navigate("/");
        assertThat(tab.role(AriaRole.HEADING, "Welcome to Headway")).isVisible();
        tab.checkAccessibility();
        tab.field("Fleet name").fill("ours");
        tab.field("Time zone").fill("Europe/Amsterdam");
        tab.button("Create the fleet").click();
    }

    private static void importSpreadsheets(Tab tab, Api api) {
        choose(tab, "vehicles.csv", VEHICLES);
        tab.button("Import").click();
        assertThat(tab.lane("truck")).isVisible();

        tab.role(AriaRole.LINK, "Files").click();
        choose(tab, "requests.csv", REQUESTS.formatted("many"));
        assertThat(tab.role(AriaRole.GROUP, "Faults")).containsText("row 3");
        assertThat(tab.role(AriaRole.GROUP, "Faults")).containsText("many");
        assertThat(tab.button("Import")).isHidden();
        tab.checkAccessibility();

        choose(tab, "requests.csv", REQUESTS.formatted("12"));
        assertThat(tab.role(AriaRole.GROUP, "Sample of the requests")).containsText("12 pallets");
        assertThat(api.get("ours/requests").ok().path("items")).isEmpty();
        tab.button("Import").click();
    }

    private static void makeTheFirstPlan(Tab tab) {
        tab.button("Make the first plan").click();
        tab.button("Accept").click();
        assertThat(tab.toast()).containsText("The plan is accepted.");
        assertThat(tab.figure("Served")).hasText("2");
        assertThat(tab.stop("truck", "Delivery of order-2")).isVisible();

        tab.role(AriaRole.LINK, "Files").click();
        Download export = tab.page.waitForDownload(() -> tab.button("CSV").click());
        assertThat(export.path()).content().contains("order-1", "order-2");
        tab.role(AriaRole.LINK, "Board").click();
    }

    private static void followTheRoads(Tab tab) {
        tab.button("Settings").click();
        tab.field("Source").selectOption("osrm");
        tab.button("Save").click();
        tab.lane("truck").getByRole(AriaRole.ROWHEADER).click();
        assertThat(tab.page.locator(".map-credit")).containsText("Roads: OSRM");
    }

    private static void outliveTheService(Tab tab, ServiceProcess service) {
        tab.expectError("net::ERR_");
        service.kill();
        assertThat(tab.page.getByText("Connection lost")).isVisible();
        service.restart();
        service.api()
                .put("ours/vehicles/van", json("{'home': {'lat': 52, 'lon': 5}}"))
                .ok();
        assertThat(tab.lane("van")).isVisible();
        assertThat(tab.page.getByText("Connection lost")).isHidden();
    }

    private static void signIn(Tab tab, Api api) {
        tab.expectError("status of 401");
        tab.page.navigate("about:blank");
        Api admin = api.withKey(key(api, "{'name': 'office', 'role': 'admin', 'fleets': ['*']}"));
        tab.page.navigate("/");
        enter(tab, "not-a-key");
        assertThat(tab.page.getByRole(AriaRole.ALERT)).containsText("not valid");

        enter(tab, key(admin, "{'name': 'wall', 'role': 'viewer', 'fleets': ['ours']}"));
        assertThat(tab.lane("truck")).isVisible();
        assertThat(tab.button("Re-plan")).isHidden();
        tab.button("Sign out").click();

        enter(tab, key(admin, "{'name': 'cab', 'role': 'driver', 'fleets': ['ours'], 'vehicle': 'truck'}"));
        assertThat(tab.role(AriaRole.REGION, "Next stop")).containsText("order-");
    }

    private static String key(Api api, String holder) {
        return api.post("/api/v1/keys", json(holder)).ok().required("secret").asString();
    }

    private static void enter(Tab tab, String key) {
        tab.field("Key").fill(key);
        tab.button("Sign in").click();
    }

    private static void choose(Tab tab, String name, String content) {
        tab.page.locator("input[type=file]").setInputFiles(new FilePayload(name, "text/csv", content.getBytes(UTF_8)));
    }

    private static HttpServer tileServer() throws IOException {
        byte[] tile = "<svg xmlns='http://www.w3.org/2000/svg' width='256' height='256'/>".getBytes(UTF_8);
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            exchange.getResponseHeaders().add("Content-Type", "image/svg+xml");
            exchange.sendResponseHeaders(200, tile.length);
            exchange.getResponseBody().write(tile);
            exchange.close();
        });
        server.start();
        return server;
    }
}
