package io.headway.engine;

import io.headway.engine.model.Problem;
import io.headway.engine.model.Solution;
import io.headway.engine.model.Tour;
import io.headway.engine.recombine.Recombiner;
import io.headway.engine.tree.BranchAndPrice;

/** How much of the master's core recombining and proving deserve now. The search gets the rest. */
final class Shares {
    private static final double LEAST_RECOMBINING = 0.1;
    private static final double MOST_RECOMBINING = 0.95;

    /** As a share of the time limit, while recombining has the whole core. */
    private static final double LONGEST_RECOMBINATION = 0.3;

    /** Recombining loses a little with each failure, and half for each such share of the run that it spends failing. */
    private static final double PATIENCE = 0.2;

    private static final double AFTER_FAILURE = 0.93;

    /** In a run with fewer trials than this for each stop, the search gains faster than recombining would. */
    private static final double AMPLE_TRIALS_TO_RECOMBINE = 800;

    private static final double AMPLE_TRIALS_TO_PROVE = 1600;

    /** Loading HiGHS and compiling the master cost a short run more than so small a share gives back. */
    private static final double NOT_WORTH_STARTING = 0.25;

    /** Column generation crawls on routes with more stops than this, so there it must first earn its share. */
    private static final double LONG_ROUTE = 22;

    /** Roughly what the tree needs to get anywhere, with one class and a hundred stops. */
    private static final double SECONDS_FOR_A_SMALL_TREE = 0.06;

    /** What a proof for a hundred stops tends to take. In a shorter run, plans come first. */
    private static final double SECONDS_FOR_A_SMALL_PROOF = 20;

    private final Run run;
    private final int stops;
    private final double seconds;

    /** Where trials are counted instead, the master takes none of them from the search. */
    private final boolean byTheClock;

    private final double mostProving;
    private final double affordable;
    private double merit;
    private double trialsPerStop;

    Shares(Problem problem, Solution plan, Settings settings, Run run) {
        this.run = run;
        stops = problem.stopCount();
        byTheClock = settings.iterations() == Settings.UNLIMITED;
        seconds = settings.timeLimit().toNanos() / 1e9;
        boolean timeForTree =
                seconds >= SECONDS_FOR_A_SMALL_TREE * Math.sqrt(problem.classes()) * Math.pow(stops / 100.0, 2);
        mostProving = timeForTree ? (settings.threads() > 1 ? 0.95 : 0.6) : 0;
        // A fleet of many classes is seldom proved, but each class adds to the time that any useful bound takes.
        affordable =
                Math.min(1, seconds * problem.classes() / (SECONDS_FOR_A_SMALL_PROOF * Math.pow(stops / 100.0, 2)));
        boolean longRoutes =
                plan.tours().stream().mapToInt(Tour::size).average().orElse(0) > LONG_ROUTE;
        merit = longRoutes ? LEAST_RECOMBINING : MOST_RECOMBINING;
    }

    double proving(BranchAndPrice tree) {
        return mostProving * tree.promise(affordable) * (byTheClock ? ampleness(AMPLE_TRIALS_TO_PROVE) : 1);
    }

    double recombining() {
        return merit * ampleness(AMPLE_TRIALS_TO_RECOMBINE);
    }

    private double ampleness(double ample) {
        // Never lowered, since the search's pace falls just because it has given a core away.
        trialsPerStop = Math.max(trialsPerStop, run.iterations() / Math.max(1e-9, run.spent()) / stops);
        double share = Math.min(1, Math.pow(trialsPerStop / ample, 3));
        return byTheClock && share < NOT_WORTH_STARTING ? 0 : share;
    }

    /** Makes one attempt, and judges recombining by it. */
    void recombine(Recombiner recombiner) {
        double before = run.spent();
        boolean gained =
                recombiner.improve(run, Math.max(LEAST_RECOMBINING, recombining()) * LONGEST_RECOMBINATION * seconds);
        double change = gained ? 2 : AFTER_FAILURE * Math.pow(0.5, (run.spent() - before) / PATIENCE);
        merit = Math.max(LEAST_RECOMBINING, Math.min(MOST_RECOMBINING, merit * change));
    }
}
