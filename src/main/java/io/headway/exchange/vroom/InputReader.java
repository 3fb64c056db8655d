package io.headway.exchange.vroom;

import io.headway.exchange.vroom.Input.Caps;
import io.headway.exchange.vroom.Input.Driving;
import io.headway.exchange.vroom.Input.Name;
import io.headway.exchange.vroom.Input.Options;
import io.headway.exchange.vroom.Input.Order;
import io.headway.exchange.vroom.Input.Pause;
import io.headway.exchange.vroom.Input.Shift;
import io.headway.exchange.vroom.Input.Site;
import io.headway.exchange.vroom.Input.Span;
import io.headway.exchange.vroom.Input.Tables;
import io.headway.exchange.vroom.Input.Task;
import io.headway.exchange.vroom.Input.Timing;
import io.headway.exchange.vroom.Input.Truck;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;

/** Reads a VROOM problem. Whatever Headway would not honour is refused by its name. */
final class InputReader {
    static final int MOST_TASKS = 10_000;
    static final int MOST_VEHICLES = 2_000;

    private static final String DEFAULT_PROFILE = "car";
    private static final int MOST_BREAKS = 32;
    private static final int MOST_DIMENSIONS = 32;
    private static final int DEEPEST_EXPLORATION = 5;
    private static final Comparator<Pause> BY_FIRST_WINDOW = Comparator.comparing(
            pause -> pause.timing().windows().get(0),
            Comparator.comparingLong(Span::from).thenComparingLong(Span::until));

    private final Set<String> vehicleTypes = new HashSet<>();
    private final Set<Name> keys = new HashSet<>();
    private final int dimensions;

    private InputReader(int dimensions) {
        this.dimensions = dimensions;
    }

    static Input read(JsonNode document) {
        Members root = new Members(document, "");
        List<Members> vehicles = root.children("vehicles");
        List<Members> jobs = root.children("jobs");
        List<Members> shipments = root.children("shipments");
        int tasks = jobs.size() + 2 * shipments.size();
        if (vehicles.isEmpty() || tasks == 0) {
            throw VroomException.input("The input needs vehicles, and jobs or shipments.");
        }
        int dimensions = vehicles.get(0).wholes("capacity").size();
        within(tasks, MOST_TASKS, "tasks");
        within(vehicles.size(), MOST_VEHICLES, "vehicles");
        within(dimensions, MOST_DIMENSIONS, "dimensions of capacity");

        InputReader reader = new InputReader(dimensions);
        List<Truck> trucks = vehicles.stream().map(reader::truck).toList();
        List<Order> orders = new ArrayList<>();
        jobs.forEach(job -> orders.add(reader.job(job)));
        shipments.forEach(shipment -> orders.add(reader.shipment(shipment)));
        Input input = new Input(trucks, orders, matrices(root), options(root.child("options")));
        root.done();
        return input;
    }

    private static void within(int count, int most, String things) {
        if (count > most) {
            throw new VroomException(
                    VroomException.Code.TOO_LARGE,
                    "There are " + count + " " + things + "; the limit is " + most + ".");
        }
    }

    private Truck truck(Members vehicle) {
        vehicleTypes.add(vehicle.text("type"));
        List<Long> capacity = vehicle.amount("capacity", dimensions);
        if (dimensions > 0 && !vehicle.has("capacity")) {
            throw vehicle.fault("capacity", "is required, as the first vehicle has one");
        }
        Caps caps = new Caps(
                vehicle.whole("max_tasks", Input.LARGEST),
                vehicle.whole("max_travel_time", Input.LARGEST),
                vehicle.whole("max_distance", Input.LARGEST));
        Truck truck = new Truck(
                key(vehicle, "vehicle").id(),
                vehicle.text("description"),
                shift(vehicle, capacity),
                driving(vehicle),
                capacity,
                vehicle.skills(),
                caps,
                steps(vehicle));
        vehicle.done();
        return truck;
    }

    private Shift shift(Members vehicle, List<Long> capacity) {
        List<Members> breaks = vehicle.children("breaks");
        within(breaks.size(), MOST_BREAKS, "breaks for one vehicle");
        Set<BigInteger> ids = new HashSet<>();
        List<Pause> pauses = new ArrayList<>();
        for (Members pause : breaks) {
            if (!ids.add(pause.id())) {
                throw pause.fault("id", "is also that of another break of this vehicle");
            }
            List<Long> most = pause.has("max_load") ? pause.amount("max_load", dimensions) : capacity;
            if (IntStream.range(0, dimensions).anyMatch(d -> most.get(d) < capacity.get(d))) {
                throw pause.unsupported("max_load", "a break can be taken with any load");
            }
            Timing timing = new Timing(0, pause.whole("service", 0), pause.windows());
            pauses.add(new Pause(pause.id(), pause.text("description"), timing));
            pause.done();
        }
        pauses.sort(BY_FIRST_WINDOW);
        Shift shift = new Shift(vehicle.site("start"), vehicle.site("end"), vehicle.span("time_window"), pauses);
        if (shift.start() == null && shift.end() == null) {
            throw vehicle.fault("start", "or end is required, as coordinates or as an index");
        }
        return shift;
    }

