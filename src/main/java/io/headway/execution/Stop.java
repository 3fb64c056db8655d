package io.headway.execution;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.headway.fleet.Amounts;
import io.headway.travel.Location;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A leg and what is done at its end.
 *
 * @param task the pickup or delivery that is made here; absent at a break or a return
 * @param km the length of the leg
 * @param load what the vehicle carries afterwards
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Stop(
        String id,
        Kind kind,
        @JsonUnwrapped @Nullable TaskRef task,
        Location location,
        @JsonUnwrapped Times times,
        double km,
        Amounts load,
        @JsonUnwrapped State state) {

    /** What is done at a stop. */
    public enum Kind {
        @JsonProperty("pickup")
        PICKUP,
        @JsonProperty("delivery")
        DELIVERY,
        @JsonProperty("lunch")
        LUNCH,
        /** A night, days off or the time between shifts. */
        @JsonProperty("night")
        NIGHT,
        /** A pause from driving. One of no length marks where the vehicle turned or broke down. */
        @JsonProperty("break")
        BREAK,
        @JsonProperty("return")
        RETURN
    }

    /** How far a stop has come. */
    public enum Progress {
        @JsonProperty("planned")
        PLANNED,
        @JsonProperty("departed")
        DEPARTED,
        @JsonProperty("arrived")
        ARRIVED,
        /** Done by the clock, or because a later stop was reported. An event can still say otherwise. */
        @JsonProperty("presumed")
        PRESUMED,
        @JsonProperty("completed")
        COMPLETED,
        @JsonProperty("failed")
        FAILED
    }

    /** When the vehicle sets off from the stop before, gets here, begins and is finished. */
    public record Times(Instant leaveAt, Instant arrival, Instant start, Instant end) {
        /** Times that would run backwards are moved up to the one before. */
        public Times {
            arrival = Instants.later(leaveAt, arrival);
            start = Instants.later(arrival, start);
            end = Instants.later(start, end);
        }

        public static Times at(Instant moment) {
            return new Times(moment, moment, moment, moment);
        }

        public Duration driving() {
            return Duration.between(leaveAt, arrival);
        }

        public Duration stay() {
            return Duration.between(start, end);
        }

        public Times noLaterThan(Instant limit) {
            return new Times(
                    Instants.earlier(leaveAt, limit),
                    Instants.earlier(arrival, limit),
                    Instants.earlier(start, limit),
                    Instants.earlier(end, limit));
        }
    }

    /**
     * How a stop is faring.
     *
     * @param overdue an event that was due has not come
     * @param risk the rule that the stop will break, or {@link #BREAKDOWN}
     */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record State(
            Progress progress,
            Duration lateBy,
            boolean overdue,
            @Nullable String risk) {
        public static final State PLANNED = new State(Progress.PLANNED, Duration.ZERO, false, null);
        public static final String LATE = "window";
        public static final String BREAKDOWN = "breakdown";

        @JsonProperty
        public boolean atRisk() {
            return risk != null;
        }
    }

    /** The pickups and deliveries among some stops, in their order. */
    public static List<TaskRef> tasks(List<Stop> stops) {
        return stops.stream().map(Stop::task).filter(Objects::nonNull).toList();
    }

    public @Nullable String request() {
        return task == null ? null : task.request();
    }

    public Instant leaveAt() {
        return times.leaveAt();
    }

    public Instant arrival() {
        return times.arrival();
    }

    public Instant start() {
        return times.start();
    }

    public Instant end() {
        return times.end();
    }

    public Progress progress() {
        return state.progress();
    }

    public Duration lateBy() {
        return state.lateBy();
    }

    /** Whether it is a pickup or a delivery. */
    public boolean serves() {
        return task != null;
    }

    public boolean rests() {
        return task == null && kind != Kind.RETURN;
    }

    /** Whether the vehicle drives to get here. */
    public boolean moves() {
        return km > 0 || times.arrival().isAfter(times.leaveAt());
    }

    /** Whether it may be a pause in mid-leg, so that the vehicle is in truth on its way to the stop after it. */
    public boolean interruptsLeg() {
        return kind == Kind.BREAK && moves() && !times.stay().isZero();
    }

    public Stop withTimes(Times others) {
        return new Stop(id, kind, task, location, others, km, load, state);
    }

    public Stop withLoad(Amounts other) {
        return new Stop(id, kind, task, location, times, km, other, state);
    }

    public Stop withState(State other) {
        return new Stop(id, kind, task, location, times, km, load, other);
    }

    public Stop withProgress(Progress progress) {
        return withState(new State(progress, state.lateBy(), false, state.risk()));
    }

    public Stop withRisk(@Nullable String risk) {
        return withState(new State(state.progress(), state.lateBy(), state.overdue(), risk));
    }

    public Stop markedOverdue() {
        return withState(new State(state.progress(), state.lateBy(), true, state.risk()));
    }
}
