package io.headway.app.access;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.headway.api.Refusal;
import io.headway.api.web.Exchanges;
import io.headway.api.web.FleetScope;
import io.headway.fleet.Fleets;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slf4j.MDC;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.HandlerMapping;

/**
 * Decides whether a caller may use a route. It looks at the route that Spring matched and at the ids that the
 * controller will get, so no spelling of a path can make the two disagree. A new route outside a fleet is for admins
 * of all fleets until it is named here.
 */
final class Rights implements HandlerInterceptor {
    private static final Pattern OF_A_VEHICLE = Pattern.compile("/vehicles/\\{(\\w+)}(/.*)?");

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        Optional<Caller> caller = SignedIn.caller();
        // Without a caller, the request is for something that is open to all.
        if (handler instanceof HandlerMethod && caller.isPresent()) {
            @SuppressWarnings("unchecked")
            Map<String, String> ids = requireNonNullElse(
                    (Map<String, String>) request.getAttribute(HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE),
                    Map.of());
            String route = String.valueOf(request.getAttribute(HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE));
            check(caller.get(), request.getMethod(), route, ids);
        }
        return true;
    }

    private static void check(Caller caller, String method, String route, Map<String, String> ids) {
        boolean reads = method.equals("GET") || method.equals("HEAD");
        if (route.startsWith(Exchanges.FLEET)) {
            String fleet = requireNonNull(ids.get("fleet"));
            require(caller.scope().covers(fleet), "These credentials are for other fleets.");
            if (Fleets.isFleetId(fleet)) {
                MDC.put("fleet", fleet);
            }
            String part = route.substring(Exchanges.FLEET.length());
            if (!(caller.role() == Role.DRIVER && isOwnWork(caller, reads, part, ids))) {
                require(caller, roleInFleet(reads, part));
            }
        } else if (route.startsWith("/api/v1/keys")) {
            require(caller, Role.ADMIN);
        } else if (route.matches("/vroom/?")) {
            require(caller, Role.PLANNER);
        } else if (reads && route.startsWith("/api/v1/templates/")) {
            require(caller, Role.VIEWER);
        } else if (!isForEveryCaller(reads, route)) {
            require(caller, Role.ADMIN);
            require(caller.scope().includes(FleetScope.ALL), "This takes credentials for all fleets.");
        }
    }

    private static boolean isForEveryCaller(boolean reads, String route) {
        return route.equals("/error")
                || (reads && route.matches("/api/v1/(me|board|fleets)|/vroom/health|/v3/api-docs.*|/swagger-ui.*"));
    }

    private static Role roleInFleet(boolean reads, String part) {
        if (part.startsWith("/webhooks") || (part.isEmpty() && !reads)) {
            return Role.ADMIN;
        }
        return reads ? Role.VIEWER : Role.PLANNER;
    }

    private static boolean isOwnWork(Caller driver, boolean reads, String part, Map<String, String> ids) {
        Matcher vehicle = OF_A_VEHICLE.matcher(part);
        if (vehicle.matches()) {
            return Objects.equals(driver.vehicle(), ids.get(vehicle.group(1)))
                    && (reads || "/events".equals(vehicle.group(2)));
        }
        return reads && (part.isEmpty() || part.equals("/clock"));
    }

    private static void require(Caller caller, Role role) {
        require(caller.role().atLeast(role), "This takes the role " + role + ", and yours is " + caller.role() + ".");
    }

    static void require(boolean allowed, String otherwise) {
        if (!allowed) {
            throw new Refusal(403, "Forbidden", otherwise);
        }
    }
}
