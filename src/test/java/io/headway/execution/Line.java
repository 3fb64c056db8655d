package io.headway.execution;

import io.headway.api.Json;
import io.headway.engine.Observer;
import io.headway.engine.Settings;
import io.headway.engine.Strategy;
import io.headway.engine.model.Matrix;
import io.headway.engine.model.Travel;
import io.headway.execution.live.Amendments;
import io.headway.execution.live.Passage;
import io.headway.execution.live.Reports;
import io.headway.fleet.Amounts;
import io.headway.fleet.Depot;
import io.headway.fleet.FleetSettings;
import io.headway.fleet.Vehicle;
import io.headway.planning.Plan;
import io.headway.planning.Proposal;
import io.headway.planning.RunOptions;
import io.headway.planning.edit.Acceptance;
import io.headway.planning.solve.Planner;
import io.headway.request.Request;
import io.headway.request.RequestStatus;
import io.headway.request.Task;
import io.headway.travel.Location;
import io.headway.travel.Roads;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A fleet on a straight road, driven at a kilometre a minute. Times are Amsterdam's, from Thursday 25 March 2027. */
public final class Line {
    public static final ZoneId ZONE = ZoneId.of("Europe/Amsterdam");
    public static final LocalDate THURSDAY = LocalDate.of(2027, 3, 25);
    public static final Settings QUICK = Settings.of(Duration.ofMinutes(1))
            .withThreads(1)
            .withStrategy(Strategy.SEARCH)
            .withIterations(200);
    public static final String LUNCH =
            "'lunch': {'earliestStart': '11:00', 'latestStart': '13:15', 'duration': 'PT45M'}";
    public static final String NIGHT = "'night': {'latestStart': '21:00', 'duration': 'PT9H', 'earliestEnd': '06:00'}";
    public static final String WEEKEND = "'daysOff': ['SATURDAY', 'SUNDAY']";

    public static final Roads ROAD = (places, profile, origin, until) -> {
        Matrix metres = Matrix.of(places.size(), (from, to) -> (int) Math.round(
                1e5 * Math.abs(places.get(from).lon() - places.get(to).lon())));
        Matrix seconds = Matrix.of(places.size(), (from, to) -> (metres.get(from, to) * 6 + 99) / 100);
        return new Roads.Measured(Travel.of(seconds, metres), List.of());
    };

    private Snapshot state;
    private int events;

    /** At 08:00, on a manual clock with assumed execution, unless these settings in single-quoted JSON say otherwise. */
    public Line(String settings) {
        FleetSettings base = read(
                "{'timeZone': 'Europe/Amsterdam', 'clock': 'manual', 'execution': 'assumed'}", FleetSettings.class);
        FleetSettings all = Json.patch(base, ("{" + settings + "}").replace('\'', '"'));
        state = Snapshot.of(Setup.of(all, ROAD, List.of(), List.of()), at("08:00"), List.of());
    }

    public static <T> T read(String singleQuoted, Class<T> type) {
        return Json.read(singleQuoted.replace('\'', '"'), type);
    }

    /** "09:30" on the Thursday, or "4 09:30" four days later. */
    public static Instant at(String time) {
        String[] parts = time.split(" ", -1);
        LocalDate date = THURSDAY.plusDays(parts.length == 1 ? 0 : Integer.parseInt(parts[0]));
        return date.atTime(LocalTime.parse(parts[parts.length - 1]))
                .atZone(ZONE)
                .toInstant();
    }

    public static Location km(double km) {
        return new Location(0, km / 100);
    }

    public static Amounts pallets(int count) {
        return Amounts.of("pallets", count);
    }

    /** It takes ten pallets. */
    public static Vehicle.Builder truck(String id, double homeKm) {
        return Vehicle.of(id).home(km(homeKm)).capacity(pallets(10));
    }

    /** It takes ten minutes. */
    public static Task task(double km) {
        return Task.at(km(km)).withServiceTime(Duration.ofMinutes(10));
    }

    public static Task task(double km, String from, String until) {
        return task(km).withWindow(at(from), at(until));
    }

    /** Four pallets for each delivery. */
    public static Request.Builder order(String id, Task pickup, Task... deliveries) {
        return Request.of(id)
                .pickup(pickup)
                .deliveries(Stream.of(deliveries)
                        .map(task -> task.withLoad(pallets(4)))
                        .toList());
    }

    public static List<String> ids(List<Stop> stops) {
        return stops.stream().map(Stop::id).toList();
    }

    public Line with(Vehicle.Builder vehicle) {
        Map<String, Vehicle> all = new HashMap<>(state.setup().vehicles());
        all.put(vehicle.build().id(), vehicle.build());
        return set(state.withSetup(Setup.of(
                state.settings(), state.setup().roads(), state.setup().depots().values(), all.values())));
    }

    public Line with(Depot depot) {
        List<Depot> all = Stream.concat(state.setup().depots().values().stream(), Stream.of(depot))
                .toList();
        return set(state.withSetup(Setup.of(
                state.settings(),
                state.setup().roads(),
                all,
                state.setup().vehicles().values())));
    }

    public Line with(Roads roads) {
        return set(state.withSetup(new Setup(
                state.settings(), roads, state.setup().depots(), state.setup().vehicles())));
    }

    public Line with(Request.Builder request) {
        return set(Amendments.save(state, List.of(request.build())));
    }

    public Line set(Snapshot other) {
        state = other;
        return this;
    }

    public Snapshot state() {
        return state;
    }

    public Line clock(String time) {
        return set(Passage.advance(state, at(time)));
    }

    public Line cancel(String request) {
        return set(Amendments.cancel(state, request));
    }

    public Line report(String vehicle, DriverEvent event) {
        return set(Reports.apply(state, vehicle, event));
    }

    public Line report(String vehicle, DriverEvent.Type type, String stop, String time) {
        return report(vehicle, DriverEvent.atStop("e" + events++, type, stop, at(time)));
    }

    public Plan propose() {
        return propose(options -> options).plan();
    }

    public Proposal propose(UnaryOperator<RunOptions> options) {
        return Planner.plan(state, options.apply(RunOptions.of(state, QUICK)), Observer.NONE);
    }

    public Plan accept(Plan proposal) {
        Acceptance.Accepted accepted = Acceptance.accept(state, proposal, false);
        state = accepted.snapshot();
        return accepted.plan();
    }

    public Plan replan() {
        return accept(propose());
    }

    public Line planned() {
        replan();
        return this;
    }

    public Route route(String vehicle) {
        return state.route(vehicle);
    }

    /** The stop with this id, done or not. */
    public Stop stop(String id) {
        return state.routes().values().stream()
                .flatMap(route -> Route.joined(route.done(), route.ahead()).stream())
                .filter(stop -> stop.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No stop " + id + " in " + state.routes()));
    }

    public RequestStatus status(String request) {
        return state.statuses().get(request);
    }
}
