package io.headway.planning;

import static io.headway.execution.Line.*;
import static org.assertj.core.api.Assertions.assertThat;

import io.headway.api.Json;
import io.headway.api.Refusal;
import io.headway.execution.DriverEvent;
import io.headway.execution.Line;
import io.headway.execution.Route;
import io.headway.execution.Snapshot;
import io.headway.execution.Stop;
import io.headway.fleet.Amounts;
import io.headway.fleet.Depot;
import io.headway.fleet.FleetSettings;
import io.headway.fleet.TimeWindow;
import io.headway.fleet.Vehicle;
import io.headway.fleet.VehicleCosts;
import io.headway.planning.edit.Edit;
import io.headway.planning.solve.Reasons;
import io.headway.request.Request;
import io.headway.request.RequestStatus;
import io.headway.request.Task;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Plays a seeded day of random calls on a fleet, and checks after each that no promise was broken. */
public final class DispatchModel {
    /** A fleet in memory or behind the REST API. A call that is refused throws a {@link Refusal}. */
    public interface Dispatch {
        void create(FleetSettings settings, List<Depot> depots, List<Vehicle> vehicles, Instant now);

        Snapshot state();

        /** As a user would read it. */
        RequestStatus status(String request);

        void clock(Instant now);

        void save(Request request);

        void cancel(String request);

        void report(String vehicle, DriverEvent event);

        void transfer(String vehicle);

        Plan propose(Amounts capacityTomorrow);

        Plan edit(Edit edit);

        void accept(Plan plan, boolean force);

        void book(Request request);
    }

    private final Random random;
    private final Dispatch fleet;
    private final Map<String, Integer> tally;
    private final List<String> requests = new ArrayList<>();
    private final List<String> vehicles = List.of("t0", "t1", "t2");
    private final List<String> log = new ArrayList<>();
    private Plan pending;
    /** The vehicles whose heads the last call had cause to change. */
    private Predicate<String> excused;

    /** The tally counts the calls of each kind that went through. */
    public DispatchModel(long seed, Dispatch fleet, Map<String, Integer> tally) {
        this.random = new Random(seed);
        this.fleet = fleet;
        this.tally = tally;
        log.add("seed " + seed);
    }

    public void play(int calls) {
        create();
        try {
            for (int call = 0; call < calls; call++) {
                Snapshot before = fleet.state();
                excused = vehicle -> false;
                try {
                    tally.merge(call(before), 1, Integer::sum);
                } catch (Refusal refusal) {
                    log.add("refused: " + refusal.getMessage());
                    assertThat(fleet.state().routes()).isEqualTo(before.routes());
                }
                Promises.check(before, fleet.state(), excused);
            }
            checkStatuses();
        } catch (AssertionError | RuntimeException failure) {
            throw new AssertionError(log.get(0) + ": " + failure + "\n" + String.join("\n", log), failure);
        }
    }

    private void checkStatuses() {
        Map<String, RequestStatus> derived = fleet.state().statuses();
        for (String id : requests) {
            RequestStatus shown = fleet.status(id);
            assertThat(derived.containsKey(id) ? derived.get(id) == shown : shown != null && shown.closed())
                    .as("%s is %s", id, shown)
                    .isTrue();
        }
    }

