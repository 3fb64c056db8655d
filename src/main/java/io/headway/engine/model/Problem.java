package io.headway.engine.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Vehicles and requests, with dense indices. Stops are numbered request by request, in each request's order. All
 * vehicles' matrices cover the same places.
 */
public final class Problem {
    /** The tier of a request that states its own penalty. */
    public static final int PRICED = -1;

    private final List<Vehicle> vehicles;
    private final List<Request> requests;
    private final Policy policy;
    private final Stop[] stops;
    private final int[] firstStop;
    private final int[] requestOf;
    private final int[] tier;
    private final int tiers;
    private final int dimensions;
    private final int[] classOf;
    private final int classes;

    public Problem(List<Vehicle> vehicles, List<Request> requests, Policy policy) {
        this.vehicles = List.copyOf(vehicles);
        this.requests = List.copyOf(requests);
        this.policy = policy;
        stops = requests.stream().flatMap(request -> request.stops().stream()).toArray(Stop[]::new);
        firstStop = new int[requests.size() + 1];
        requestOf = new int[stops.length];
        for (int r = 0; r < requests.size(); r++) {
            firstStop[r + 1] = firstStop[r] + requests.get(r).stops().size();
            Arrays.fill(requestOf, firstStop[r], firstStop[r + 1], r);
        }
        List<Integer> levels = requests.stream()
                .filter(request -> request.penalty() == null)
                .map(Request::priority)
                .distinct()
                .sorted(Comparator.reverseOrder())
                .toList();
        tiers = levels.size();
        tier = requests.stream()
                .mapToInt(request -> request.penalty() == null ? levels.indexOf(request.priority()) : PRICED)
                .toArray();
        dimensions = requests.stream()
                .mapToInt(request -> request.peakLoad().dimensions())
                .max()
                .orElse(0);
        classOf = classify();
        classes = Arrays.stream(classOf).max().orElse(-1) + 1;
    }

    /** Vehicles are of one class if they differ only in their truck, and nothing refers to that truck. */
    private int[] classify() {
        Set<Integer> singledOut = new HashSet<>();
        Set<Integer> seen = new HashSet<>();
        for (Vehicle vehicle : vehicles) {
            if (!seen.add(vehicle.truck()) || vehicle.start().underWay()) {
                singledOut.add(vehicle.truck());
            }
        }
        for (Request request : requests) {
            singledOut.add(request.pinnedTruck());
            if (policy.changePenalty() > 0) {
                singledOut.add(request.standingTruck());
            }
        }
        Map<Object, Integer> numbers = new HashMap<>();
        int[] result = new int[vehicles.size()];
        for (int v = 0; v < result.length; v++) {
            Vehicle vehicle = vehicles.get(v);
            Object key = singledOut.contains(vehicle.truck())
                    ? (Object) v
                    : vehicle.toBuilder(0).build();
            result[v] = numbers.computeIfAbsent(key, unused -> numbers.size());
        }
        return result;
    }

    public List<Vehicle> vehicles() {
        return vehicles;
    }

    public List<Request> requests() {
        return requests;
    }

    public Policy policy() {
        return policy;
    }

    public Vehicle vehicle(int vehicle) {
        return vehicles.get(vehicle);
    }

    public Request request(int request) {
        return requests.get(request);
    }

    public Stop stop(int stop) {
        return stops[stop];
    }

    public int stopCount() {
        return stops.length;
    }

    /** Whether some request has more than one stop. */
    public boolean hasPairs() {
        return stops.length > requests.size();
    }

    public int firstStop(int request) {
        return firstStop[request];
    }

    public int lastStop(int request) {
        return firstStop[request + 1] - 1;
    }

    public int requestOf(int stop) {
        return requestOf[stop];
    }

    /** How many dimensions of capacity the requests use. */
    public int dimensions() {
        return dimensions;
    }

    /** The rank of a request's priority, 0 for the highest, or {@link #PRICED}. */
    public int tier(int request) {
        return tier[request];
    }

    public int tiers() {
        return tiers;
    }

    /** The stated penalty of a request, or zero for one that has a tier. */
    public double penalty(int request) {
        Double penalty = requests.get(request).penalty();
        return penalty == null ? 0 : penalty;
    }

    /** Vehicles of one class are interchangeable. Classes are numbered from zero. */
    public int classOf(int vehicle) {
        return classOf[vehicle];
    }

    public int classes() {
        return classes;
    }

    /** Whether pins, features and loading at the depot allow this pair. Size and time are not looked at. */
    public boolean allows(int vehicle, int request) {
        Vehicle v = vehicles.get(vehicle);
        Request r = requests.get(request);
        if (r.pinnedTruck() != Request.ANY_TRUCK && r.pinnedTruck() != v.truck()) {
            return false;
        }
        return r.carried()
                || (v.features().containsAll(r.requires())
                        && !(r.loadedAtStart() && v.start().underWay()));
    }

    /** What the objective adds for serving a request with this vehicle. */
    public double changePenalty(int vehicle, int request) {
        int standing = requests.get(request).standingTruck();
        return standing == Request.ANY_TRUCK || standing == vehicle(vehicle).truck() ? 0 : policy.changePenalty();
    }

    /** The vehicle that has a carried request on board. */
    public int carrier(int request) {
        for (int v = 0; v < vehicles.size(); v++) {
            if (vehicles.get(v).truck() == requests.get(request).pinnedTruck()) {
                return v;
            }
        }
        throw new IllegalArgumentException("Request " + request + " is carried by a truck that is not in the problem");
    }

    /** The virtual request of a vehicle: the requests that it has on board. */
    public List<Integer> carriedBy(int vehicle) {
        int truck = vehicle(vehicle).truck();
        List<Integer> carried = new ArrayList<>();
        for (int r = 0; r < requests.size(); r++) {
            if (requests.get(r).carried() && requests.get(r).pinnedTruck() == truck) {
                carried.add(r);
            }
        }
        return carried;
    }
}