    private static Driving driving(Members vehicle) {
        String profile = vehicle.text("profile");
        Members costs = vehicle.child("costs");
        if (costs.whole("per_task_hour", 0) != 0) {
            throw costs.unsupported("per_task_hour", "only travel and the use of a vehicle are priced");
        }
        Driving driving = new Driving(
                profile.isEmpty() ? DEFAULT_PROFILE : profile,
                (int) Math.round(1 / vehicle.number("speed_factor", 1, 0.01, 5) * Clock.PER_SECOND),
                costs.whole("fixed", 0),
                costs.whole("per_hour", Driving.DEFAULT_PER_HOUR),
                costs.whole("per_km", 0));
        costs.done();
        return driving;
    }

    private static List<Name> steps(Members vehicle) {
        List<Name> tasks = new ArrayList<>();
        for (Members step : vehicle.children("steps")) {
            String type = step.text("type");
            switch (type) {
                case "job", "pickup", "delivery" -> tasks.add(new Name(type, step.id()));
                case "break" -> step.id();
                case "start", "end" -> {}
                default -> throw step.fault("type", "must be start, job, pickup, delivery, break or end");
            }
            for (String forced : List.of("service_at", "service_after", "service_before")) {
                if (step.has(forced)) {
                    throw step.unsupported(forced, "it belongs to plan mode");
                }
            }
            step.done();
        }
        return tasks;
    }

    private Order job(Members job) {
        boolean oldKey = job.has("amount");
        if (oldKey && (job.has("delivery") || job.has("pickup"))) {
            throw job.fault("amount", "is the old name of delivery, and cannot stand beside delivery or pickup");
        }
        List<Long> delivery = job.amount(oldKey ? "amount" : "delivery", dimensions);
        return order(job, List.of(task(job, "job", job.amount("pickup", dimensions), delivery)));
    }

    private Order shipment(Members shipment) {
        List<Long> amount = shipment.amount("amount", dimensions);
        List<Long> nothing = Collections.nCopies(dimensions, 0L);
        Members pickup = shipment.child("pickup");
        Members delivery = shipment.child("delivery");
        List<Task> tasks =
                List.of(task(pickup, "pickup", amount, nothing), task(delivery, "delivery", nothing, amount));
        pickup.done();
        delivery.done();
        return order(shipment, tasks);
    }

    private static Order order(Members members, List<Task> tasks) {
        Order order = new Order(tasks, members.skills(), (int) members.whole("priority", 0, 100));
        members.done();
        return order;
    }

    private Task task(Members task, String type, List<Long> pickup, List<Long> delivery) {
        Name key = key(task, type);
        Site site = task.site("location");
        if (site == null) {
            throw task.fault("location", "or location_index is required");
        }
        Timing timing = new Timing(duration(task, "setup"), duration(task, "service"), task.windows());
        return new Task(key, task.text("description"), site, timing, pickup, delivery);
    }

    private long duration(Members task, String name) {
        long usual = task.whole(name, 0);
        Members perType = task.child(name + "_per_type");
        Set<Long> durations = new HashSet<>();
        vehicleTypes.forEach(type -> durations.add(perType.whole(type, usual)));
        if (durations.size() > 1) {
            throw task.unsupported(name + "_per_type", "a task takes the same time with every vehicle");
        }
        return durations.iterator().next();
    }

    private Name key(Members members, String type) {
        Name key = new Name(type, members.id());
        if (!keys.add(key)) {
            throw members.fault("id", "is a duplicate: there is already a " + key);
        }
        return key;
    }

    private static Map<String, Tables> matrices(Members root) {
        if (root.has("matrix")) {
            if (root.has("matrices")) {
                throw root.fault("matrix", "is the old form of matrices, and cannot stand beside it");
            }
            return Map.of(DEFAULT_PROFILE, new Tables(root.matrix("matrix"), null, null));
        }
        Members profiles = root.child("matrices");
        Map<String, Tables> matrices = new HashMap<>();
        for (String name : profiles.names()) {
            Members profile = profiles.child(name);
            Tables tables =
                    new Tables(profile.matrix("durations"), profile.matrix("distances"), profile.matrix("costs"));
            profile.done();
            if (tables.durations() == null && tables.distances() != null) {
                throw profile.fault("durations", "is required beside distances");
            }
            matrices.put(name, tables);
        }
        return matrices;
    }

    private static Options options(Members options) {
        if (options.flag("c")) {
            throw options.unsupported("c", "there is no plan mode");
        }
        int cores = Runtime.getRuntime().availableProcessors();
        Options read = new Options(
                options.flag("g"),
                (int) Math.max(1, Math.min(cores, options.whole("t", cores))),
                (int) options.whole("x", DEEPEST_EXPLORATION, DEEPEST_EXPLORATION),
                options.number("l", Input.LARGEST, 0, Input.LARGEST));
        options.done();
        return read;
    }
}
