package io.headway.planning.solve;

import static java.util.Objects.requireNonNullElse;

import io.headway.engine.Hints;
import io.headway.engine.model.Problem;
import io.headway.engine.model.Tour;
import io.headway.execution.Instants;
import io.headway.execution.Route;
import io.headway.execution.Snapshot;
import io.headway.execution.Stop;
import io.headway.execution.TaskRef;
import io.headway.execution.live.Amendments;
import io.headway.execution.timing.Job;
import io.headway.execution.timing.Outset;
import io.headway.execution.timing.Terms;
import io.headway.execution.timing.Translation;
import io.headway.planning.Column;
import io.headway.planning.RunOptions;
import io.headway.request.Request;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The static problem that a snapshot poses: vehicles where their heads end, what they carry, and the open requests. */
public final class Reoptimization {
    private final Snapshot snapshot;
    private final Instant takesEffect;
    private final List<Route> setAside = new ArrayList<>();
    private final List<Request> withoutVehicle = new ArrayList<>();
    private final Set<String> diverted = new HashSet<>();
    private final Map<String, List<Integer>> engineVehicles = new HashMap<>();
    private final Hiring hiring;
    private final Translation translation;
    private final Hints hints;

    Reoptimization(Snapshot snapshot, RunOptions options) {
        this.snapshot = snapshot;
        this.takesEffect = Instants.roundedUp(snapshot.now().plus(options.lead()));
        List<Outset> outsets = new ArrayList<>();
        for (Route route : snapshot.routes().values()) {
            if (!route.takesWork()) {
                setAside.add(route);
                continue;
            }
            for (Outset outset : Outset.choices(snapshot, asItWillBe(route), takesEffect)) {
                engineVehicles
                        .computeIfAbsent(route.vehicle(), id -> new ArrayList<>())
                        .add(outsets.size());
                outsets.add(outset);
            }
        }
        this.hiring = new Hiring(snapshot, options.capacityTomorrow());
        Map<String, String> standing = snapshot.assignments();
        List<Route> counted = new ArrayList<>(setAside);
        outsets.stream().filter(Outset::hasBegun).map(Outset::route).forEach(counted::add);
        Terms terms =
                new Terms(standing, DepotCaps.left(snapshot.setup(), counted), hiring.lacking(), hiring.hireable());
        this.translation = new Translation(snapshot, outsets, openRequests(outsets, standing), terms);
        this.hints = new Hints(standingTours(outsets), columns(options.columns()));
    }

    /** Legs that begin before the plan takes effect count as head, unless the vehicle can be turned then. */
    private Route asItWillBe(Route route) {
        Optional<Route> turned = Amendments.divert(snapshot, route, takesEffect);
        turned.ifPresent(unused -> diverted.add(route.vehicle()));
        return turned.orElseGet(() -> takesEffect.isAfter(snapshot.now()) ? route.promisedUntil(takesEffect) : route);
    }

    private List<Request> openRequests(List<Outset> outsets, Map<String, String> standing) {
        Set<String> taken = new HashSet<>();
        for (Outset outset : outsets) {
            taken.addAll(outset.route().trip().cargo().keySet());
            taken.addAll(outset.trip().cargo().keySet());
            outset.route().head().stream()
                    .map(Stop::request)
                    .filter(Objects::nonNull)
                    .forEach(taken::add);
        }
        List<Request> open = new ArrayList<>();
        for (Request request : snapshot.requests().values()) {
            String vehicle = standing.get(request.id());
            boolean free = vehicle == null
                    ? !LeftOut.isDeferred(snapshot, request)
                    : engineVehicles.containsKey(vehicle) && !taken.contains(request.id());
            if (free) {
                boolean servable = request.pinnedTo() == null || engineVehicles.containsKey(request.pinnedTo());
                (servable ? open : withoutVehicle).add(request);
            }
        }
        open.sort(Comparator.comparing(Request::id));
        return open;
    }

    private List<Tour> standingTours(List<Outset> outsets) {
        return outsets.stream()
                .map(outset -> outset.vehicle().id())
                .distinct()
                .map(snapshot::route)
                .flatMap(route -> tour(route.vehicle(), route.trip().depot(), Stop.tasks(route.ahead())).stream())
                .toList();
    }

    /** A column keeps the requests that are still open, and those that its own vehicle now carries. */
    private List<Tour> columns(List<Column> kept) {
        Map<String, TaskRef> byStop = new HashMap<>();
        Map<String, String> carriers = new HashMap<>();
        for (Job job : translation.jobs()) {
            job.refs().forEach(task -> byStop.put(snapshot.stopId(task), task));
            carriers.put(job.request().id(), job.carrier());
        }
        return kept.stream()
                .flatMap(column -> tour(
                        column.vehicle(),
                        column.depot(),
                        column.stops().stream()
                                .map(byStop::get)
                                .filter(task -> task != null
                                        && column.vehicle()
                                                .equals(requireNonNullElse(
                                                        carriers.get(task.request()), column.vehicle())))
                                .toList())
                        .stream())
                .distinct()
                .toList();
    }

    private Optional<Tour> tour(String vehicle, @Nullable String depot, List<TaskRef> order) {
        List<Integer> choices = engineVehicles.getOrDefault(vehicle, List.of());
        return choices.stream()
                .filter(index ->
                        Objects.equals(depot, translation.outsets().get(index).depot()))
                .findFirst()
                .or(() -> choices.stream().findFirst())
                .map(index -> translation.tour(index, order))
                .filter(tour -> tour.size() > 0);
    }

    public Problem problem() {
        return translation.problem();
    }

    public Hints hints() {
        return hints;
    }

    Snapshot snapshot() {
        return snapshot;
    }

    Instant takesEffect() {
        return takesEffect;
    }

    Translation translation() {
        return translation;
    }

    Hiring hiring() {
        return hiring;
    }

    /** Locked and broken-down routes, which stay as they are. */
    List<Route> setAside() {
        return setAside;
    }

    /** Open requests that are pinned to a vehicle that was set aside. */
    List<Request> withoutVehicle() {
        return withoutVehicle;
    }

    boolean isDiverted(String vehicle) {
        return diverted.contains(vehicle);
    }
}