    private void create() {
        List<String> rules = Stream.of(
                        LUNCH,
                        NIGHT,
                        WEEKEND,
                        "'drivingBreak': {'after': 'PT2H', 'duration': 'PT20M'}",
                        "'maxDrivingPerDay': 'PT9H'")
                .filter(rule -> random.nextInt(3) == 0)
                .toList();
        String planning = pick(
                List.of("'headLength': 'PT0S', 'diversion': true", "'headLength': 'PT1H'", "'headLength': 'PT3H'"));
        String settings = "'execution': '%s', 'planning': {%s}, 'workRules': {%s}"
                .formatted(pick(List.of("assumed", "reported")), planning, String.join(",", rules));
        List<Vehicle> trucks = new ArrayList<>();
        for (String id : vehicles) {
            Vehicle.Builder truck = truck(id, random.nextInt(100));
            switch (random.nextInt(8)) {
                case 0 -> truck.openEnd(true);
                case 1 -> truck.home(null).depots(List.of("bed", "yard"));
                case 2 -> truck.hiring(Vehicle.Hiring.DAILY);
                case 3 -> truck.end(new Vehicle.End("yard", null));
                case 4 ->
                    truck.shifts(List.of(
                            new TimeWindow(at("07:00"), at("17:00")), new TimeWindow(at("1 07:00"), at("1 17:00"))));
                default -> truck.costs(new VehicleCosts(20, 1.0, 100, 30, 0));
            }
            trucks.add(truck.build());
        }
        log.add(settings + " " + Json.write(trucks));
        fleet.create(
                new Line(settings).state().settings(),
                List.of(new Depot("bed", km(50), true, null), new Depot("yard", km(0), false, 1)),
                trucks,
                at("08:00"));
    }

    private String call(Snapshot now) {
        String kind = pick(List.of(
                "add", "add", "add", "clock", "clock", "clock", "run", "run", "propose", "accept", "edit", "edit",
                "stop", "stop", "stop", "vehicle", "change", "cancel", "book"));
        log.add(now.now() + " " + kind);
        switch (requests.isEmpty() ? "add" : kind) {
            case "add" -> add(now, fleet::save);
            case "book" -> add(now, fleet::book);
            case "clock" ->
                fleet.clock(now.now().plus(Duration.ofMinutes(random.nextInt(random.nextInt(10) == 0 ? 900 : 90))));
            case "run" -> run(now);
            case "propose" -> pending = fleet.propose(null);
            case "accept" -> accept(now, pending == null ? fleet.propose(null) : pending);
            case "edit" -> edit(now);
            case "stop" -> reportStop(now, pick(vehicles));
            case "vehicle" -> reportVehicle(now, pick(vehicles));
            default -> amend(now, kind.equals("cancel"));
        }
        return kind;
    }

    private void add(Snapshot now, Consumer<Request> call) {
        Request request = request("r" + log.size(), now.now());
        log.add(Json.write(request));
        call.accept(request);
        requests.add(request.id());
    }

    private Request request(String id, Instant now) {
        Instant opens = now.plus(Duration.ofMinutes(random.nextInt(240)));
        Task first =
                task(random.nextInt(100)).withWindow(opens, opens.plus(Duration.ofMinutes(30 + random.nextInt(300))));
        Task drop = task(random.nextInt(100));
        return (switch (random.nextInt(7)) {
                    case 0 -> order(id, null, first);
                    case 1 -> Request.of(id).pickup(first.withLoad(pallets(2)));
                    case 2 -> order(id, first, drop, task(random.nextInt(100)));
                    case 3 -> order(id, first, drop).maxRide(Duration.ofHours(3));
                    default ->
                        order(id, first, drop.withWindow(opens, opens.plus(Duration.ofHours(3 + random.nextInt(30)))));
                })
                .build();
    }

    /** A fresh proposal accounts for every request, and can always be accepted. */
    private void run(Snapshot now) {
        Plan plan = fleet.propose(random.nextInt(4) == 0 ? pallets(random.nextInt(40)) : null);
        assertThat(plan.unassigned()).allMatch(Reasons::isDecided);
        excuseTurns(now);
        org.assertj.core.api.Assertions.assertThatCode(() -> fleet.accept(plan, false))
                .doesNotThrowAnyException();
    }

    private void accept(Snapshot now, Plan plan) {
        excuseTurns(now);
        excused = excused.or(plan.directives().releases()::containsKey);
        pending = null;
        fleet.accept(plan, random.nextBoolean());
    }

    private void excuseTurns(Snapshot now) {
        excused = vehicle -> now.settings().planning().diversion();
    }

