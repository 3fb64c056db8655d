package io.headway.exchange.vroom;

import io.headway.engine.model.Matrix;
import io.headway.exchange.vroom.Input.Driving;
import io.headway.exchange.vroom.Input.Pause;
import io.headway.exchange.vroom.Input.Site;
import io.headway.exchange.vroom.Input.Task;
import io.headway.exchange.vroom.Input.Truck;
import io.headway.exchange.vroom.Timetable.Step;
import io.headway.travel.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Writes one route. Its sums are taken over whole seconds, so that they agree with the times of its steps. */
final class RouteWriter {
    private final Truck truck;
    private final List<Task> tasks;
    private final Network network;
    private final Network.Legs legs;
    private final List<Site> sites = new ArrayList<>();
    private final int[] places;
    private final long[] load;
    private long duration;
    private long setup;
    private long service;
    private long waiting;

    RouteWriter(Truck truck, List<Task> tasks, Network network) {
        this.truck = truck;
        this.tasks = tasks;
        this.network = network;
        legs = network.legs(truck);
        sites.add(Objects.requireNonNullElse(truck.shift().start(), tasks.get(0).site()));
        tasks.forEach(task -> sites.add(task.site()));
        sites.add(Objects.requireNonNullElse(truck.shift().end(), sites.get(tasks.size())));
        places = sites.stream().mapToInt(network::placeOf).toArray();
        places[0] = network.placeOf(truck.shift().start());
        load = new long[truck.capacity().size()];
        tasks.stream().filter(task -> task.key().type().equals("job")).forEach(task -> add(load, task.delivery(), 1));
    }

    List<Location> waypoints() {
        return sites.stream().map(site -> Network.coordinates(site, "option g")).toList();
    }

    ObjectNode write(int priority) {
        ObjectNode route = JsonNodeFactory.instance.objectNode().put("vehicle", truck.id());
        ArrayNode steps = steps();
        long distance = sum(legs.metres());
        route.put("cost", cost(distance));
        describe(route, truck.description());
        long[] delivered = new long[load.length];
        long[] collected = new long[load.length];
        tasks.forEach(task -> add(delivered, task.delivery(), 1));
        tasks.forEach(task -> add(collected, task.pickup(), 1));
        putAmount(route, "delivery", delivered);
        putAmount(route, "amount", delivered);
        putAmount(route, "pickup", collected);
        route.put("setup", setup).put("service", service).put("duration", duration);
        route.put("waiting_time", waiting).put("priority", priority);
        if (network.withDistances()) {
            route.put("distance", distance);
        }
        route.set("steps", steps).putArray("violations");
        return route;
    }

    private ArrayNode steps() {
        ArrayNode written = JsonNodeFactory.instance.arrayNode();
        long travelledBeforeLeg = 0;
        for (Step step : new Timetable(truck, tasks, places, legs).steps()) {
            Step previous = step.previous();
            long arrival = step.arrival() / Clock.PER_SECOND;
            long stepSetup = step.setup() / Clock.PER_SECOND;
            long stepService = (step.end() - step.begin() - step.setup()) / Clock.PER_SECOND;
            long stepWaiting = step.begin() / Clock.PER_SECOND - arrival;
            duration += previous == null ? 0 : arrival - previous.end() / Clock.PER_SECOND;
            setup += stepSetup;
            service += stepService;
            waiting += stepWaiting;
            ObjectNode json = identify(written.addObject(), step);
            json.put("setup", stepSetup).put("service", stepService).put("waiting_time", stepWaiting);
            putAmount(json, "load", load);
            json.put("arrival", arrival).put("duration", duration).putArray("violations");
            long travelled = previous == null ? 0 : travelledBeforeLeg + metresOfLeg(step);
            travelledBeforeLeg = step.pause() == null ? travelled : travelledBeforeLeg;
            if (network.withDistances()) {
                json.put("distance", travelled);
            }
        }
        return written;
    }

    /** Names a step, and loads and unloads what it does. */
    private ObjectNode identify(ObjectNode json, Step step) {
        Pause pause = step.pause();
        if (pause != null) {
            return describe(json.put("type", "break"), pause.description()).put("id", pause.id());
        }
        if (step.previous() == null) {
            return locate(json.put("type", "start"), sites.get(0));
        }
        if (step.leg() == tasks.size()) {
            return locate(json.put("type", "end"), sites.get(sites.size() - 1));
        }
        Task task = tasks.get(step.leg());
        add(load, task.pickup(), 1);
        add(load, task.delivery(), -1);
        return task(json, task).put("job", task.key().id());
    }

    /** A break is as far along its leg as the share of the driving that is done. */
    private long metresOfLeg(Step step) {
        Matrix metres = legs.metres();
        int from = places[step.leg()];
        int to = places[step.leg() + 1];
        double driving = (double) legs.seconds().get(from, to) * truck.driving().pace();
        double share = step.drivingLeft() == 0 ? 1 : 1 - step.drivingLeft() / driving;
        return metres == null ? 0 : Math.round(share * metres.get(from, to));
    }

    private long cost(long distance) {
        Driving driving = truck.driving();
        if (legs.costs() != null) {
            return driving.fixed() + sum(legs.costs());
        }
        return driving.fixed()
                + Math.round((double) duration * driving.perHour() / 3600 + (double) distance * driving.perKm() / 1000);
    }

    private long sum(@Nullable Matrix matrix) {
        long sum = 0;
        for (int leg = 0; matrix != null && leg < places.length - 1; leg++) {
            sum += matrix.get(places[leg], places[leg + 1]);
        }
        return sum;
    }

    static ObjectNode task(ObjectNode json, Task task) {
        describe(json.put("type", task.key().type()), task.description());
        return locate(json, task.site()).put("id", task.key().id());
    }

    static void putAmount(ObjectNode json, String name, long[] amount) {
        if (amount.length > 0) {
            ArrayNode numbers = json.putArray(name);
            for (long number : amount) {
                numbers.add(number);
            }
        }
    }

    private static ObjectNode describe(ObjectNode json, String description) {
        return description.isEmpty() ? json : json.put("description", description);
    }

    private static ObjectNode locate(ObjectNode json, Site site) {
        Location location = site.location();
        if (location != null) {
            json.putArray("location").add(location.lon()).add(location.lat());
        }
        return site.index() == null ? json : json.put("location_index", site.index());
    }

    private static void add(long[] sum, List<Long> amount, int sign) {
        for (int d = 0; d < sum.length; d++) {
            sum[d] += sign * amount.get(d);
        }
    }
}
