package io.headway.engine;

import io.headway.engine.model.Solution;
import io.headway.engine.model.Tour;
import io.headway.engine.route.Evaluator;
import io.headway.engine.route.Rules;
import io.headway.engine.search.Budget;
import io.headway.engine.search.Construction;
import io.headway.engine.search.Descent;
import io.headway.engine.search.Incumbent;
import io.headway.engine.search.ruin.Search;
import io.headway.engine.search.ruin.Searcher;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The threads of one run, from a first plan to the deadline. The calling thread only watches. */
final class Run implements Budget {
    private static final long POLL_MILLIS = 50;

    /** How long a thread that is inside HiGHS is waited for. One that is later ends by itself, and changes nothing. */
    private static final long LATEST_END_MILLIS = 400;

    private final Rules rules;
    private final Construction construction;
    private final Settings settings;
    private final Deadline deadline;
    private final Incumbent incumbent;
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    private @Nullable Search search;
    private @Nullable MasterShare master;
    private Solution best;
    private OptionalDouble bound = OptionalDouble.empty();
    private boolean optimal;

    Run(Rules rules, Construction construction, Settings settings, Deadline deadline) {
        this.rules = rules;
        this.construction = construction;
        this.settings = settings;
        this.deadline = deadline;
        best = construction.plan();
        incumbent = new Incumbent(best);
    }

    void execute(List<Tour> columns, Observer observer) {
        observer.progressed(progress());
        if (rules.problem().requests().isEmpty() || rules.problem().vehicles().isEmpty()) {
            incumbent.proveOptimal();
        } else {
            watch(start(tasks(columns), observer), observer);
        }
        synchronized (incumbent) {
            best = incumbent.best();
            bound = incumbent.bound();
            optimal = incumbent.isOptimal();
        }
        Throwable thrown = failure.get();
        if (thrown != null) {
            throw new IllegalStateException("The search failed", thrown);
        }
    }

    private List<Runnable> tasks(List<Tour> columns) {
        if (settings.strategy() == Strategy.INSERTION) {
            return List.of(() -> incumbent.offer(Descent.improve(new Evaluator(rules), incumbent.best(), this)));
        }
        MasterShare share =
                settings.strategy() == Strategy.SEARCH ? null : new MasterShare(rules, incumbent, settings, this);
        int threads = settings.strategy() == Strategy.AUTO || share == null ? settings.threads() : 1;
        Search shared = new Search(
                rules,
                incumbent,
                construction.hopeless(deadline),
                share == null ? route -> {} : share::add,
                this::spent,
                threads);
        master = share;
        search = shared;
        SplittableRandom random = new SplittableRandom(settings.seed());

        ColdStart coldStart = new ColdStart(this, threads);
        return IntStream.range(0, threads)
                .<Runnable>mapToObj(thread -> {
                    SplittableRandom own = random.split();
                    return () -> {
                        if (thread > 0) {
                            coldStart.await();
                        }
                        if (share != null && thread == threads - 1) {
                            share.work(shared.newSearcher(own), construction, columns);
                        } else {
                            searchToTheEnd(shared.newSearcher(own));
                        }
                    };
                })
                .toList();
    }

    private void searchToTheEnd(Searcher searcher) {
        while (!expired()) {
            searcher.step(this);
        }
    }

    private CountDownLatch start(List<Runnable> tasks, Observer observer) {
        CountDownLatch running = new CountDownLatch(tasks.size());
        for (Runnable task : tasks) {
            Thread thread = new Thread(
                    () -> {
                        try {
                            observer.threadBegins();
                            task.run();
                        } catch (RuntimeException | Error thrown) {
                            failure.compareAndSet(null, thrown);
                            deadline.endNow();
                        } finally {
                            running.countDown();
                        }
                    },
                    "headway-search");
            thread.setDaemon(true);
            thread.start();
        }
        return running;
    }

    private void watch(CountDownLatch running, Observer observer) {
        Observer.Progress told = progress();
        try {
            for (int poll = 1; !expired() && !running.await(POLL_MILLIS, TimeUnit.MILLISECONDS); poll++) {
                if (observer.stopRequested()) {
                    deadline.endNow();
                }
                told = poll % 2 == 0 ? tell(observer, told) : told;
            }
            deadline.endNow();
            if (running.await(LATEST_END_MILLIS, TimeUnit.MILLISECONDS) || incumbent.isOptimal()) {
                tell(observer, told);
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        } finally {
            deadline.endNow();
        }
    }

    private Observer.Progress tell(Observer observer, Observer.Progress told) {
        Observer.Progress now = progress();
        if (now.objective() != told.objective()
                || now.unassigned() != told.unassigned()
                || !now.lowerBound().equals(told.lowerBound())) {
            observer.progressed(now);
        }
        return now;
    }

    private Observer.Progress progress() {
        Solution plan = incumbent.best();
        return new Observer.Progress(
                deadline.elapsed(),
                plan.objective(),
                incumbent.bound(),
                plan.tours().size(),
                plan.unassigned().size());
    }

    /** How much of the run is over, from 0 to 1: by its iterations if those are limited, so that it can repeat. */
    double spent() {
        return settings.iterations() == Settings.UNLIMITED
                ? deadline.spent()
                : Math.min(1, (iterations() + 1.0) / (settings.iterations() + 1.0));
    }

    @Override
    public boolean expired() {
        return deadline.expired()
                || incumbent.isOptimal()
                || (settings.iterations() != Settings.UNLIMITED && iterations() >= settings.iterations());
    }

    @Override
    public double secondsLeft() {
        return deadline.secondsLeft();
    }

    long iterations() {
        return search == null ? 0 : search.trials();
    }

    Solution best() {
        return best;
    }

    /** @param plan the best plan, or another of its cost */
    Result.Proof proof(Solution plan) {
        OptionalDouble proved = bound.stream()
                .map(value -> optimal ? plan.objective() : Math.min(value, plan.objective()))
                .findFirst();
        return master == null
                ? new Result.Proof(proved, optimal, Map.of(), Map.of(), Map.of())
                : master.proof(proved, optimal);
    }

    List<Tour> columns() {
        return master == null ? List.of() : master.columns();
    }

    List<String> notes() {
        return master == null ? List.of() : master.notes();
    }
}
