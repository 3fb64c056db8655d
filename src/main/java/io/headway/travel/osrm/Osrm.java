package io.headway.travel.osrm;

import io.headway.api.Refusal;
import io.headway.engine.model.Travel;
import io.headway.travel.LegSource;
import io.headway.travel.LegTable;
import io.headway.travel.Location;
import io.headway.travel.Router;
import io.headway.travel.RoutingException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import tools.jackson.databind.JsonNode;

/** The operator's servers, with no cache. */
public final class Osrm implements Router, LegSource {
    private final OsrmSettings settings;
    private final Map<String, OsrmClient> clients = new ConcurrentHashMap<>();

    public Osrm(OsrmSettings settings) {
        this.settings = settings;
    }

    @Override
    public void fill(LegTable table, String profile) {
        Survey survey = new Survey(client(profile), table);
        try {
            survey.run();
        } finally {
            survey.warnOfFarPlaces();
        }
    }

    @Override
    public Travel table(String profile, List<Location> places) {
        LegTable table = new LegTable(places);
        fill(table, profile);
        return table.travel();
    }

    @Override
    public Optional<List<Location>> shape(String profile, List<Location> waypoints) {
        return Optional.of(path(profile, waypoints));
    }

    @Override
    public List<Location> path(String profile, List<Location> waypoints) {
        OsrmClient client = client(profile);
        List<Location> line = new ArrayList<>();
        for (int first = 0; first < waypoints.size() - 1; first += client.maxTableSize() - 1) {
            JsonNode answer = client.call(
                    "route",
                    waypoints.subList(first, Math.min(waypoints.size(), first + client.maxTableSize())),
                    "overview=full&geometries=geojson&continue_straight=false&generate_hints=false");
            if (!OsrmClient.code(answer).equals("Ok")) {
                throw client.refusal(answer);
            }
            JsonNode points = answer.at("/routes/0/geometry/coordinates");
            if (points.size() < 2) {
                throw client.failure("gave a route with no line");
            }
            points.forEach(point -> line.add(location(point, client)));
        }
        return line;
    }

    OsrmClient client(String profile) {
        OsrmSettings.Server server = settings.servers().get(profile);
        if (server == null) {
            String others = settings.servers().isEmpty()
                    ? "none is set"
                    : "there are "
                            + String.join(", ", new TreeSet<>(settings.servers().keySet()));
            throw new RoutingException("There is no OSRM server for the profile '" + profile + "' (" + others + ").");
        }
        return clients.computeIfAbsent(profile, name -> new OsrmClient(name, server, settings));
    }

    private static Location location(JsonNode point, OsrmClient client) {
        try {
            return new Location(
                    point.path(1).doubleValue(Double.NaN), point.path(0).doubleValue(Double.NaN));
        } catch (Refusal e) {
            throw client.failure("gave a route with a point that is not on the earth");
        }
    }
}
