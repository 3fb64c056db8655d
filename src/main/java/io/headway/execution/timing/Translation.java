package io.headway.execution.timing;

import io.headway.api.Refusal;
import io.headway.engine.model.Policy;
import io.headway.engine.model.Problem;
import io.headway.engine.model.Tour;
import io.headway.engine.model.Travel;
import io.headway.engine.route.Schedule;
import io.headway.engine.route.Violation;
import io.headway.execution.Instants;
import io.headway.execution.Snapshot;
import io.headway.execution.Stop;
import io.headway.execution.TaskRef;
import io.headway.fleet.PlanningSettings;
import io.headway.fleet.TimeWindow;
import io.headway.fleet.Vehicle;
import io.headway.request.Request;
import io.headway.request.Task;
import io.headway.travel.Location;
import io.headway.travel.Places;
import io.headway.travel.Roads;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An engine's problem, with the way back from its indices to vehicles and requests. The engine's vehicles are the
 * outsets in their order, and its requests the jobs: first what is on board, then the open requests.
 */
public final class Translation {
    public static final int MOST_STOPS = 50_000;
    /** A time and a distance, each by row and by column. */
    private static final long BYTES_PER_LEG = 16;

    private static final int SPARE_WORKING_DAYS = 8;
    /** A generous guess at a leg, and a mean guess at a day's work, to keep calendars long enough. */
    private static final Duration LEG = Duration.ofHours(1);

    private static final Duration SHORT_DAY = Duration.ofHours(4);

    private final Snapshot snapshot;
    private final List<Outset> outsets;
    private final List<Job> jobs = new ArrayList<>();
    private final List<TaskRef> tasks = new ArrayList<>();
    private final Map<TaskRef, Integer> stopIndex = new HashMap<>();
    private final Map<String, Integer> trucks = new HashMap<>();
    private final List<List<String>> breakIds = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Places places = new Places();
    private final List<String> cappedDepots;
    private final Units units;
    private final Problem problem;

    /** A pin to a vehicle that has no outset here is the caller's to deal with. */
    public Translation(Snapshot snapshot, List<Outset> outsets, List<Request> open, Terms terms) {
        this.snapshot = snapshot;
        this.outsets = List.copyOf(outsets);
        this.cappedDepots = List.copyOf(new TreeSet<>(terms.routesLeft().keySet()));
        for (Outset outset : outsets) {
            String vehicle = outset.vehicle().id();
            if (trucks.putIfAbsent(vehicle, trucks.size()) == null) {
                outset.trip()
                        .cargo()
                        .forEach((id, cargo) -> jobs.add(Job.carried(snapshot.request(id), cargo, vehicle)));
            }
        }
        jobs.removeIf(job -> job.tasks().isEmpty());
        open.forEach(request -> jobs.add(Job.open(request)));
        Set<String> dimensions = new HashSet<>(terms.capacityWanted().names());
        for (Job job : jobs) {
            job.tasks().forEach(task -> dimensions.addAll(task.load().names()));
            job.refs().forEach(ref -> stopIndex.put(ref, stopIndex.size()));
            tasks.addAll(job.refs());
        }
        this.units = Units.at(snapshot.now(), dimensions);
        places.addSideBySide(jobs.stream()
                .flatMap(job -> job.tasks().stream())
                .map(Task::location)
                .toList());
        var requests = jobs.stream().map(job -> encode(job, terms)).toList();
        PlanningSettings planning = snapshot.settings().planning();
        Policy policy = new Policy(
                planning.guaranteeWeight(),
                planning.changePenalty(),
                cappedDepots.stream().map(terms.routesLeft()::get).toList(),
                units.load(terms.capacityWanted()));
        this.problem = new Problem(encodeVehicles(terms), requests, policy);
    }

    private io.headway.engine.model.Request encode(Job job, Terms terms) {
        var builder = job.encode(units, places);
        return job.carrier() != null
                ? builder.carriedBy(truck(job.carrier())).build()
                : builder.pinnedTo(truck(job.request().pinnedTo()))
                        .standingOn(truck(terms.standing().get(job.request().id())))
                        .build();
    }

    private int truck(@Nullable String vehicle) {
        return trucks.getOrDefault(vehicle, io.headway.engine.model.Request.ANY_TRUCK);
    }

