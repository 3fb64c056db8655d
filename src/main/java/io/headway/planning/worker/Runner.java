package io.headway.planning.worker;

import io.headway.api.Actor;
import io.headway.api.Refusal;
import io.headway.engine.Settings;
import io.headway.engine.Strategy;
import io.headway.fleet.Fleets;
import io.headway.fleet.PlanningSettings;
import io.headway.planning.Plan;
import io.headway.planning.Proposal;
import io.headway.planning.RunOptions;
import io.headway.planning.run.Outcome;
import io.headway.planning.run.Run;
import io.headway.planning.run.RunQueue;
import io.headway.planning.run.RunQueue.Claim;
import io.headway.planning.run.RunRecords;
import io.headway.planning.solve.Planner;
import io.headway.planning.store.Plans;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.dao.TransientDataAccessException;
import org.springframework.stereotype.Component;
import org.springframework.transaction.CannotCreateTransactionException;

/** Carries out one run: a snapshot, the solver with no transaction open, and the plan stored under the claim. */
@Component
class Runner {
    private static final Logger log = LoggerFactory.getLogger(Runner.class);

    private final RunQueue queue;
    private final RunRecords records;
    private final Plans plans;
    private final Fleets fleets;
    private final Cores cores;
    private final RunMetrics metrics;

    Runner(RunQueue queue, RunRecords records, Plans plans, Fleets fleets, Cores cores, RunMetrics metrics) {
        this.queue = queue;
        this.records = records;
        this.plans = plans;
        this.fleets = fleets;
        this.cores = cores;
        this.metrics = metrics;
    }

    /** Throws if the database is away, so that the scheduler tries again. */
    void execute(UUID id, String node) {
        try (Actor.Scope unused = new Actor(Actor.SERVICE.name(), "run " + id).enter()) {
            queue.claim(id, node).ifPresent(this::execute);
        }
    }

    private void execute(Claim claim) {
        MDC.put("fleet", claim.fleet());
        MDC.put("run", claim.run().id().toString());
        try {
            log.info(
                    "Run {} begins, attempt {}",
                    claim.run().number(),
                    claim.run().attempts());
            attempt(claim)
                    .ifPresentOrElse(
                            run -> {
                                metrics.ended(claim.fleet(), run);
                                log.info(
                                        "Run {} has {}",
                                        run.number(),
                                        run.status().name().toLowerCase(Locale.ROOT));
                            },
                            () -> log.warn(
                                    "Run {} is no longer this node's, and its plan is dropped",
                                    claim.run().number()));
        } finally {
            MDC.remove("fleet");
            MDC.remove("run");
        }
    }

    private Optional<Run> attempt(Claim claim) {
        try {
            Proposal proposal = solve(claim);
            Optional<Run> ended = queue.succeed(claim, () -> store(claim, proposal));
            ended.ifPresent(run -> metrics.planned(claim.fleet(), proposal.plan()));
            return ended;
        } catch (CannotCreateTransactionException
                | DataAccessResourceFailureException
                | TransientDataAccessException e) {
            throw e;
        } catch (Refusal refusal) {
            return queue.fail(claim, refusal.document().detail());
        } catch (OutOfMemoryError e) {
            log.error("Run {} ran out of memory", claim.run().number(), e);
            return queue.fail(claim, "The node ran out of memory. Give it a larger heap, or shorten the horizon.");
        } catch (RuntimeException | AssertionError | StackOverflowError | LinkageError e) {
            log.error("Run {} failed", claim.run().number(), e);
            return queue.fail(
                    claim,
                    "A fault in Headway ended the run; the log has it under the run's id. The routes are unchanged.");
        }
    }

    private Proposal solve(Claim claim) {
        Run run = claim.run();
        int threads = cores.take();
        try (Watch watch = Watch.over(claim, records, cores::closing)) {
            Plans.Basis basis = plans.basis(claim.fleet());
            Settings settings = Settings.of(run.timeLimit())
                    .withThreads(threads)
                    .withSeed(run.seed())
                    .withStrategy(Strategy.named(run.strategy()));
            RunOptions options = RunOptions.of(basis.snapshot(), settings)
                    .withCapacityTomorrow(run.capacityTomorrow())
                    .withColumns(basis.columns());
            records.keepProblem(claim, basis.snapshot(), options);
            return Planner.plan(basis.snapshot(), options, watch);
        } finally {
            cores.release();
        }
    }

    private Outcome store(Claim claim, Proposal proposal) {
        Plan plan = plans.propose(claim.fleet(), proposal);
        PlanningSettings fleet = fleets.get(claim.fleet()).settings().planning();
        Boolean asked = claim.run().accept();
        boolean wanted = asked == null ? fleet.autoAccept() : asked;
        Optional<String> objection = Optional.empty();
        if (wanted && asked == null && fleet.autoAcceptMinGain() > 0 && proposal.gain() < fleet.autoAcceptMinGain()) {
            objection = Optional.of(String.format(
                    Locale.ROOT,
                    "It gains %.2f, and autoAcceptMinGain is %.2f.",
                    proposal.gain(),
                    fleet.autoAcceptMinGain()));
        } else if (wanted) {
            objection = plans.tryAccept(claim.fleet(), plan.id());
        }
        return new Outcome(
                plan.id(), plan.objective(), plan.lowerBound(), wanted && objection.isEmpty(), objection.orElse(null));
    }
}
