package io.headway.planning.run;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.headway.api.Json;
import io.headway.engine.Strategy;
import io.headway.planning.run.Run.Status;
import io.headway.planning.run.Run.Trigger;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A run's row. It is changed only under its fleet's lock. */
@Entity
@Table(name = "run")
class RunEntity {
    /** Who or what calls for a run, when, and for when. */
    record Order(Trigger trigger, RunRequest options, String requestedBy, Instant createdAt, Instant dueAt) {}

    @Id
    private UUID id;

    private String fleetId;
    private long number;

    @Enumerated(EnumType.STRING)
    private Status status;

    @Enumerated(EnumType.STRING)
    private Trigger cause;

    private String options;
    private String requestedBy;
    private Instant createdAt;
    private Instant dueAt;
    private @Nullable Instant startedAt;
    private @Nullable Instant endedAt;
    private int attempt;
    private @Nullable String node;
    private boolean stopRequested;
    private @Nullable UUID planId;
    private @Nullable Double objective;
    private @Nullable Double lowerBound;
    private boolean accepted;
    private @Nullable String note;

    protected RunEntity() {}

    RunEntity(String fleet, long number, Order order) {
        this.id = UUID.randomUUID();
        this.fleetId = fleet;
        this.number = number;
        this.status = Status.QUEUED;
        this.cause = order.trigger();
        this.options = Json.write(order.options());
        this.requestedBy = order.requestedBy();
        this.createdAt = order.createdAt();
        this.dueAt = order.dueAt();
    }

    UUID id() {
        return id;
    }

    String fleet() {
        return fleetId;
    }

    Status status() {
        return status;
    }

    Instant dueAt() {
        return dueAt;
    }

    int attempt() {
        return attempt;
    }

    void start(String onNode, Instant now) {
        status = Status.RUNNING;
        node = onNode;
        startedAt = now;
        attempt++;
    }

    void requestStop() {
        stopRequested = true;
    }

    void succeed(Outcome outcome, Instant now) {
        planId = outcome.plan();
        objective = outcome.objective();
        lowerBound = outcome.lowerBound();
        accepted = outcome.accepted();
        end(Status.SUCCEEDED, outcome.note(), now);
    }

    void end(Status last, @Nullable String why, Instant now) {
        status = last;
        note = why;
        endedAt = now;
    }

    Run toRun() {
        RunRequest asked = Json.read(options, RunRequest.class);
        return new Run(
                id,
                number,
                status,
                cause,
                requestedBy,
                requireNonNull(asked.timeLimit()),
                asked.accept(),
                asked.capacityTomorrow(),
                requireNonNullElse(asked.strategy(), Strategy.AUTO.label()),
                requireNonNullElse(asked.seed(), number),
                createdAt,
                startedAt,
                endedAt,
                attempt,
                node,
                stopRequested,
                planId,
                objective,
                lowerBound,
                accepted,
                status == Status.FAILED ? null : note,
                status == Status.FAILED ? note : null);
    }
}
