package io.headway.exchange.vroom;

import io.headway.engine.model.Costs;
import io.headway.engine.model.Limits;
import io.headway.engine.model.Load;
import io.headway.engine.model.Matrix;
import io.headway.engine.model.Policy;
import io.headway.engine.model.Problem;
import io.headway.engine.model.Request;
import io.headway.engine.model.Start;
import io.headway.engine.model.Stop;
import io.headway.engine.model.Travel;
import io.headway.engine.model.Vehicle;
import io.headway.engine.model.Window;
import io.headway.engine.model.WorkCalendar;
import io.headway.exchange.vroom.Input.Order;
import io.headway.exchange.vroom.Input.Pause;
import io.headway.exchange.vroom.Input.Span;
import io.headway.exchange.vroom.Input.Task;
import io.headway.exchange.vroom.Input.Timing;
import io.headway.exchange.vroom.Input.Truck;
import io.headway.exchange.vroom.Network.Legs;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** States a VROOM problem in the engine's terms. Vehicles and stops keep the order of the input. */
final class Translation {
    /** What makes vehicles drive alike. */
    record Kind(String profile, int pace, long perHour, long perKm) {
        static Kind of(Truck truck) {
            Input.Driving driving = truck.driving();
            return new Kind(driving.profile(), driving.pace(), driving.perHour(), driving.perKm());
        }
    }

    private record Tariff(Travel travel, double perBilled) {}

    /** The dearest leg of a blend of time and distance is this many units, so that sums stay far from overflow. */
    private static final double DEAREST_LEG = 1e7;

    private final Input input;
    private final Network network;
    private final Clock clock;
    private final Map<Kind, Tariff> tariffs = new HashMap<>();

    private Translation(Input input, Network network) {
        this.input = input;
        this.network = network;
        this.clock = Clock.of(input);
    }

    static Problem of(Input input, Network network) {
        return new Translation(input, network).problem();
    }

    private Problem problem() {
        // VROOM spends no setup on a first task at the place where the vehicle starts.
        boolean docked = input.tasks().stream().anyMatch(task -> task.timing().setup() > 0);
        List<Vehicle> vehicles = new ArrayList<>();
        input.trucks().forEach(truck -> vehicles.add(vehicle(vehicles.size(), truck, docked)));
        List<Long> worths = worths();
        boolean allAlike = worths.stream().distinct().count() == 1;
        double unit = allAlike ? 0 : dearestPlan(vehicles);
        List<Request> requests = new ArrayList<>();
        for (Order order : input.orders()) {
            requests.add(Request.of(order.tasks().stream().map(this::stop).toList())
                    .startLoad(order.isJob() ? load(order.tasks().get(0).delivery()) : Load.NONE)
                    .requires(order.skills())
                    .penalty(allAlike ? null : unit * worths.get(requests.size()))
                    .build());
        }
        return new Problem(vehicles, requests, Policy.NONE);
    }

    /**
     * VROOM wants the highest sum of priorities, then the most tasks, and counts a shipment twice in both. So one step of
     * priority is worth more than all the tasks.
     */
    private List<Long> worths() {
        int step = input.orders().stream()
                .map(order -> BigInteger.valueOf(order.priority()))
                .reduce(BigInteger.ZERO, BigInteger::gcd)
                .max(BigInteger.ONE)
                .intValue();
        long allTasks = input.tasks().size() + 1L;
        return input.orders().stream()
                .map(order -> order.tasks().size() * (order.priority() / step * allTasks + 1))
                .toList();
    }

    /** More than any plan costs: each task is reached once, and each vehicle is paid for and returns once. */
    private double dearestPlan(List<Vehicle> vehicles) {
        double total = 1;
        for (Task task : input.tasks()) {
            total += tariffs.values().stream()
                    .mapToDouble(tariff -> tariff.perBilled * dearestLegTo(tariff.travel, network.placeOf(task.site())))
                    .max()
                    .orElse(0);
        }
        for (Vehicle vehicle : vehicles) {
            total += vehicle.costs().fixed()
                    + vehicle.costs().perDistance() * dearestLegTo(vehicle.travel(), vehicle.end());
        }
        return Math.ceil(total);
    }

    private static int dearestLegTo(Travel travel, int to) {
        int dearest = 0;
        for (int from = 0; from < travel.places(); from++) {
            if (travel.time(from, to) != Travel.NO_ROAD) {
                dearest = Math.max(dearest, travel.billed(from, to));
            }
        }
        return dearest;
    }

