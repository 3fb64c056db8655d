package io.headway.exchange.sheet;

import io.headway.exchange.table.Unreadable;
import io.headway.fleet.Depot;
import io.headway.fleet.Vehicle;
import io.headway.request.Request;
import io.headway.request.Task;
import io.headway.travel.Location;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Warns of what is valid, but is more likely a slip. */
final class Plausibility {
    private static final double FAR_METRES = 300_000;
    private static final double DEGREES_PER_HOUR = 15;
    private static final double FAR_DEGREES = 33;

    private final Remarks remarks;
    private final Instant now;
    private final ZoneId zone;
    private final @Nullable Location centre;
    private final boolean centreIsStored;
    private final Set<String> dimensions = new HashSet<>();
    private final boolean hasVehicles;

    Plausibility(Contents stored, Contents read, ZoneId zone, Instant now, Remarks remarks) {
        this.remarks = remarks;
        this.now = now;
        this.zone = zone;
        List<Location> known = places(stored);
        centreIsStored = !known.isEmpty();
        centre = centre(centreIsStored ? known : places(read));
        Stream.of(stored, read)
                .flatMap(contents -> contents.vehicles().stream())
                .forEach(vehicle -> dimensions.addAll(vehicle.capacity().names()));
        hasVehicles = !stored.vehicles().isEmpty() || !read.vehicles().isEmpty();
    }

    void check(Depot depot, Draft draft) {
        checkPlace(depot.location(), "location.lat", draft);
    }

    void check(Vehicle vehicle, Draft draft) {
        Vehicle.End end = vehicle.end();
        checkPlace(vehicle.home(), "home.lat", draft);
        checkPlace(end == null ? null : end.location(), "end.location.lat", draft);
    }

    void check(Request request, Draft draft) {
        int index = request.pickup() == null ? 0 : -1;
        for (Task task : request.tasks()) {
            String path = index < 0 ? "pickup" : "deliveries[" + index + "]";
            index++;
            checkPlace(task.location(), path + ".location.lat", draft);
            if (!task.windows().isEmpty()
                    && task.windows().get(task.windows().size() - 1).until().isBefore(now)) {
                remarks.warn(draft.spot(path + ".windows[0].until"), new Unreadable("This time has already passed."));
            }
            for (String name : task.load().names()) {
                if (hasVehicles && task.load().get(name).signum() > 0 && dimensions.add(name)) {
                    remarks.warn(
                            draft.spot(path + ".load." + name),
                            new Unreadable(
                                    "No vehicle has a capacity in '" + name + "', so none can take such a load."));
                }
            }
        }
    }

    private void checkPlace(@Nullable Location place, String field, Draft draft) {
        if (place != null && centre != null && Math.abs(place.lon()) <= 90) {
            Location swapped = new Location(/* lat= */ place.lon(), /* lon= */ place.lat());
            double away = place.metresTo(centre);
            boolean odd = away > FAR_METRES && swapped.metresTo(centre) < away / 3;
            boolean allOdd = !centreIsStored && away <= FAR_METRES && fitsZoneOnlyIfSwapped(place);
            if (allOdd || (odd && (centreIsStored || !fitsZoneOnlyIfSwapped(centre)))) {
                remarks.warn(draft.spot(field), new Unreadable("Latitude and longitude look swapped in this row."));
            }
        }
    }

    /** If a fleet's first file is swapped throughout, only its time zone says roughly at what longitude it works. */
    private boolean fitsZoneOnlyIfSwapped(Location place) {
        double meridian = zone.getRules().getStandardOffset(now).getTotalSeconds() / 3600.0 * DEGREES_PER_HOUR;
        return !zone.getRules().isFixedOffset()
                && Math.abs(place.lon() - meridian) > FAR_DEGREES
                && Math.abs(place.lat() - meridian) < FAR_DEGREES;
    }

    private static List<Location> places(Contents contents) {
        List<Location> places = new ArrayList<>();
        contents.depots().forEach(depot -> places.add(depot.location()));
        contents.vehicles().stream()
                .flatMap(vehicle -> Stream.ofNullable(vehicle.home()))
                .forEach(places::add);
        contents.requests().forEach(request -> request.tasks().forEach(task -> places.add(task.location())));
        return places;
    }

    private static @Nullable Location centre(List<Location> places) {
        return places.isEmpty() ? null : new Location(median(places, Location::lat), median(places, Location::lon));
    }

    private static double median(List<Location> places, ToDoubleFunction<Location> coordinate) {
        return places.stream().mapToDouble(coordinate).sorted().toArray()[places.size() / 2];
    }
}