    private void edit(Snapshot now) {
        String request = pick(requests);
        String vehicle = pick(vehicles);
        List<Stop> head = now.route(vehicle).head();
        List<String> order = new ArrayList<>(
                ids(now.route(vehicle).tail().stream().filter(Stop::serves).toList()));
        Collections.shuffle(order, random);
        Edit edit =
                switch (random.nextInt(9)) {
                    case 0 -> new Edit(Edit.Type.TAKE_OUT, request, null, null, null, null);
                    case 1 -> new Edit(Edit.Type.PIN, request, vehicle, null, null, null);
                    case 2 ->
                        new Edit(
                                random.nextBoolean() ? Edit.Type.LOCK : Edit.Type.UNLOCK,
                                null,
                                vehicle,
                                null,
                                null,
                                null);
                    case 3 -> new Edit(Edit.Type.REORDER, null, vehicle, null, order, null);
                    case 4, 5 ->
                        new Edit(
                                Edit.Type.RELEASE,
                                null,
                                vehicle,
                                null,
                                null,
                                head.isEmpty() ? "none" : pick(head).id());
                    default -> Edit.move(request, vehicle);
                };
        log.add(Json.write(edit));
        pending = fleet.edit(edit);
        if (random.nextInt(4) > 0) {
            accept(now, pending);
        }
    }

    /** Mostly the next stop, but also one further on or one that is done, and often some time ago. */
    private void reportStop(Snapshot now, String vehicle) {
        Route route = now.route(vehicle);
        List<Stop> stops = Route.joined(route.done(), route.ahead());
        int index = route.done().size() + pick(List.of(0, 0, 0, 0, 1, -1));
        String stop = index >= 0 && index < stops.size() ? stops.get(index).id() : "none";
        Instant at = now.now().minus(Duration.ofMinutes(random.nextInt(3) * 20L));
        boolean fails = random.nextInt(6) == 0;
        DriverEvent.Type type = pick(List.of(
                DriverEvent.Type.DEPARTED,
                DriverEvent.Type.ARRIVED,
                DriverEvent.Type.COMPLETED,
                DriverEvent.Type.COMPLETED));
        excused = other -> fails && other.equals(vehicle);
        report(
                vehicle,
                fails
                        ? DriverEvent.failed(eventId(), stop, at, random.nextBoolean())
                        : DriverEvent.atStop(eventId(), type, stop, at));
    }

    private void reportVehicle(Snapshot now, String vehicle) {
        Instant at = now.now().minus(Duration.ofMinutes(random.nextInt(2) * 15L));
        if (now.route(vehicle).condition().brokenDown()) {
            if (random.nextBoolean()) {
                log.add("transfer " + vehicle);
                fleet.transfer(vehicle);
            } else {
                report(vehicle, DriverEvent.available(eventId(), at));
            }
            return;
        }
        int choice = random.nextInt(3);
        excused = other -> choice == 0 && other.equals(vehicle);
        report(
                vehicle,
                switch (choice) {
                    case 0 ->
                        new DriverEvent(
                                eventId(),
                                DriverEvent.Type.BREAKDOWN,
                                null,
                                at,
                                random.nextBoolean() ? km(40) : null,
                                null,
                                null);
                    case 1 -> DriverEvent.delayed(eventId(), at, at.plus(Duration.ofMinutes(random.nextInt(600))));
                    default -> DriverEvent.position(eventId(), at, km(random.nextInt(100)));
                });
    }

    private void report(String vehicle, DriverEvent event) {
        log.add(vehicle + " " + Json.write(event));
        fleet.report(vehicle, event);
    }

    private void amend(Snapshot now, boolean cancel) {
        if (now.requests().isEmpty()) {
            return;
        }
        Request request =
                now.request(pick(List.copyOf(new TreeSet<>(now.requests().keySet()))));
        log.add(request.id());
        excused = vehicle -> vehicle.equals(now.assignments().get(request.id()));
        if (cancel) {
            fleet.cancel(request.id());
        } else if (request.deliveries().isEmpty() || random.nextBoolean()) {
            fleet.save(request(request.id(), now.now()));
        } else {
            Task last = task(random.nextInt(100)).withLoad(pallets(1));
            fleet.save(request.toBuilder()
                    .deliveries(
                            random.nextBoolean()
                                    ? List.of(last)
                                    : List.of(request.deliveries().get(0), last))
                    .build());
        }
    }

    private String eventId() {
        return "e" + log.size();
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
