package io.headway.execution;

import static java.util.Objects.requireNonNull;

import io.headway.fleet.Amounts;
import io.headway.request.Request;
import io.headway.request.Task;
import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The stretch of a route from a first departure to the return, and what is on board.
 *
 * @param number how many trips the vehicle has finished
 * @param startedAt absent while the vehicle has not set off
 * @param depot the one that it uses, if it has a choice
 * @param cargo the requests that it has begun and not finished, by id
 * @param leftover goods whose delivery failed, which ride along until the trip ends
 */
public record Trip(
        int number, @Nullable Instant startedAt, @Nullable String depot, Map<String, Cargo> cargo, Amounts leftover) {

    public static final Trip FIRST = new Trip(0, null, null, Map.of(), Amounts.NONE);

    /**
     * A request on board.
     *
     * @param delivered how many of its deliveries are behind it
     * @param spoiled one of them failed for good, so the request will end as failed
     */
    public record Cargo(Instant since, int delivered, boolean spoiled) {}

    public Trip {
        cargo = Collections.unmodifiableMap(new TreeMap<>(cargo));
    }

    /** Whether a request's goods come from the depot, and so are on board from the start of its trip. */
    public static boolean loadsAtDepot(Request request) {
        return request.pickup() == null
                && request.totalLoad().byName().values().stream().anyMatch(amount -> amount.signum() > 0);
    }

    public boolean underWay() {
        return startedAt != null;
    }

    /** Sets off for the first of these stops, with the depot's goods for all of them up to the return. */
    public Trip departed(List<Stop> ahead, Map<String, Request> requests) {
        if (underWay()) {
            return this;
        }
        Instant departure = ahead.get(0).leaveAt();
        Map<String, Cargo> loaded = new HashMap<>(cargo);
        ahead.stream()
                .takeWhile(stop -> stop.kind() != Stop.Kind.RETURN)
                .map(Stop::request)
                .filter(id -> id != null && loadsAtDepot(requireNonNull(requests.get(id))))
                .forEach(id -> loaded.putIfAbsent(id, new Cargo(departure, 0, false)));
        return new Trip(number, departure, depot, loaded, leftover);
    }

    /** The trip once a stop has been made. */
    public Trip after(Stop stop, Map<String, Request> requests) {
        TaskRef task = stop.task();
        if (task == null) {
            return stop.kind() == Stop.Kind.RETURN ? ended() : this;
        }
        Cargo before = cargo.getOrDefault(task.request(), new Cargo(stop.end(), 0, false));
        Integer delivery = task.delivery();
        if (delivery == null) {
            return with(task.request(), before);
        }
        boolean last = delivery + 1
                == requireNonNull(requests.get(task.request())).deliveries().size();
        return with(task.request(), last ? null : new Cargo(before.since(), delivery + 1, before.spoiled()));
    }

    public Trip ended() {
        return new Trip(number + 1, null, depot, Map.of(), Amounts.NONE);
    }

    /** With a request put on board, or with null taken off. */
    public Trip with(String request, @Nullable Cargo state) {
        Map<String, Cargo> changed = new HashMap<>(cargo);
        changed.compute(request, (id, old) -> state);
        return new Trip(number, startedAt, depot, changed, leftover);
    }

    public Trip withLeftover(Amounts more) {
        return new Trip(number, startedAt, depot, cargo, leftover.plus(more));
    }

    public Trip from(@Nullable String otherDepot) {
        return new Trip(number, startedAt, otherDepot, cargo, leftover);
    }

    /** Everything on board. */
    public Amounts load(Map<String, Request> requests) {
        Amounts load = leftover;
        for (Map.Entry<String, Cargo> entry : cargo.entrySet()) {
            Request request = requireNonNull(requests.get(entry.getKey()));
            load = load.plus(remainingLoad(request, entry.getValue().delivered()));
        }
        return load;
    }

    public static Amounts remainingLoad(Request request, int delivered) {
        return request.deliveries().isEmpty()
                ? request.totalLoad()
                : request.deliveries().stream().skip(delivered).map(Task::load).reduce(Amounts.NONE, Amounts::plus);
    }
}
