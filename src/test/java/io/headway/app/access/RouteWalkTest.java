package io.headway.app.access;

import static org.assertj.core.api.Assertions.assertThat;

import io.headway.testing.Api;
import io.headway.testing.GuardedService;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** Calls every route that Spring knows, so that one added later is walked too. */
class RouteWalkTest {
    private static final String FLEET = "/api/v1/fleets/{fleet}";
    private static final Set<String> FOR_EVERY_CALLER =
            Set.of("GET /api/v1/me", "GET /api/v1/board", "GET /api/v1/fleets");
    private static final GuardedService SERVICE = GuardedService.get();

    private record Route(String method, String pattern) {
        int statusFor(Api caller) {
            String path = pattern.replace("{fleet}", "walked").replaceAll("\\{[^}]*}", "1");
            return caller.send(method, path, method.equals("GET") ? null : "{}").status();
        }

        boolean isDocumentation() {
            return pattern.startsWith("/v3/") || pattern.startsWith("/swagger-ui");
        }

        @Override
        public String toString() {
            return method + " " + pattern;
        }
    }

    @BeforeAll
    static void createFleet() {
        SERVICE.admin().put("walked", "{}").ok();
    }

    private static List<Route> routes() {
        return SERVICE
                .context()
                .getBean("requestMappingHandlerMapping", RequestMappingHandlerMapping.class)
                .getHandlerMethods()
                .keySet()
                .stream()
                .flatMap(mapping -> mapping.getPatternValues().stream()
                        .flatMap(pattern -> mapping.getMethodsCondition().getMethods().stream()
                                .map(method -> new Route(method.name(), pattern))))
                .filter(route -> !route.pattern().equals("/vroom/health"))
                .toList();
    }

    private static void assertShut(Api caller, int status, Predicate<Route> which) {
        assertThat(routes().stream().filter(which)).isNotEmpty().allSatisfy(route -> assertThat(route.statusFor(caller))
                .as("%s", route)
                .isEqualTo(status));
    }

    private static boolean takesARole(Route route) {
        return !route.isDocumentation() && !FOR_EVERY_CALLER.contains(route.toString());
    }

    @Test
    void noKeyAndAnUnknownKeyGetInNowhere() {
        assertShut(SERVICE.anonymous(), 401, route -> true);
        assertShut(SERVICE.anonymous().withKey("hw_0123"), 401, route -> true);
        SERVICE.anonymous().get("/actuator/prometheus").expect(401);
        SERVICE.anonymous().get("/swagger-ui/index.html").expect(401);
        assertThat(SERVICE.anonymous().get("/actuator/health").ok().has("components"))
                .isFalse();
    }

    @Test
    void anAdminOfAnotherFleetGetsInNowhere() {
        Api stranger = SERVICE.as("admin", "elsewhere", null);

        assertShut(
                stranger,
                403,
                route -> route.pattern().startsWith(FLEET) || route.pattern().endsWith("/demo"));
        stranger.get("/actuator/prometheus").expect(403);
        assertThat(stranger.get("/api/v1/fleets").ok().get("items")).isEmpty();
    }

    @Test
    void aViewerChangesNothing() {
        Api viewer = SERVICE.as("viewer", "walked", null);

        assertShut(
                viewer,
                403,
                route -> !route.method().equals("GET") || route.pattern().matches(".*/(keys|webhooks).*"));
        viewer.get("walked/requests").ok();
    }

    @Test
    void aPlannerDoesNotAdminister() {
        Api planner = SERVICE.as("planner", "walked", null);

        assertShut(
                planner,
                403,
                route -> route.pattern().matches(".*/(keys|webhooks|demo).*")
                        || (route.pattern().equals(FLEET) && !route.method().equals("GET")));
        planner.post("walked/requests", "[]").ok();
    }

    @Test
    void aDriverReachesOnlyHisOwnVehicle() {
        SERVICE.admin()
                .put("walked/vehicles/own", Api.json("{'home': {'lat': 52, 'lon': 5}}"))
                .ok();
        Api driver = SERVICE.as("driver", "walked", "own");
        Set<String> context = Set.of("GET " + FLEET, "GET " + FLEET + "/clock");

        assertShut(driver, 403, route -> takesARole(route) && !context.contains(route.toString()));
        driver.get("walked/vehicles/own").ok();
        driver.get("walked/clock").ok();
        driver.delete("walked/vehicles/own").expect(403);
        SERVICE.as("driver", "elsewhere", "own").get("walked/vehicles/own").expect(403);
    }
}
