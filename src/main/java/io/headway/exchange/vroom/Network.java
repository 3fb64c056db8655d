package io.headway.exchange.vroom;

import io.headway.engine.model.Matrix;
import io.headway.engine.model.Travel;
import io.headway.engine.model.Vehicle;
import io.headway.engine.model.Window;
import io.headway.exchange.vroom.Input.Driving;
import io.headway.exchange.vroom.Input.Site;
import io.headway.exchange.vroom.Input.Tables;
import io.headway.exchange.vroom.Input.Truck;
import io.headway.exchange.vroom.VroomException.Code;
import io.headway.travel.Location;
import io.headway.travel.Router;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The places that a problem uses, and each profile's legs between them: given, or asked of the router. */
final class Network {
    /** A profile's legs. */
    record Legs(
            Matrix seconds,
            @Nullable Matrix metres,
            @Nullable Matrix costs) {}

    /** Each kind of vehicle may need times, distances and prices, by row and by column. */
    private static final long BYTES_PER_LEG_AND_KIND = 6 * Integer.BYTES;

    private static final long MEGABYTE = 1 << 20;

    private final List<Site> sites = new ArrayList<>();
    private final Map<Object, Integer> places = new HashMap<>();
    private final Map<String, Legs> profiles = new HashMap<>();
    private final boolean withDistances;

    Network(Input input, Router router) {
        boolean indexed = !input.matrices().isEmpty();
        for (Site site : input.sites()) {
            if (indexed != (site.index() != null)) {
                throw VroomException.input(
                        indexed
                                ? "With matrices, every place needs a location_index, start_index or end_index."
                                : "A location_index, start_index or end_index needs matrices.");
            }
            if (places.putIfAbsent(site.identity(), sites.size()) == null) {
                sites.add(site);
            }
        }
        requireMemory(input);
        withDistances = input.options().geometry()
                || input.matrices().values().stream().anyMatch(tables -> tables.distances() != null)
                || input.trucks().stream().anyMatch(Network::needsDistances);
        for (Truck truck : input.trucks()) {
            String profile = truck.driving().profile();
            Tables given = input.matrices().getOrDefault(profile, Tables.NONE);
            if (given.costs() != null && truck.driving().perHour() != Driving.DEFAULT_PER_HOUR) {
                throw VroomException.input("Vehicle " + truck.id() + " has both a per_hour and a costs matrix.");
            }
            profiles.computeIfAbsent(profile, unused -> load(profile, given, router));
        }
    }

    int size() {
        return sites.size();
    }

    /** Negative for an open end. */
    int placeOf(@Nullable Site site) {
        return site == null ? Vehicle.NOWHERE : Objects.requireNonNull(places.get(site.identity()));
    }

    Legs legs(Truck truck) {
        return Objects.requireNonNull(profiles.get(truck.driving().profile()));
    }

    /** Whether every profile has distances, and the answer shows them. */
    boolean withDistances() {
        return withDistances;
    }

    static Location coordinates(Site site, String purpose) {
        if (site.location() == null) {
            throw VroomException.input("Place " + site.index() + " needs coordinates for " + purpose + ".");
        }
        return site.location();
    }

    private static boolean needsDistances(Truck truck) {
        return truck.driving().perKm() > 0 || truck.caps().distance() < Input.LARGEST;
    }

    private void requireMemory(Input input) {
        long kinds =
                input.trucks().stream().map(Translation.Kind::of).distinct().count();
        long megabytes = (kinds + 1) * BYTES_PER_LEG_AND_KIND * sites.size() * sites.size() / MEGABYTE;
        if (megabytes > Runtime.getRuntime().maxMemory() / 2 / MEGABYTE) {
            throw new VroomException(
                    Code.TOO_LARGE,
                    sites.size() + " places for " + kinds + " kinds of vehicle need up to " + megabytes
                            + " MB, which is over the limit of half the heap.");
        }
    }

    private Legs load(String profile, Tables given, Router router) {
        String prefix = "matrices." + profile + ".";
        Matrix seconds = cut(given.durations(), prefix + "durations");
        Matrix metres = cut(given.distances(), prefix + "distances");
        if (seconds == null || (metres == null && withDistances)) {
            String purpose = "the router, as there is no " + prefix + (seconds == null ? "durations" : "distances");
            Travel routed = router.table(
                    profile,
                    sites.stream().map(site -> coordinates(site, purpose)).toList());
            seconds = seconds == null ? routed.times() : seconds;
            metres = routed.distances();
        }
        return new Legs(seconds, metres, cut(given.costs(), prefix + "costs"));
    }

    /** Clients mark a leg that cannot be driven with a huge number. */
    private @Nullable Matrix cut(@Nullable List<long[]> table, String name) {
        if (table == null) {
            return null;
        }
        int[] rows = sites.stream()
                .mapToInt(site -> Objects.requireNonNull(site.index()))
                .toArray();
        for (int row : rows) {
            if (row >= table.size()) {
                throw VroomException.input("Index " + row + " is past the " + table.size() + " rows of " + name + ".");
            }
            if (table.get(row)[row] != 0) {
                throw VroomException.input(name + "[" + row + "][" + row + "] is not zero, which is not supported by"
                        + " Headway: staying at a place takes no travel.");
            }
        }
        return Matrix.of(rows.length, (from, to) -> {
            long value = table.get(rows[from])[rows[to]];
            return value > Window.END_OF_TIME ? Travel.NO_ROAD : (int) value;
        });
    }
}