    private List<io.headway.engine.model.Vehicle> encodeVehicles(Terms terms) {
        for (Outset outset : outsets) {
            Stream.of(outset.place(), outset.home(), outset.end())
                    .filter(Objects::nonNull)
                    .forEach(places::indexOf);
        }
        boolean resting = outsets.stream().anyMatch(outset -> outset.agenda().hasBreaks());
        List<Integer> beds = snapshot.setup().depots().values().stream()
                .filter(depot -> resting && depot.sleeping())
                .map(depot -> places.indexOf(depot.location()))
                .distinct()
                .toList();
        VehicleEncoder.Span span = span();
        VehicleEncoder encoder = new VehicleEncoder(snapshot, units, places, beds, span);
        Map<String, Travel> profiles = new HashMap<>();
        List<io.headway.engine.model.Vehicle> vehicles = new ArrayList<>();
        for (Outset outset : outsets) {
            Vehicle vehicle = outset.vehicle();
            Travel travel = profiles.computeIfAbsent(vehicle.profile(), profile -> measure(profile, span));
            VehicleEncoder.Encoded encoded =
                    encoder.encode(outset, truck(vehicle.id()), travel.atSpeed(vehicle.speedFactor()));
            String depot = outset.hasBegun() ? null : outset.depot();
            breakIds.add(encoded.breakIds());
            vehicles.add(encoded.builder()
                    .depot(depot == null ? io.headway.engine.model.Vehicle.NO_DEPOT : cappedDepots.indexOf(depot))
                    .forHire(terms.hireable().contains(vehicle.id()))
                    .build());
        }
        return vehicles;
    }

    private Travel measure(@Nullable String profile, VehicleEncoder.Span span) {
        checkSize();
        Instant busy = Instants.earlier(span.busyUntil(), snapshot.now().plus(Duration.ofDays(366)));
        Instant until = busy.plus(Duration.ofDays(2L * span.workingDays()));
        Roads.Measured measured = snapshot.setup().roads().measure(places.locations(), profile, units.origin(), until);
        warnings.addAll(measured.warnings());
        return DepotLegs.discounted(measured.travel(), snapshot, places.locations());
    }

    /** Refuses a problem before its matrices are built. */
    private void checkSize() {
        if (tasks.size() > MOST_STOPS) {
            throw Refusal.tooLarge(tasks.size() + " stops are past the limit of " + MOST_STOPS
                    + " in one problem. Shorten the horizon.");
        }
        long count = places.locations().size();
        long profiles = outsets.stream()
                .map(outset -> outset.vehicle().profile())
                .distinct()
                .count();
        long megabytes = (count * count * BYTES_PER_LEG * profiles) >> 20;
        long heap = Runtime.getRuntime().maxMemory() >> 20;
        if (megabytes > heap / 2) {
            throw Refusal.tooLarge("Travel between " + count + " places needs " + megabytes
                    + " MB, which is more than half the heap of " + heap
                    + " MB. Shorten the horizon, or give Java more memory with -Xmx.");
        }
    }

    /** Past the last opening of any window, and then long enough to do all the work at leisure. */
    private VehicleEncoder.Span span() {
        Instant busyUntil = snapshot.now();
        long workSeconds = 0;
        for (Job job : jobs) {
            for (Task task : job.tasks()) {
                for (TimeWindow window : task.windows()) {
                    busyUntil = Instants.later(busyUntil, window.from());
                }
                busyUntil = Instants.later(
                        busyUntil,
                        task.preferred() == null ? null : task.preferred().from());
                workSeconds += LEG.toSeconds()
                        + task.serviceTime().toSeconds()
                        + task.setupTime().toSeconds();
            }
        }

        long days = workSeconds / SHORT_DAY.toSeconds() / Math.max(1, trucks.size());
        return new VehicleEncoder.Span(busyUntil, SPARE_WORKING_DAYS + (int) days);
    }

    public Problem problem() {
        return problem;
    }

    public List<Outset> outsets() {
        return outsets;
    }

    public List<Job> jobs() {
        return Collections.unmodifiableList(jobs);
    }

    public List<String> cappedDepots() {
        return cappedDepots;
    }

    /** What the source of travel times had to say. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    public TaskRef task(int stop) {
        return tasks.get(stop);
    }

    /** These tasks on one of the engine's vehicles, less those that the problem does not have. */
    public Tour tour(int vehicle, List<TaskRef> order) {
        return new Tour(
                vehicle,
                order.stream()
                        .map(stopIndex::get)
                        .filter(Objects::nonNull)
                        .mapToInt(Integer::intValue)
                        .toArray());
    }

    public Flaw flaw(Violation violation) {
        String stop = violation.stop() < 0 ? null : snapshot.stopId(task(violation.stop()));
        return new Flaw(violation.rule(), stop, violation.excess());
    }

    /** A schedule as the stops that follow its vehicle's fixed ones, with the flaws marked on them. */
    public List<Stop> stops(Schedule schedule, List<Flaw> flaws) {
        int vehicle = schedule.tour().vehicle();
        return new StopDecoder(snapshot, this, outsets.get(vehicle), breakIds.get(vehicle)).decode(schedule, flaws);
    }

    public Units units() {
        return units;
    }

    public Location location(int place) {
        return places.get(place);
    }
}
