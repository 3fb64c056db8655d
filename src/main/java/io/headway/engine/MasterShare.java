package io.headway.engine;

import io.headway.engine.lp.LpException;
import io.headway.engine.master.ColumnPool;
import io.headway.engine.master.Estimates;
import io.headway.engine.model.Tour;
import io.headway.engine.recombine.Recombiner;
import io.headway.engine.route.Route;
import io.headway.engine.route.Rules;
import io.headway.engine.search.Construction;
import io.headway.engine.search.Incumbent;
import io.headway.engine.search.ruin.Searcher;
import io.headway.engine.tree.BranchAndPrice;
import io.headway.engine.tree.Recipe;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;

/**
 * The one thread that divides its time among searching, recombining the pool and branch-and-price, by what each is
 * gaining. Where a run must repeat exactly, turns are counted in work and not in time.
 */
final class MasterShare {
    private static final int COLUMNS_KEPT = 3000;
    private static final long TURN_NANOS = 20_000_000;
    private static final int TURN_QUESTIONS = 200;
    private static final int TURN_STEPS = 8;

    /** The search alone comes first, to fill the pool and to give the tree a plan to beat. */
    private static final int OPENING_TRIALS_PER_STOP = 60;

    private static final double LONGEST_OPENING = 0.15;

    private final Rules rules;
    private final Incumbent incumbent;
    private final Settings settings;
    private final Run run;
    private final ColumnPool pool;
    private final List<String> notes = new CopyOnWriteArrayList<>();
    private volatile Estimates estimates = Estimates.NONE;

    MasterShare(Rules rules, Incumbent incumbent, Settings settings, Run run) {
        this.rules = rules;
        this.incumbent = incumbent;
        this.settings = settings;
        this.run = run;
        pool = new ColumnPool(rules);
    }

    void add(Route route) {
        pool.add(route);
    }

    void work(Searcher searcher, Construction construction, List<Tour> columns) {
        for (int c = columns.size() - 1; c >= 0 && isOpening(); c--) {
            Route mended = construction.mend(columns.get(c));
            if (mended != null) {
                pool.add(mended);
            }
        }
        while (isOpening()) {
            searcher.step(run);
        }
        try {
            if (!run.expired()) {
                share(searcher);
            }
        } catch (LpException failed) {
            notes.add("The search went on alone, without the master: " + failed.getMessage());
            while (!run.expired()) {
                searcher.step(run);
            }
        }
    }

    private boolean isOpening() {
        return !run.expired()
                && run.spent() < LONGEST_OPENING
                && run.iterations()
                        < (long) OPENING_TRIALS_PER_STOP * rules.problem().stopCount();
    }

    private void share(Searcher searcher) {
        Recipe recipe = settings.strategy() == Strategy.AUTO
                ? Recipe.EXACT
                : Recipe.valueOf(settings.strategy().name());
        // Beside the search, pricing takes half of the cores at most.
        int threads = settings.strategy() == Strategy.AUTO ? Math.max(1, settings.threads() / 2) : settings.threads();
        BranchAndPrice tree = new BranchAndPrice(rules, pool, incumbent, recipe, threads);
        Coroutine prover = new Coroutine(run, tree::run);
        try {
            if (settings.strategy() == Strategy.AUTO) {
                alternate(searcher, tree, prover);
            } else {
                prover.turn(() -> false);
            }
        } finally {
            prover.cancel();
            estimates = tree.estimates();
        }
        rethrow(prover);
    }

    private void alternate(Searcher searcher, BranchAndPrice tree, Coroutine prover) {
        Recombiner recombiner = new Recombiner(rules, pool, incumbent, new SplittableRandom(settings.seed()));
        Shares shares = new Shares(rules.problem(), incumbent.best(), settings, run);

        double provingCredit = 0;
        double recombiningCredit = 0;
        while (!run.expired()) {
            long began = System.nanoTime();
            boolean recombines = recombiningCredit > 0;
            boolean proves = !recombines && !prover.isDone() && shares.proving(tree) > 0 && provingCredit >= 0;
            if (proves) {
                prover.turn(turn(TURN_QUESTIONS));
                estimates = tree.estimates();
                rethrow(prover);
            } else if (recombines) {
                shares.recombine(recombiner);
            } else {
                BooleanSupplier over = turn(TURN_STEPS);
                do {
                    searcher.step(run);
                } while (!run.expired() && !over.getAsBoolean());
            }
            double spent = repeats() ? (recombines ? 5 : 1) : (double) (System.nanoTime() - began);
            double proving = prover.isDone() ? 0 : shares.proving(tree);
            provingCredit += recombines ? 0 : spent * (proving - (proves ? 1 : 0));
            recombiningCredit += spent * (shares.recombining() * (1 - proving / 2) - (recombines ? 1 : 0));
        }
    }

    private boolean repeats() {
        return settings.iterations() != Settings.UNLIMITED;
    }

    /** A condition that holds after one turn's time or, in a run that repeats, once it has been asked so often. */
    private BooleanSupplier turn(int questions) {
        long began = System.nanoTime();
        int[] asked = {0};
        return repeats() ? () -> ++asked[0] >= questions : () -> System.nanoTime() - began >= TURN_NANOS;
    }

    private static void rethrow(Coroutine prover) {
        Throwable thrown = prover.failure();
        if (thrown instanceof LpException failed) {
            throw failed;
        }
        if (thrown != null) {
            throw new IllegalStateException("Branch-and-price failed", thrown);
        }
    }

    Result.Proof proof(OptionalDouble bound, boolean optimal) {
        Estimates last = estimates;
        return new Result.Proof(bound, optimal, last.requests(), last.vehicles(), last.depots());
    }

    List<Tour> columns() {
        return pool.best(COLUMNS_KEPT);
    }

    List<String> notes() {
        return List.copyOf(notes);
    }
}
