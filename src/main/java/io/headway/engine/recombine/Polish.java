package io.headway.engine.recombine;

import io.headway.engine.model.Problem;
import io.headway.engine.model.Solution;
import io.headway.engine.route.Rules;
import io.headway.engine.search.Budget;
import io.headway.engine.search.Incumbent;
import io.headway.engine.search.ruin.Search;
import io.headway.engine.search.ruin.Searcher;
import java.util.SplittableRandom;

/** A short search from the end of a dive, whose last routes are made of scraps that fit badly or not at all. */
final class Polish {
    private static final int TRIALS_PER_STOP = 20;
    private static final int MOST_SPELLS = 5;

    private final Rules rules;
    private final Incumbent polished;
    private long trials;

    private Polish(Rules rules, Solution dived) {
        this.rules = rules;
        polished = new Incumbent(dived);
        polished.settleFor(dived.tours().size());
    }

    /** It goes on for longer if the plan would beat {@code rival}, but for a request or two that it leaves out. */
    static Solution of(Rules rules, Solution dived, Solution rival, SplittableRandom random, Budget budget) {
        Polish polish = new Polish(rules, dived);
        int spells = 0;
        do {
            polish.search(random, budget);
        } while (++spells < MOST_SPELLS && polish.isNearMiss(rival));
        return polish.polished.best();
    }

    private boolean isNearMiss(Solution rival) {
        Solution plan = polished.best();
        return plan.compareService(rival) > 0
                && plan.unassigned().size() <= rival.unassigned().size() + 2
                && plan.objective() < rival.objective();
    }

    private void search(SplittableRandom random, Budget budget) {
        Problem problem = rules.problem();
        double allowed = (double) TRIALS_PER_STOP * problem.stopCount();
        trials = 0;
        Search search = new Search(
                rules, polished, new boolean[problem.requests().size()], route -> {}, () -> trials / allowed, 1);
        Searcher searcher = search.newSearcher(random);
        while (trials < allowed && !budget.expired()) {
            searcher.step(budget);
            trials = search.trials();
        }
    }
}
