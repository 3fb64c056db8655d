package io.headway.request;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.headway.api.Checks;
import io.headway.fleet.Amounts;
import io.headway.fleet.TimeWindow;
import io.headway.travel.Location;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The work at one place: a pickup or a delivery.
 *
 * @param setupTime spent once for consecutive stops at one place
 * @param windows when service may start, in order and apart; always if there are none
 * @param load what is delivered, or what is picked up if the request has no deliveries
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Task(
        @JsonProperty(required = true) Location location,
        Duration serviceTime,
        Duration setupTime,
        List<TimeWindow> windows,
        @Nullable Preferred preferred,
        Amounts load) {

    /** A soft window, with the price of starting an hour outside it. An end that is not given is far away. */
    public record Preferred(Instant from, Instant until, double earlyPerHour, double latePerHour) {
        public Preferred {
            TimeWindow window = new TimeWindow(from, until);
            from = window.from();
            until = window.until();
            Checks checks = new Checks();
            checks.range("earlyPerHour", earlyPerHour, 0, 1e6);
            checks.range("latePerHour", latePerHour, 0, 1e6);
            checks.done();
        }
    }

    public Task {
        Checks checks = new Checks();
        checks.required("location", location);
        serviceTime = requireNonNullElse(serviceTime, Duration.ZERO);
        setupTime = requireNonNullElse(setupTime, Duration.ZERO);
        windows = TimeWindow.merged(checks.atMost("windows", windows, 100));
        load = requireNonNullElse(load, Amounts.NONE);
        checks.range("serviceTime", serviceTime, Duration.ZERO, Duration.ofDays(1));
        checks.range("setupTime", setupTime, Duration.ZERO, Duration.ofDays(1));
        checks.done();
    }

    /** A task that takes no time, is always open and has no load. */
    public static Task at(Location location) {
        return new Task(location, Duration.ZERO, Duration.ZERO, List.of(), null, Amounts.NONE);
    }

    public Task withServiceTime(Duration other) {
        return new Task(location, other, setupTime, windows, preferred, load);
    }

    public Task withSetupTime(Duration other) {
        return new Task(location, serviceTime, other, windows, preferred, load);
    }

    public Task withWindows(List<TimeWindow> others) {
        return new Task(location, serviceTime, setupTime, others, preferred, load);
    }

    public Task withWindow(Instant from, Instant until) {
        return withWindows(List.of(new TimeWindow(from, until)));
    }

    public Task withPreferred(@Nullable Preferred other) {
        return new Task(location, serviceTime, setupTime, windows, other, load);
    }

    public Task withLoad(Amounts other) {
        return new Task(location, serviceTime, setupTime, windows, preferred, other);
    }
}
