package io.headway.exchange.vroom;

import io.headway.travel.Location;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A VROOM problem as it was given, in seconds and metres. */
record Input(List<Truck> trucks, List<Order> orders, Map<String, Tables> matrices, Options options) {
    /** The largest number that the format takes. It also stands for no limit. */
    static final long LARGEST = 0xFFFF_FFFFL;

    /** A place, known by its coordinates, by its row of the matrices, or by both. */
    record Site(@Nullable Location location, @Nullable Integer index) {
        /** Equal for sites that are one place. */
        Object identity() {
            return index == null ? this : index;
        }
    }

    /** A window, with both ends included. */
    record Span(long from, long until) {
        static final Span ALWAYS = new Span(0, LARGEST);
    }

    /** A time that something takes, and the windows in which it may begin, in order and apart. */
    record Timing(long setup, long service, List<Span> windows) {}

    /** A job, or one half of a shipment. */
    record Task(Name key, String description, Site site, Timing timing, List<Long> pickup, List<Long> delivery) {}

    /** Names a task: ids are unique only within a type. */
    record Name(String type, BigInteger id) {
        @Override
        public String toString() {
            return type + " " + id;
        }
    }

    /** A job, or a shipment with its two tasks. */
    record Order(List<Task> tasks, Set<String> skills, int priority) {
        boolean isJob() {
            return tasks.size() == 1;
        }
    }

    /** A driver's break. */
    record Pause(BigInteger id, String description, Timing timing) {}

    /** A vehicle, with the tasks of its initial route as {@code steps}. */
    record Truck(
            BigInteger id,
            String description,
            Shift shift,
            Driving driving,
            List<Long> capacity,
            Set<String> skills,
            Caps caps,
            List<Name> steps) {}

    /** Where and when a vehicle works. Its breaks are in the order in which it takes them. */
    record Shift(@Nullable Site start, @Nullable Site end, Span hours, List<Pause> pauses) {}

    /**
     * How a vehicle drives, and at what price.
     *
     * @param pace the hundredths of a second that it takes for each second of the matrix
     */
    record Driving(String profile, int pace, long fixed, long perHour, long perKm) {
        static final long DEFAULT_PER_HOUR = 3600;
    }

    /** Limits on a route. */
    record Caps(long tasks, long travelTime, long distance) {}

    /** One profile's matrices. */
    record Tables(
            @Nullable List<long[]> durations,
            @Nullable List<long[]> distances,
            @Nullable List<long[]> costs) {
        static final Tables NONE = new Tables(null, null, null);
    }

    /** The options that vroom-express takes in the body. */
    record Options(boolean geometry, int threads, int exploration, double limitSeconds) {}

    List<Task> tasks() {
        return orders.stream().flatMap(order -> order.tasks().stream()).toList();
    }

    List<Site> sites() {
        Stream<Site> ends = trucks.stream()
                .map(Truck::shift)
                .flatMap(shift -> Stream.concat(Stream.ofNullable(shift.start()), Stream.ofNullable(shift.end())));
        return Stream.concat(ends, tasks().stream().map(Task::site)).toList();
    }

    int dimensions() {
        return trucks.get(0).capacity().size();
    }
}