    private Vehicle vehicle(int index, Truck truck, boolean docked) {
        Tariff tariff = tariffs.computeIfAbsent(Kind.of(truck), kind -> tariff(kind, network.legs(truck)));
        int start = network.placeOf(truck.shift().start());
        Window hours = clock.window(truck.shift().hours());
        int from = Math.max(0, hours.open());
        Limits.Totals totals = new Limits.Totals(
                (int) Math.min(Limits.NO_LIMIT, truck.caps().tasks()),
                clock.limit(truck.caps().travelTime()),
                (int) Math.min(Limits.NO_LIMIT, truck.caps().distance()));
        int idleSince = truck.shift().pauses().isEmpty() ? -Window.END_OF_TIME : from;
        return Vehicle.of(index, start, tariff.travel)
                .start(new Start(
                        start, from, idleSince, false, docked && start != Vehicle.NOWHERE, Start.Worked.NOTHING))
                .end(network.placeOf(truck.shift().end()))
                .until(hours.close())
                .capacity(load(truck.capacity()))
                .features(truck.skills())
                .costs(Costs.of((double) truck.driving().fixed(), tariff.perBilled))
                .limits(Limits.NONE.withTotals(totals))
                .calendar(new WorkCalendar(List.of(), breaks(truck), List.of()))
                .build();
    }

    /**
     * The engine lets a break fall in the idle time after a route, but VROOM needs all of them within the vehicle's hours.
     * So each is made to begin early enough for itself and for those after it.
     */
    private List<WorkCalendar.Break> breaks(Truck truck) {
        List<WorkCalendar.Break> breaks = new ArrayList<>();
        Span hours = truck.shift().hours();
        long latest = hours.until();
        List<Pause> pauses = truck.shift().pauses();
        for (int p = pauses.size() - 1; p >= 0; p--) {
            Timing timing = pauses.get(p).timing();
            long last = latest - timing.service();
            List<Span> starts = timing.windows().stream()
                    .map(span -> new Span(Math.max(span.from(), hours.from()), Math.min(span.until(), last)))
                    .filter(span -> span.from() <= span.until())
                    .toList();
            if (starts.isEmpty()) {
                throw VroomException.input("Break " + pauses.get(p).id() + " of vehicle " + truck.id()
                        + " fits in none of its windows, given the vehicle's time_window and its later breaks.");
            }
            latest = starts.get(starts.size() - 1).until();
            List<Window> windows = clock.windows(new Timing(0, timing.service(), starts));
            breaks.add(0, WorkCalendar.Break.roadside(windows, clock.duration(timing.service())));
        }
        return breaks;
    }

    private Tariff tariff(Kind kind, Legs legs) {
        Matrix metres = legs.metres();
        Matrix costs = legs.costs();
        Matrix times = Matrix.of(
                network.size(),
                (from, to) -> isClosed(metres, from, to) || isClosed(costs, from, to)
                        ? Travel.NO_ROAD
                        : clock.leg(legs.seconds().get(from, to), kind.pace));
        Travel travel = Travel.of(times, metres == null ? times : metres);
        double perTick = kind.perHour / 3600.0 / clock.ticksPerSecond();
        if (costs != null) {
            return new Tariff(travel.billedBy(costs), 1);
        }
        if (kind.perKm == 0 || metres == null) {
            return new Tariff(travel.billedBy(times), perTick);
        }
        return blend(travel, (from, to) -> perTick * times.get(from, to) + kind.perKm / 1000.0 * metres.get(from, to));
    }

    private static boolean isClosed(@Nullable Matrix matrix, int from, int to) {
        return matrix != null && matrix.get(from, to) == Travel.NO_ROAD;
    }

    private interface Price {
        double of(int from, int to);
    }

    private static Tariff blend(Travel travel, Price price) {
        double dearest = Double.MIN_NORMAL * DEAREST_LEG;
        for (int from = 0; from < travel.places(); from++) {
            for (int to = 0; to < travel.places(); to++) {
                if (travel.time(from, to) != Travel.NO_ROAD) {
                    dearest = Math.max(dearest, price.of(from, to));
                }
            }
        }
        double unit = dearest / DEAREST_LEG;
        Matrix prices = Matrix.of(
                travel.places(),
                (from, to) -> travel.time(from, to) == Travel.NO_ROAD
                        ? Travel.NO_ROAD
                        : (int) Math.round(price.of(from, to) / unit));
        return new Tariff(travel.billedBy(prices), unit);
    }

    private Stop stop(Task task) {
        Timing timing = task.timing();
        return new Stop(
                network.placeOf(task.site()),
                clock.windows(timing),
                clock.duration(timing.service()),
                clock.duration(timing.setup()),
                load(task.pickup()).minus(load(task.delivery())),
                null);
    }

    private static Load load(List<Long> amount) {
        return Load.of(amount.stream().mapToLong(Long::longValue).toArray());
    }
}
