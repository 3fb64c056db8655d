package io.headway.planning.run;

import io.headway.api.Actor;
import io.headway.api.Refusal;
import io.headway.fleet.Fleet;
import io.headway.fleet.Fleets;
import io.headway.planning.node.Signals;
import io.headway.planning.run.Run.Status;
import io.headway.planning.run.Run.Trigger;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/**
 * Every step in the life of a run, each under its fleet's lock. Only the oldest unfinished run of a fleet has a task
 * with the scheduler, which is why a fleet's runs go one at a time and in order.
 */
@Service
@Transactional
public class RunQueue {
    static final int MOST_QUEUED = 10;

    /** A run that has outlived this many nodes may be what kills them. */
    private static final int MOST_ATTEMPTS = 3;

    private final RunRepository runs;
    private final Fleets fleets;
    private final Tasks tasks;
    private final Signals signals;
    private final ApplicationEventPublisher events;
    private final Clock clock;

    RunQueue(
            RunRepository runs,
            Fleets fleets,
            Tasks tasks,
            Signals signals,
            ApplicationEventPublisher events,
            Clock clock) {
        this.runs = runs;
        this.fleets = fleets;
        this.tasks = tasks;
        this.signals = signals;
        this.events = events;
        this.clock = clock;
    }

    /** A node's right to one attempt at a run. It lapses when another node takes the run. */
    public record Claim(String fleet, Run run) {}

    public Run request(String fleetId, RunRequest options) {
        Fleet fleet = hold(fleetId);
        if (queued(fleetId).size() >= MOST_QUEUED) {
            throw Refusal.tooMany(
                    "The fleet has reached its limit of " + MOST_QUEUED + " queued runs. Wait, or stop one.");
        }
        return add(fleet, Trigger.MANUAL, options, Duration.ZERO);
    }

    /** Queues a run unless one is waiting already: that one will see whatever called for this one. */
    void trigger(String fleetId, Trigger trigger, Duration delay) {
        Fleet fleet = hold(fleetId);
        if (queued(fleetId).isEmpty()) {
            add(fleet, trigger, RunRequest.DEFAULTS, delay);
        }
    }

    /** Cancels a queued run, tells a running one to end with its best plan, and leaves an ended one as it is. */
    public Run stop(String fleet, UUID id) {
        hold(fleet);
        RunEntity run = runs.findByFleetIdAndId(fleet, id).orElseThrow(() -> Refusal.notFound("run", id));
        if (run.status() == Status.QUEUED) {
            run.end(Status.CANCELLED, null, now());
            return changed(run);
        }
        if (run.status() == Status.RUNNING) {
            run.requestStop();
        }
        return run.toRun();
    }

    /** Empty if there is nothing to solve: the run has ended, or went with its fleet. */
    public Optional<Claim> claim(UUID id, String node) {
        RunEntity run = locked(id).filter(found -> !found.status().ended()).orElse(null);
        if (run == null) {
            return Optional.empty();
        }
        if (run.attempt() >= MOST_ATTEMPTS) {
            run.end(Status.FAILED, "It was begun " + MOST_ATTEMPTS + " times, and each time its node was lost.", now());
            changed(run);
            return Optional.empty();
        }
        run.start(node, now());
        return Optional.of(new Claim(run.fleet(), changed(run)));
    }

    /** Stores the plan and ends the run in one transaction. With a lapsed claim it does neither, and is empty. */
    public Optional<Run> succeed(Claim claim, Supplier<Outcome> store) {
        if (held(claim).isEmpty()) {
            return Optional.empty();
        }
        Outcome outcome = store.get();
        RunEntity run = runs.findById(claim.run().id()).orElseThrow();
        run.succeed(outcome, now());
        return Optional.of(changed(run));
    }

    public Optional<Run> fail(Claim claim, String why) {
        return held(claim).map(run -> {
            run.end(Status.FAILED, why, now());
            return changed(run);
        });
    }

    /** Gives the fleet's next run its task, if it lacks one, as after a restore. */
    public void resume(String fleet) {
        hold(fleet);
        scheduleNext(fleet);
    }

    private Run add(Fleet fleet, Trigger trigger, RunRequest options, Duration delay) {
        Instant now = now();
        RunRequest complete = options.withDefaultsOf(fleet.settings().planning());
        RunEntity.Order order =
                new RunEntity.Order(trigger, complete, Actor.current().name(), now, now.plus(delay));
        return changed(runs.save(new RunEntity(fleet.id(), runs.lastNumber(fleet.id()) + 1, order)));
    }

    private Run changed(RunEntity entity) {
        runs.flush();
        scheduleNext(entity.fleet());
        Run run = entity.toRun();
        signals.send(Run.topic(run.id()));
        events.publishEvent(new RunChanged(entity.fleet(), run));
        return run;
    }

    private void scheduleNext(String fleet) {
        runs.unfinished(fleet).stream().findFirst().ifPresent(next -> tasks.solve(next.id(), next.dueAt()));
    }

    private List<RunEntity> queued(String fleet) {
        return runs.unfinished(fleet).stream()
                .filter(run -> run.status() == Status.QUEUED)
                .toList();
    }

    private Optional<RunEntity> held(Claim claim) {
        return locked(claim.run().id())
                .filter(run -> run.status() == Status.RUNNING
                        && run.attempt() == claim.run().attempts());
    }

    private Optional<RunEntity> locked(UUID id) {
        return runs.fleetOf(id).flatMap(fleets::hold).flatMap(fleet -> runs.findById(id));
    }

    private Fleet hold(String fleet) {
        return fleets.hold(fleet).orElseThrow(() -> Refusal.notFound("fleet", fleet));
    }

    private Instant now() {
        return clock.instant().truncatedTo(ChronoUnit.MILLIS);
    }
}
