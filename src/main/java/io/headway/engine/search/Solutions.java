package io.headway.engine.search;

import io.headway.engine.model.Problem;
import io.headway.engine.model.Solution;
import io.headway.engine.model.Tour;
import io.headway.engine.route.Evaluator;
import io.headway.engine.route.Route;
import io.headway.engine.search.draft.Draft;
import java.util.List;
import java.util.Optional;

/** Scores tours as a plan. */
public final class Solutions {
    private Solutions() {}

    /** Leaves out what the tours do not serve, and hires what is still wanted. Empty if they break a rule. */
    public static Optional<Solution> of(Evaluator evaluator, List<Tour> tours) {
        Problem problem = evaluator.rules().problem();
        Draft draft = new Draft(evaluator);
        for (Tour tour : tours) {
            if (tour.size() == 0) {
                continue;
            }
            Route route = evaluator.route(tour);
            if (route == null || !draft.mayOpen(tour.vehicle())) {
                return Optional.empty();
            }
            for (int p = 0; p < tour.size(); p++) {
                if (draft.isServed(problem.requestOf(tour.stop(p)))) {
                    return Optional.empty();
                }
            }
            draft.replace(tour.vehicle(), route);
        }
        return draft.keepsCommitments() ? Optional.of(draft.toSolution()) : Optional.empty();
    }
}
