package io.headway.exchange.export;

import io.headway.api.Json;
import io.headway.execution.Route;
import io.headway.execution.Snapshot;
import io.headway.execution.Stop;
import io.headway.fleet.Vehicle;
import io.headway.planning.Plan;
import io.headway.planning.Plan.PlannedRoute;
import io.headway.travel.Location;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** A plan as an RFC 7946 collection: a line for each route, and a point for each stop. */
public final class PlanGeoJson {
    private PlanGeoJson() {}

    /** The present says where the routes set off from, which a plan does not hold, and has the fleet's roads. */
    public static ObjectNode of(Plan plan, Snapshot present, boolean alongRoads) {
        ObjectNode collection = Json.mapper().createObjectNode().put("type", "FeatureCollection");
        ArrayNode features = collection.putArray("features");
        for (PlannedRoute route : plan.routes()) {
            List<Stop> stops = route.ahead();
            if (!stops.isEmpty()) {
                addLine(features, route, present, alongRoads);
            }
            for (int i = 0; i < stops.size(); i++) {
                ObjectNode properties = Json.mapper().valueToTree(stops.get(i));
                properties.remove("location");
                properties.put("vehicle", route.vehicle()).put("position", i + 1);
                properties.put("part", i < route.head().size() ? "head" : "tail");
                addPosition(feature(features, "Point", properties), stops.get(i).location());
            }
        }
        return collection;
    }

    private static void addLine(ArrayNode features, PlannedRoute route, Snapshot present, boolean alongRoads) {
        List<Location> waypoints = new ArrayList<>();
        origin(route, present).ifPresent(waypoints::add);
        // A break in mid-leg is placed on the straight line, and would pull the road off its course.
        route.ahead().stream().filter(stop -> !stop.interruptsLeg()).forEach(stop -> waypoints.add(stop.location()));
        if (waypoints.size() < 2) {
            return;
        }
        Vehicle vehicle = present.setup().vehicles().get(route.vehicle());
        Optional<List<Location>> roads = alongRoads
                ? present.setup().roads().shape(waypoints, vehicle == null ? null : vehicle.profile())
                : Optional.empty();
        ObjectNode properties = features.objectNode().put("kind", "route").put("vehicle", route.vehicle());
        ArrayNode line = feature(features, "LineString", properties.put("onRoads", roads.isPresent()));
        roads.orElse(waypoints).forEach(point -> addPosition(line.addArray(), point));
    }

    /** The last stop done before the route, or else home. For a route of long ago it is no longer known. */
    private static Optional<Location> origin(PlannedRoute route, Snapshot present) {
        Vehicle vehicle = present.setup().vehicles().get(route.vehicle());
        Instant departure = route.ahead().get(0).leaveAt();
        if (vehicle == null || departure.isBefore(present.now().minus(Route.MEMORY))) {
            return Optional.empty();
        }

        return present.route(route.vehicle()).done().stream()
                .filter(stop -> !stop.end().isAfter(departure))
                .reduce((earlier, later) -> later)
                .filter(stop -> stop.kind() != Stop.Kind.RETURN || !vehicle.endsAtHome())
                .map(Stop::location)
                .or(() -> Optional.of(present.setup().homeOf(vehicle, route.depot())));
    }

    /** Returns its coordinates, to be filled. */
    private static ArrayNode feature(ArrayNode features, String geometry, ObjectNode properties) {
        ObjectNode feature = features.addObject().put("type", "Feature").set("properties", properties);
        return feature.putObject("geometry").put("type", geometry).putArray("coordinates");
    }

    private static void addPosition(ArrayNode position, Location location) {
        position.add(location.lon()).add(location.lat());
    }
}
