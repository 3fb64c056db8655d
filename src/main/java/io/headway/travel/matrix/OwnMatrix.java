package io.headway.travel.matrix;

import io.headway.api.Checks;
import io.headway.travel.LegSource;
import io.headway.travel.LegTable;
import io.headway.travel.Location;
import io.headway.travel.RoutingException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** The legs from each location, by row, to each location. */
public record OwnMatrix(List<Location> locations, List<MatrixRow> seconds, List<MatrixRow> metres) {
    private static final int MOST_LOCATIONS = 2_000;

    public OwnMatrix {
        Checks checks = new Checks();
        locations = checks.atMost("locations", checks.required("locations", locations), MOST_LOCATIONS);
        checks.required("seconds", seconds);
        checks.required("metres", metres);
        checks.done();
        checks.that(!locations.isEmpty(), "locations", null, "is empty", "Give at least one.");
        Map<Long, Integer> seen = new HashMap<>();
        for (int i = 0; i < locations.size(); i++) {
            Integer first = seen.putIfAbsent(locations.get(i).placeKey(), i);
            checks.that(first == null, "locations[" + i + "]", null, "is the place of entry " + first, "List it once.");
        }
        checkSquare(checks, "seconds", seconds, locations.size());
        checkSquare(checks, "metres", metres, locations.size());
        checks.done();
    }

    /** A source with a matrix for each profile. */
    public static LegSource source(Map<String, OwnMatrix> profiles) {
        return (table, profile) -> {
            OwnMatrix matrix = profiles.get(profile);
            if (matrix == null) {
                throw missing(profile);
            }
            int[] positions = positions(
                    table, matrix.locations.stream().map(Location::placeKey).toList());
            copy(table, positions, matrix.seconds::get, matrix.metres::get);
            requireAll(table, positions, profile);
        };
    }

    /** For each place of the table its position among the keys, or -1. */
    static int[] positions(LegTable table, List<Long> keys) {
        Map<Long, Integer> byKey = new HashMap<>();
        keys.forEach(key -> byKey.put(key, byKey.size()));
        return table.places().stream()
                .mapToInt(place -> byKey.getOrDefault(place.placeKey(), -1))
                .toArray();
    }

    static void copy(LegTable table, int[] positions, IntFunction<MatrixRow> seconds, IntFunction<MatrixRow> metres) {
        for (int from = 0; from < positions.length; from++) {
            if (positions[from] < 0) {
                continue;
            }
            MatrixRow times = seconds.apply(positions[from]);
            MatrixRow distances = metres.apply(positions[from]);
            for (int to = 0; to < positions.length; to++) {
                if (positions[to] >= 0) {
                    table.put(from, to, times.get(positions[to]), distances.get(positions[to]));
                }
            }
        }
    }

    static void requireAll(LegTable table, int[] positions, String profile) {
        for (int p = 0; p < positions.length; p++) {
            if (positions[p] < 0) {
                Location place = table.places().get(p);
                throw new RoutingException("The matrix '" + profile + "' lacks some places, such as " + place.lat()
                        + ", " + place.lon() + ".");
            }
        }
    }

    static RoutingException missing(String profile) {
        return new RoutingException("The fleet has no matrix for the profile '" + profile + "'.");
    }

    private static void checkSquare(Checks checks, String field, List<MatrixRow> rows, int size) {
        String mend = "Give one for each of the " + size + " locations.";
        checks.that(rows.size() == size, field, null, "has " + rows.size() + " rows", mend);
        for (int i = 0; i < Math.min(size, rows.size()); i++) {
            MatrixRow row = rows.get(i);
            if (row.size() != size) {
                checks.fail(field + "[" + i + "]", null, "has " + row.size() + " legs", mend);
            } else if (row.get(i) != 0) {
                checks.fail(field + "[" + i + "][" + i + "]", null, "leads from a place to itself", "Make it 0.");
            }
        }
    }
}
